package io.lcdkit.graphics;

/** A clockwise turn. */
public enum Rotation {
  /** No turn. */
  NONE,
  /** A quarter turn: the top edge becomes the right edge. */
  CLOCKWISE_90,
  /** A half turn. */
  CLOCKWISE_180,
  /** Three quarter turns: the top edge becomes the left edge. */
  CLOCKWISE_270;

  /** Returns whether width and height change places. */
  public boolean swapsSides() {
    return this == CLOCKWISE_90 || this == CLOCKWISE_270;
  }
}
