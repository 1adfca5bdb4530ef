package io.lcdkit.engine;

import io.lcdkit.port.Ticker;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The phase of a block cursor that the chip cannot blink. It has a timer only while it is needed.
 */
final class Blinker {
  private static final Duration PHASE = Duration.ofMillis(400);

  private final Timers timers;
  private @Nullable Ticker ticker;
  private boolean dark;

  Blinker(Timers timers) {
    this.timers = timers;
  }

  boolean isDark() {
    return dark;
  }

  /** Starts to blink, unless it does already. */
  void start(Runnable redraw) {
    if (ticker == null) {
      ticker =
          timers.every(
              PHASE,
              () -> {
                dark = !dark;
                redraw.run();
              });
    }
  }

  void stop() {
    if (ticker != null) {
      ticker.close();
      ticker = null;
      dark = false;
    }
  }
}
