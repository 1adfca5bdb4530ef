package io.lcdkit.ui;

import io.lcdkit.Canvas;

/** What all the areas of one drawing share. */
final class Pass {
  final long nanos;
  final int glyphCapacity;
  final boolean graphic;
  final FailureLog failures;
  long next;

  Pass(long nanos, long next, Canvas screen, FailureLog failures) {
    this.nanos = nanos;
    this.next = next;
    this.glyphCapacity = screen.glyphCapacity();
    this.graphic = screen.isGraphic();
    this.failures = failures;
  }

  /** Asks for the next drawing to come no later than a time. */
  void againAt(long time) {
    next = Math.min(next, time);
  }
}
