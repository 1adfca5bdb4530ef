package io.lcdkit.ui;

import org.jspecify.annotations.Nullable;

/**
 * How many dots a view can use, across or down.
 *
 * @param least what it needs to look right; it gets less only where there is no more
 * @param most beyond this it has no use for more
 * @param share its part of what is free, where most views take 1
 * @param optional whether it is left out unless it gets its least
 * @since 0.3.0
 */
public record Extent(int least, int most, int share, boolean optional) {
  /** More than any screen has. Larger figures are taken as this. */
  public static final int ANY = 1 << 20;

  /** The usual answers, which views give at every drawing. */
  private static final @Nullable Extent[] EXACT = new Extent[256];

  private static final @Nullable Extent[] OPEN = new Extent[EXACT.length];

  /** Refuses a negative size, a most below the least, and a share below 1. */
  public Extent {
    if (least < 0 || most < least || share < 1) {
      throw new IllegalArgumentException(
          "no view takes from %d to %d dots with a share of %d".formatted(least, most, share));
    }
    least = Math.min(least, ANY);
    most = Math.min(most, ANY);
  }

  /** Returns one size and no other. */
  public static Extent exactly(int dots) {
    return between(dots, dots);
  }

  /** Returns a size, and a share of what is free. */
  public static Extent atLeast(int dots) {
    return between(dots, Math.max(dots, ANY));
  }

  /** Returns a range of sizes. */
  public static Extent between(int least, int most) {
    @Nullable Extent[] known = most == least ? EXACT : most == ANY ? OPEN : null;
    if (known == null || least < 0 || least >= known.length) {
      return new Extent(least, most, 1, false);
    }
    Extent extent = known[least];
    if (extent == null) {
      extent = new Extent(least, most, 1, false);
      known[least] = extent;
    }
    return extent;
  }

  /** Returns this with another range of sizes. */
  public Extent resized(int least, int most) {
    return share == 1 && !optional
        ? between(least, most)
        : new Extent(least, most, share, optional);
  }
}
