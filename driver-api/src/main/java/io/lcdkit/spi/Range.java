package io.lcdkit.spi;

/** Checks the arguments of a chip's instructions, before anything is sent. */
public final class Range {
  private Range() {}

  /** Returns a value, or throws {@link IllegalArgumentException} if it is out of range. */
  public static int checked(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %d to %d, not %d".formatted(what, least, most, value));
    }
    return value;
  }
}
