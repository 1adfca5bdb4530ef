package io.lcdkit.parallel.gpio;

import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finding a GPIO chip and reporting on its lines, in the same way for /dev and for sysfs. */
final class Chips {
  private Chips() {}

  /** Returns the chips in a folder. The header's number differs between Pis and between kernels. */
  static List<Path> in(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(path -> String.valueOf(path.getFileName()).startsWith("gpiochip"))
          .sorted()
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new DeviceException(Reason.IO, "cannot list " + folder + ": " + e, e);
    }
  }

  static boolean hasLabel(String label, String start) {
    return label.regionMatches(true, 0, start, 0, start.length());
  }

  static DeviceException notFound(Path folder, String label, List<String> others) {
    return new DeviceException(
        Reason.NO_DEVICE,
        others.isEmpty()
            ? "%s does not exist; GPIO needs a Raspberry Pi, and in a container the device passed in"
                .formatted(folder.resolve("gpiochip*"))
            : "no GPIO chip in %s has a label starting '%s'; choose one of %s with chip="
                .formatted(folder, label, others));
  }

  static void requireLines(Wiring wiring, String label, int count) {
    for (Wiring.Line line : wiring.lines()) {
      if (line.pin() >= count) {
        throw new IllegalArgumentException(
            "%s is on pin %d, but %s has pins 0 to %d"
                .formatted(line.name(), line.pin(), label, count - 1));
      }
    }
  }

  static DeviceException inUse(Wiring.Line line, String holder) {
    String advice =
        holder.equals("'sysfs'")
            ? "if its program has gone, free it by writing its number to /sys/class/gpio/unexport"
            : "stop that, or choose another pin";
    return new DeviceException(
        Reason.IN_USE,
        "GPIO %d (%s) is in use by %s; %s".formatted(line.pin(), line.name(), holder, advice));
  }
}
