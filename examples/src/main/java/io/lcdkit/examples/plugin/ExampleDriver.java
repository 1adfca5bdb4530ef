package io.lcdkit.examples.plugin;

import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Option;
import io.lcdkit.spi.Spec;
import java.util.List;

/**
 * Adds the model {@code example-1602}: a 16x2 module on a UART. Naming this class in {@code
 * META-INF/services/io.lcdkit.spi.Driver}, or in {@code provides}, is all that it takes.
 */
public final class ExampleDriver implements Driver {
  @Override
  public List<Model> models() {
    Model.Connection uart =
        new Model.Connection("uart", List.of(Option.required("device", "PATH", "the serial port")));
    return List.of(
        new Model(
            "example-1602",
            "an example of a third party's module",
            List.of(uart),
            List.of(),
            "uart,device=/dev/serial0"));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    return new ExampleController(port.openLink(new Endpoint.Uart(spec.path("device"), 9600)));
  }
}
