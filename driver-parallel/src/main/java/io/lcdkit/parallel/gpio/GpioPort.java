package io.lcdkit.parallel.gpio;

import io.lcdkit.port.Detent;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The kernel's GPIO character device, which sets a whole bus in one call and can read it. */
public final class GpioPort implements Port {
  private final Kernel kernel;
  private final Path devices;
  private final String chip;

  /** Creates the port of the Pi's header, whose chip is found by its label. */
  public GpioPort() {
    this(GpioChip.HEADER_LABEL);
  }

  /** Creates the port of a chip, given its number, its path or the start of its label. */
  public GpioPort(String chip) {
    this(new Libc(), Path.of("/dev"), chip);
  }

  GpioPort(Kernel kernel, Path devices, String chip) {
    this.kernel = kernel;
    this.devices = devices;
    this.chip = chip;
  }

  @Override
  public PinGroup openPins(Wiring wiring) {
    return new GpioPins(kernel, this::openChip, wiring);
  }

  @Override
  public Keypad openKeys(Wiring wiring, Consumer<Key> listener) {
    return openKeys(wiring, Detent.FULL, listener);
  }

  @Override
  public Keypad openKeys(Wiring wiring, Detent detent, Consumer<Key> listener) {
    if (wiring.lines().isEmpty()) {
      return () -> {};
    }
    try (GpioChip open = openChip()) {
      GpioKeys keys = new GpioKeys(kernel, open, wiring, detent, listener);
      keys.start();
      return keys;
    }
  }

  @Override
  public Keypad openKeypad(Wiring wiring, String legend, Consumer<Key> listener) {
    try (GpioChip open = openChip()) {
      GpioMatrix matrix = new GpioMatrix(kernel, open, wiring, legend, listener);
      matrix.start();
      return matrix;
    }
  }

  GpioChip openChip() {
    return GpioChip.open(kernel, devices, chip);
  }
}
