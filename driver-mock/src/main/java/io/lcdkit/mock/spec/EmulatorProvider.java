package io.lcdkit.mock.spec;

import io.lcdkit.mock.Emulator;
import io.lcdkit.port.Port;
import io.lcdkit.spi.PortProvider;
import io.lcdkit.spi.Spec;

/** The {@code emulator} port. */
public final class EmulatorProvider implements PortProvider {
  @Override
  public String name() {
    return Spec.EMULATOR;
  }

  @Override
  public Port port(Spec spec) {
    return Emulator.of(spec.toString()).port();
  }
}
