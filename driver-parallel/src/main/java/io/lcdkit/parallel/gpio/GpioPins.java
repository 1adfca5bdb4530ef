package io.lcdkit.parallel.gpio;

import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One line request, which holds all of a module's pins. */
final class GpioPins implements PinGroup {
  private static final int CLOSED = -1;

  /** The lines that, left to float high, would start a write or a read, or switch the backlight. */
  private static final Set<String> PULLED_DOWN = Set.of("E", "E1", "E2", "RW", "BACKLIGHT");

  private final Kernel kernel;
  private final Supplier<GpioChip> chip;
  private final Wiring wiring;
  private final List<String> lines;
  private final int all;
  private final ByteBuffer values = GpioAbi.argument(GpioAbi.SET_VALUES);
  private final ByteBuffer config = GpioAbi.argument(GpioAbi.SET_CONFIG);
  private int descriptor;
  private int levels;
  private int inputs;
  private boolean failed;

  /** On a Pi 5 the pins are across PCIe, where writes can bunch up until a read pushes them out. */
  private boolean postsWrites;

  GpioPins(Kernel kernel, Supplier<GpioChip> chip, Wiring wiring) {
    this.kernel = kernel;
    this.chip = chip;
    this.wiring = wiring;
    this.lines = wiring.names();
    this.all = (int) ((1L << lines.size()) - 1);
    this.levels = wiring.idleLevels();
    this.descriptor = claim();
  }

  @Override
  public List<String> lines() {
    return lines;
  }

  @Override
  public void write(int next) {
    // The kernel refuses to set an input, or no line at all.
    int changed = (levels ^ next) & all & ~inputs;
    if (changed != 0) {
      call(GpioAbi.SET_VALUES, values(next, changed), "set");
    }
    levels = next;
    if (postsWrites) {
      // Its driver makes a round trip for each line that is asked for, and one is enough.
      call(GpioAbi.GET_VALUES, values(0, 1), "set");
    }
  }

  @Override
  public void setInputs(int mask, int next) {
    configure(config, 0, mask, next);
    call(GpioAbi.SET_CONFIG, config, "turn round");
    inputs = mask;
    levels = next;
  }

  @Override
  public int read() {
    call(GpioAbi.GET_VALUES, values(0, all), "read");
    return (int) values.getLong(0);
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public void recover() {
    if (failed) {
      release();
      descriptor = claim();
      failed = false;
    }
  }

  @Override
  public void close() {
    int backlight = lines.contains("BACKLIGHT") ? 1 << lines.indexOf("BACKLIGHT") : 0;
    if (descriptor != CLOSED && !failed && ((levels ^ wiring.idleLevels()) & backlight) != 0) {
      // The pull outlives the request, and should hold the light as it was left.
      configure(config, 0, inputs, levels);
      pull(config, 0, levels & backlight, backlight);
      kernel.ioctl(descriptor, GpioAbi.SET_CONFIG, config);
    }
    failed = false;
    int result = release();
    if (result < 0) {
      throw failure("free", result);
    }
  }

  /**
   * Claims the lines at their present levels. A Pi keeps a pin's pull after it has been freed, so
   * the pulls set here hold the module idle once the program has gone.
   */
  private int claim() {
    ByteBuffer request = GpioAbi.request(wiring);
    int pulledDown = 0;
    for (int i = 0; i < lines.size(); i++) {

      pulledDown |= PULLED_DOWN.contains(lines.get(i)) ? 1 << i : 0;
    }

    int at = GpioAbi.REQUEST_CONFIG;
    configure(request, at, inputs, levels);
    pull(request, at, wiring.idleLevels(), pulledDown);
    try (GpioChip open = chip.get()) {
      postsWrites = open.label().equals("pinctrl-rp1");
      return open.request(request, wiring);
    }
  }

  /** States every output's level, since the kernel drives low any that is left out. */
  private void configure(ByteBuffer buffer, int at, int inputs, int levels) {
    GpioAbi.beginConfig(buffer, at);
    GpioAbi.addAttribute(
        buffer, at, GpioAbi.ATTR_ID_OUTPUT_VALUES, Integer.toUnsignedLong(levels), all & ~inputs);
    GpioAbi.addAttribute(buffer, at, GpioAbi.ATTR_ID_FLAGS, GpioAbi.FLAG_INPUT, inputs);
  }

  /** A line in both sets is pulled up. */
  private static void pull(ByteBuffer buffer, int at, int up, int down) {
    GpioAbi.addAttribute(
        buffer, at, GpioAbi.ATTR_ID_FLAGS, GpioAbi.FLAG_OUTPUT | GpioAbi.FLAG_BIAS_PULL_UP, up);
    GpioAbi.addAttribute(
        buffer, at, GpioAbi.ATTR_ID_FLAGS, GpioAbi.FLAG_OUTPUT | GpioAbi.FLAG_BIAS_PULL_DOWN, down);
  }

  private ByteBuffer values(int bits, int mask) {
    return values
        .putLong(0, Integer.toUnsignedLong(bits))
        .putLong(GpioAbi.VALUES_MASK, Integer.toUnsignedLong(mask));
  }

  private void call(int request, ByteBuffer argument, String verb) {
    if (descriptor == CLOSED && !failed) {
      throw new IllegalStateException("the pins are closed");
    }
    int result = kernel.ioctl(descriptor, request, argument);
    if (result < 0) {
      failed = true;
      throw failure(verb, result);
    }
  }

  private int release() {
    int open = descriptor;
    descriptor = CLOSED;
    return open == CLOSED ? 0 : kernel.close(open);
  }

  private DeviceException failure(String verb, int result) {
    return new DeviceException(
        DeviceException.Reason.IO,
        "cannot %s the GPIO lines %s: %s".formatted(verb, wiring, kernel.describe(result)));
  }
}
