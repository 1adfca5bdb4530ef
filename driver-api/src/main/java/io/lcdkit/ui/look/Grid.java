package io.lcdkit.ui.look;

import io.lcdkit.ui.Area;

/** Keeps positions to whole cells in a theme of cells, and leaves them to the dot in any other. */
public final class Grid {
  private Grid() {}

  /** Returns the dots across that an area has for a view. */
  public static int width(Area area) {
    return across(area, area.width());
  }

  public static int height(Area area) {
    return down(area, area.height());
  }

  /** Rounds some dots across down to the grid. */
  public static int across(Area area, int dots) {
    return dots - dots % Typesetter.of(area.theme()).stepAcross(area.theme());
  }

  public static int down(Area area, int dots) {
    return dots - dots % Typesetter.of(area.theme()).stepDown(area.theme());
  }

  /** Rounds some dots down the screen up to the grid. */
  public static int downAtLeast(Area area, int dots) {
    return down(area, dots + Typesetter.of(area.theme()).stepDown(area.theme()) - 1);
  }
}
