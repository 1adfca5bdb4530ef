package io.lcdkit.parallel.gpio;

import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import java.nio.file.Path;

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

  GpioChip openChip() {
    return GpioChip.open(kernel, devices, chip);
  }
}
