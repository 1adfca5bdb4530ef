package io.lcdkit.spi;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A module, or a family of them, that specs can name.
 *
 * @param name the name in lower case; a word in capitals, as in {@code t6963c-WxH}, stands for a
 *     number
 * @param description what the module is, in a few words
 * @param connections the ways to attach it
 * @param options the options that it takes on every port
 * @param wiring a port and all its pins, as they follow the {@code @}; the emulator uses these
 */
public record Model(
    String name,
    String description,
    List<Connection> connections,
    List<Option> options,
    String wiring) {

  /**
   * One way to attach a module.
   *
   * @param port the name that follows the {@code @}
   * @param provider the {@link PortProvider} that carries it; for an expander, {@code i2c}
   * @param options its pins or bus options
   */
  public record Connection(String port, String provider, List<Option> options) {
    /** Creates a connection that is carried by the provider of the same name. */
    public Connection(String port, List<Option> options) {
      this(port, port, options);
    }
  }

  /** Returns whether a spec's model name means this model. */
  public boolean matches(String model) {
    if (name.equals(name.toLowerCase(Locale.ROOT))) {
      return name.equals(model);
    }
    return model.matches(
        Arrays.stream(name.split("[A-Z]+", -1)).map(Pattern::quote).collect(joining("\\d{1,4}")));
  }

  /** Returns a spec that opens this model as it stands; for a family, in a usual size. */
  public String example() {
    return inUsualSize(name) + "@" + wiring;
  }

  static String inUsualSize(String name) {
    return name.replace("COLSxROWS", "16x2").replace("WxH", "128x64");
  }
}
