package io.lcdkit.ui.loop;

import io.lcdkit.Canvas;
import java.time.Duration;

/** What all the areas of a screen share, and the time of their present drawing. */
public final class DrawingContext {
  public final Canvas screen;
  public final ViewTree tree;
  public final FailureLog failures;

  /** When the drawing before this one was. */
  public long previous;

  public long nanos;
  public Duration time = Duration.ZERO;
  long next;
  boolean replaced;

  public DrawingContext(Canvas screen, FailureLog failures) {
    this.screen = screen;
    this.tree = new ViewTree(failures);
    this.failures = failures;
  }

  /** Asks for the next drawing to come no later than a time. */
  public void againAt(long time) {
    next = Math.min(next, time);
  }

  public void noteReplaced() {
    replaced = true;
  }

  void begin(long now, long latestNext) {
    previous = nanos;
    nanos = now;
    time = Duration.ofNanos(now);
    next = latestNext;
    replaced = false;
  }
}
