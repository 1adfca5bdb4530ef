package io.lcdkit.parallel.gpio;

import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.DeviceFile;
import io.lcdkit.port.Wiring;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One chip in the kernel's sysfs GPIO interface, where a pin's number is the chip's base plus its
 * own.
 */
final class Sysfs {
  static final Path ROOT = Path.of("/sys/class/gpio");

  /** How long udev is given to hand a newly exported pin to the gpio group. */
  private static final long UDEV_NANOS = 2_000_000_000;

  private static final long POLL_NANOS = 10_000_000;

  /**
   * Closing any channel on a file drops the process's lock, so a held one is never opened again.
   */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final String label;
  private final int base;
  private final int count;

  private Sysfs(Path root, String label, int base, int count) {
    this.root = root;
    this.label = label;
    this.base = base;
    this.count = count;
  }

  /** Finds the chip whose label starts as given. */
  static Sysfs find(Path root, String start) {
    List<String> others = new ArrayList<>();
    for (Path chip : Chips.in(root)) {
      String label = read(chip.resolve("label"));
      if (Chips.hasLabel(label, start)) {
        return new Sysfs(
            root,
            label,
            Integer.parseInt(read(chip.resolve("base"))),
            Integer.parseInt(read(chip.resolve("ngpio"))));
      }
      others.add(label);
    }
    throw Chips.notFound(root, start, others);
  }

  void requireLines(Wiring wiring) {
    Chips.requireLines(wiring, label, count);
  }

  int number(int pin) {
    return base + pin;
  }

  Path folder(int pin) {
    return root.resolve("gpio" + number(pin));
  }

  /** Exports a line, and returns false if it already was. */
  boolean export(Wiring.Line line) {
    if (Files.exists(folder(line.pin()))) {
      return false;
    }
    Path export = root.resolve("export");
    file(export).requireUsable();
    try {
      Files.writeString(export, Integer.toString(number(line.pin())));
      return true;
    } catch (IOException e) {
      throw holder(line.pin())
          .map(holder -> Chips.inUse(line, holder))
          .orElseGet(() -> failure("export GPIO " + line.pin(), e));
    }
  }

  /** Waits until udev has made an exported line writable. */
  void awaitAccess(Wiring.Line line, Clock clock) {
    List<Path> files =
        Stream.of("direction", "value", "active_low").map(folder(line.pin())::resolve).toList();
    long deadline = clock.nanos() + UDEV_NANOS;
    while (!files.stream().allMatch(Files::isWritable) && clock.nanos() < deadline) {
      clock.sleepUntil(clock.nanos() + POLL_NANOS);
    }
    files.forEach(path -> file(path).requireUsable());
  }

  /**
   * Keeps other displays off a line until the result is closed, since sysfs itself lets anyone take
   * an exported one. The lock is on a file that nothing else here opens, which would drop it.
   */
  Closeable lock(Wiring.Line line) throws IOException {
    Path file = folder(line.pin()).resolve("active_low").toRealPath();
    if (!LOCKED.add(file)) {
      throw Chips.inUse(line, "another display in this program");
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        throw Chips.inUse(line, "another program's display");
      }
    } catch (IOException | RuntimeException e) {
      unlock(file, channel);
      throw e;
    }
    FileChannel held = channel;
    return () -> unlock(file, held);
  }

  private static void unlock(Path file, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      LOCKED.remove(file);
    }
  }

  /** Makes an exported line an output at its idle level, in one step and so without a glitch. */
  void driveIdle(Wiring.Line line) {
    write(folder(line.pin()).resolve("direction"), line.idleHigh() ? "high" : "low");
  }

  void unexport(int pin) {
    write(root.resolve("unexport"), Integer.toString(number(pin)));
  }

  /** Sysfs does not say who holds a line, but the character device does. */
  private Optional<String> holder(int pin) {
    try (GpioChip chip = new GpioPort(label).openChip()) {
      return chip.holder(pin);
    } catch (DeviceException e) {
      return Optional.empty(); // The caller reports the failure that led here.
    }
  }

  private static DeviceFile file(Path path) {
    return new DeviceFile(
        path, "gpio", "this kernel's sysfs GPIO does not work, so use the gpio port");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw failure("read " + file, e);
    }
  }

  private static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw failure("write to " + file, e);
    }
  }

  private static DeviceException failure(String what, IOException cause) {
    return new DeviceException(Reason.IO, "cannot " + what + ": " + cause.getMessage(), cause);
  }
}
