package io.lcdkit.ui.loop;

import io.lcdkit.port.Key;
import org.jspecify.annotations.Nullable;

/** Counts the keys of a quick run, as a held button or a spun encoder gives them. */
final class KeyPace {
  /** A held button repeats every 100 ms, and a finger can hardly tap this fast. */
  private static final long QUICK_NANOS = 160_000_000;

  /** One key this late is a single step, but the run goes on after it. */
  private static final long HESITATION_NANOS = 320_000_000;

  /** Keys closer than this came in one batch, which says nothing of their pace. */
  private static final long BATCH_NANOS = 1_000_000;

  private @Nullable Key last;
  private long lastAt;

  private int run;

  /** Returns how many quick keys of the same kind came before this one. */
  int repeats(Key key, long pressedAt) {
    long gap = pressedAt - lastAt;
    boolean same = key == last && gap <= HESITATION_NANOS;
    boolean quick = same && gap <= QUICK_NANOS && gap >= BATCH_NANOS;
    run = quick ? run + 1 : same ? run * 3 / 4 : 0;
    last = key;
    lastAt = pressedAt;

    return quick ? run : 0;
  }
}
