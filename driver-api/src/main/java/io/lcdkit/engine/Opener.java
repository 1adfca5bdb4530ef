package io.lcdkit.engine;

import io.lcdkit.engine.compose.Picture;
import io.lcdkit.engine.plan.Plan;
import io.lcdkit.engine.plan.Planner;
import io.lcdkit.engine.send.BackgroundSender;
import io.lcdkit.engine.send.DirectSender;
import io.lcdkit.engine.send.OwnedPort;
import io.lcdkit.engine.send.Sender;
import io.lcdkit.engine.send.StateWatch;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.port.Port;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import java.time.Duration;
import java.util.function.Function;

/** Puts an engine together, as a spec's options ask. */
public final class Opener {
  private static final Duration SHORTEST_REFRESH = Duration.ofMillis(100);
  private static final Duration LONGEST_REFRESH = Duration.ofDays(1);

  private final Setup setup;
  private final Port port;
  private final Rotation rotation;
  private final Duration refresh;
  private final boolean inBackground;
  private final StartingLevels levels;

  /** Reads every option, so that a bad one is refused before the hardware is touched. */
  private Opener(Setup setup, Port port) {
    Spec options = setup.commonOptions();
    this.setup = setup;
    this.port = port;
    this.rotation = options.rotation();
    this.refresh = options.time("refresh", SHORTEST_REFRESH, LONGEST_REFRESH, Duration.ZERO);
    this.levels = new StartingLevels(options);
    this.inBackground = options.choice("updates", "direct", "background").equals("background");
  }

  /** Opens an engine on a controller that the caller built, and closes. */
  public static Engine open(Controller controller, Rotation rotation) {
    Engine engine = direct(controller, rotation, Planner::blankPicture, () -> {});
    engine.restart(Start.OPEN);
    return engine;
  }

  public static Engine open(Setup setup, Port port) {
    return new Opener(setup, port).open();
  }

  private Engine open() {
    return inBackground
        ? started(background())
        : onPort(
            owned ->
                started(direct(setup.open(owned), rotation, this::firstPicture, owned::close)));
  }

  private static Engine direct(
      Controller controller,
      Rotation rotation,
      Function<Planner, Picture> first,
      Runnable closePort) {
    StateWatch state = new StateWatch(controller.clock());
    Planner planner = new Planner(controller.panel(), rotation);
    return new Engine(
        planner,
        first.apply(planner),
        new DirectSender(controller, closePort, state::set),
        state,
        controller.clock());
  }

  private Picture firstPicture(Planner planner) {
    Picture picture = planner.blankPicture();
    levels.applyTo(picture, planner);
    return picture;
  }

  private Engine background() {
    Panel panel = setup.panel();
    Planner planner = new Planner(panel, rotation);
    StateWatch state = new StateWatch(port.clock());
    Function<Plan, Sender> connector =
        first ->
            onPort(
                owned ->
                    new DirectSender(
                        setup.lit(first.backlight() > 0).open(owned), owned::close, unused -> {}));
    return new Engine(
        planner,
        firstPicture(planner),
        new BackgroundSender(setup.spec().model(), panel, connector, port.clock(), state),
        state,
        port.clock());
  }

  private Engine started(Engine engine) {
    engine.restart(Start.OPEN);
    if (!refresh.isZero()) {
      engine.repeat(refresh, () -> engine.restart(Start.PERIODIC));
    }
    return engine;
  }

  /** Runs what opens the port, and leaves nothing open if that fails. */
  private <T> T onPort(Function<OwnedPort, T> opening) {
    OwnedPort owned = new OwnedPort(port);
    try {
      return opening.apply(owned);
    } catch (RuntimeException | Error e) {
      try (owned) {
        throw e;
      }
    }
  }
}
