package io.lcdkit.parallel.gpio;

import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.DeviceFile;
import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An open GPIO chip. */
final class GpioChip implements AutoCloseable {
  /** How the label of the chip behind the header starts, on every Pi. */
  static final String HEADER_LABEL = "pinctrl-";

  private final Kernel kernel;
  private final Path path;
  private final int descriptor;
  private final ByteBuffer info = GpioAbi.argument(GpioAbi.GET_CHIPINFO);

  private GpioChip(Kernel kernel, Path path) {
    this.kernel = kernel;
    this.path = path;
    DeviceFile file =
        new DeviceFile(path, "gpio", "list the chips with gpiodetect, and name one with chip=");
    if (Files.notExists(path)) {
      throw file.missing();
    }
    descriptor = kernel.open(path);
    if (descriptor < 0) {
      throw switch (-descriptor) {
        case Kernel.ENOENT -> file.missing();
        case Kernel.EACCES, Kernel.EPERM -> file.denied();
        default -> failure("cannot be opened", descriptor);
      };
    }
    int result = kernel.ioctl(descriptor, GpioAbi.GET_CHIPINFO, info);
    if (result < 0) {
      close();
      throw failure("is not a GPIO chip", result);
    }
  }

  /** Opens the chip with a number, a path, or a label that starts as given. */
  static GpioChip open(Kernel kernel, Path devices, String name) {
    if (name.matches("(?i)(gpiochip)?\\d+")) {
      return new GpioChip(kernel, devices.resolve("gpiochip" + name.replaceAll("\\D", "")));
    }
    if (name.contains("/")) {
      return new GpioChip(kernel, Path.of(name));
    }
    List<String> others = new ArrayList<>();
    DeviceException refusal = null;
    for (Path path : Chips.in(devices)) {
      try {
        GpioChip chip = new GpioChip(kernel, path);
        if (Chips.hasLabel(chip.label(), name)) {
          return chip;
        }
        others.add(chip.label());
        chip.close();
      } catch (DeviceException e) {
        // It matters only if no other chip is the one.
        refusal = e;
      }
    }
    throw refusal != null ? refusal : Chips.notFound(devices, name, others);
  }

  /** Makes a line request, and returns its descriptor. */
  int request(ByteBuffer request, Wiring wiring) {
    Chips.requireLines(wiring, label(), info.getInt(GpioAbi.CHIPINFO_LINES));
    int result = kernel.ioctl(descriptor, GpioAbi.GET_LINE, request);
    if (result >= 0) {
      return request.getInt(GpioAbi.REQUEST_FD);
    }
    for (Wiring.Line line : wiring.lines()) {
      Optional<String> holder = holder(line.pin());
      if (holder.isPresent()) {
        throw Chips.inUse(line, holder.get());
      }
    }
    throw failure(
        "refused the lines "
            + wiring
            + "; Linux 5.10 or later is needed, and no other driver may own them",
        result);
  }

  /** Returns who holds a line, if anyone does. */
  Optional<String> holder(int pin) {
    ByteBuffer line = GpioAbi.argument(GpioAbi.GET_LINEINFO).putInt(GpioAbi.LINEINFO_OFFSET, pin);
    if (kernel.ioctl(descriptor, GpioAbi.GET_LINEINFO, line) < 0
        || (line.getLong(GpioAbi.LINEINFO_FLAGS) & GpioAbi.FLAG_USED) == 0) {
      return Optional.empty();
    }
    String consumer = GpioAbi.name(line, GpioAbi.LINEINFO_CONSUMER);
    return Optional.of(consumer.isEmpty() ? "a kernel driver" : "'" + consumer + "'");
  }

  @Override
  public void close() {
    // Nothing was written through this descriptor, so closing it has nothing to report.
    kernel.close(descriptor);
  }

  String label() {
    return GpioAbi.name(info, GpioAbi.CHIPINFO_LABEL);
  }

  private DeviceException failure(String what, int result) {
    return new DeviceException(
        -result == Kernel.EBUSY ? Reason.IN_USE : Reason.IO,
        path + " " + what + ": " + kernel.describe(result));
  }
}
