package io.lcdkit.graphics;

/** How the dark dots of a shape or a source bitmap change what lies under them. */
public enum Ink {
  /** They become dark. */
  SET,
  /** They become unlit. */
  CLEAR,
  /** They are inverted. */
  XOR,
  /** They become dark, and the unlit dots of a source bitmap are copied too. */
  COPY;

  /** Combines the source with the target, within the mask. */
  int apply(int target, int source, int mask) {
    return switch (this) {
      case SET -> target | (source & mask);
      case CLEAR -> target & ~(source & mask);
      case XOR -> target ^ (source & mask);
      case COPY -> (target & ~mask) | (source & mask);
    };
  }
}
