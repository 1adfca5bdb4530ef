package io.lcdkit.parallel.spec;

import io.lcdkit.parallel.gpio.GpioPort;
import io.lcdkit.port.Port;
import io.lcdkit.spi.Option;
import io.lcdkit.spi.PortProvider;
import io.lcdkit.spi.Spec;
import java.util.List;

/** The {@code gpio} port. */
public final class GpioProvider implements PortProvider {
  @Override
  public String name() {
    return "gpio";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.optional("chip", "N|PATH|LABEL", "the GPIO chip; by default the header's"));
  }

  @Override
  public Port port(Spec spec) {
    return spec.has("chip") ? new GpioPort(spec.path("chip")) : new GpioPort();
  }
}
