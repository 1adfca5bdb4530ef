package io.lcdkit.spi;

import io.lcdkit.port.Port;
import java.util.List;

/** A service that gives a port a name in specs. Loading one must not touch hardware. */
public interface PortProvider {
  /** Returns the name that follows the {@code @}, in lower case. */
  String name();

  /**
   * Returns the port whose pins or bus options this one takes. A new pin port says {@code gpio}.
   */
  default String wiredAs() {
    return name();
  }

  /** Returns the options that this port reads itself. */
  default List<Option> options() {
    return List.of();
  }

  /** Refuses a spec that this port cannot serve. It is asked even when the port is emulated. */
  default void check(Spec spec) {}

  /** Returns the port for a checked spec, with nothing opened yet. */
  Port port(Spec spec);
}
