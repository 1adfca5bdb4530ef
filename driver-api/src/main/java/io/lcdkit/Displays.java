package io.lcdkit;

import io.lcdkit.engine.Opener;
import io.lcdkit.engine.send.OwnedPort;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Port;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import java.util.List;

/** Opens displays. */
public final class Displays {

  private Displays() {}

  /**
   * Opens the module that a spec describes, such as {@code
   * hd44780-20x4@pcf8574,bus=1,address=0x27}, and blanks it, unless the spec has {@code keep}.
   *
   * @throws IllegalArgumentException if the spec is wrong; nothing has been sent
   * @throws DeviceException if the port or the module fails, unless the spec has {@code
   *     updates=background}; nothing is left open
   */
  public static Display open(String spec) {
    Setup setup = Setup.of(Spec.parse(spec));
    return open(setup, setup.port());
  }

  /** Opens the module that a spec describes, on the given port in place of the one it names. */
  public static Display open(String spec, Port port) {
    Setup setup = Setup.of(Spec.parse(spec));
    return open(setup, setup.port(port));
  }

  /** Opens a display on a controller that the caller built. The caller closes its pins or link. */
  public static Display open(Controller controller) {
    return open(controller, Rotation.NONE);
  }

  /** Opens a display on a graphic module's controller, with everything drawn turned. */
  public static Display open(Controller controller, Rotation rotation) {
    return new EngineDisplay(Opener.open(controller, rotation));
  }

  private static Display open(Setup setup, Port port) {
    return new EngineDisplay(Opener.open(setup, port));
  }

  /**
   * Tests the data lines of a module with {@code read=on}, by driving each and by writing patterns
   * to its RAM and reading them back. The picture is lost.
   *
   * @return a sentence for each fault, naming the line; none if all are sound
   * @throws IllegalStateException if the spec does not allow reading
   */
  public static List<String> testDataLines(String spec, Port port) {
    try (OwnedPort owned = new OwnedPort(port)) {
      return Setup.of(Spec.parse(spec)).open(owned).testDataLines();
    }
  }
}
