package io.lcdkit.ui.loop;

import io.lcdkit.Canvas;

/** What all the areas of one drawing share. */
public final class DrawingContext {
  /** When the drawing before this one was. */
  public final long previous;

  public final long nanos;
  public final Canvas screen;
  public final ViewTree tree;
  public final FailureLog failures;
  long next;
  boolean replaced;

  public DrawingContext(
      long previous, long nanos, long next, Canvas screen, ViewTree tree, FailureLog failures) {
    this.previous = previous;
    this.nanos = nanos;
    this.next = next;
    this.screen = screen;
    this.tree = tree;
    this.failures = failures;
  }

  /** Asks for the next drawing to come no later than a time. */
  public void againAt(long time) {
    next = Math.min(next, time);
  }

  public void noteReplaced() {
    replaced = true;
  }
}
