package io.lcdkit.ui;

import java.util.List;

/**
 * How many rows or columns a view can use.
 *
 * @param least what it needs to look right; it gets less only where there is no more
 * @param weight its share of what is free
 */
record Extent(int least, int most, int weight, boolean optional) {
  enum Axis {
    ROWS,
    COLUMNS
  }

  static final int ANY = 1024;
  static final Extent ONE = new Extent(1, 1, 1, false);
  static final Extent SHARED = atLeast(1);

  static Extent atLeast(int least) {
    return new Extent(least, ANY, 1, false);
  }

  /** Returns the cells that each of some parts gets. */
  static int[] divide(List<Extent> parts, int cells) {
    boolean[] shown = new boolean[parts.size()];
    int needed = parts.stream().filter(part -> !part.optional).mapToInt(Extent::least).sum();
    for (int i = 0; i < shown.length; i++) {
      Extent part = parts.get(i);
      shown[i] = !part.optional || needed + part.least <= cells;
      needed += part.optional && shown[i] ? part.least : 0;
    }
    int[] sizes = new int[parts.size()];
    for (int left = cells; left > 0; left--) {
      int next = -1;
      for (int i = 0; i < sizes.length; i++) {
        if (shown[i]
            && sizes[i] < parts.get(i).most
            && (next < 0 || parts.get(i).turn(sizes[i]) < parts.get(next).turn(sizes[next]))) {
          next = i;
        }
      }
      if (next >= 0) {
        sizes[next]++;
      }
    }
    return sizes;
  }

  /** Orders the claims to one more cell: first those below their least, then by their shares. */
  private double turn(int has) {
    return has < least ? has - 2.0 * ANY : (has + 1.0) / weight;
  }
}
