package io.lcdkit.mock.live;

import io.lcdkit.port.Clock;
import io.lcdkit.port.Port;
import io.lcdkit.spi.PortProvider;
import io.lcdkit.spi.Spec;

/** The ports on which a program is watched. */
public final class LiveProviders {
  private LiveProviders() {}

  /** The {@code terminal} port. */
  public static final class Terminal implements PortProvider {
    @Override
    public String name() {
      return "terminal";
    }

    @Override
    public Port port(Spec spec) {
      return new LivePort(
          spec,
          Clock.system(),
          InPlace.isTerminal(1) ? new TerminalViewer() : new PipeViewer(System.out));
    }
  }

  /** The {@code window} port. */
  public static final class Window implements PortProvider {
    @Override
    public String name() {
      return "window";
    }

    @Override
    public Port port(Spec spec) {
      return new LivePort(spec, Clock.system(), new WindowViewer(spec.model()));
    }
  }
}
