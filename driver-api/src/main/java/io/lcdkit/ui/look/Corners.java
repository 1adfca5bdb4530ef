package io.lcdkit.ui.look;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;

/** Takes the sharpness off bars and boxes. */
public final class Corners {
  private Corners() {}

  /** Clears the dot in each corner of a bitmap, and returns that bitmap. */
  public static Bitmap rounded(Bitmap box) {
    for (int corner = 0; corner < 4; corner++) {
      box.pixel(corner % 2 * (box.width() - 1), corner / 2 * (box.height() - 1), Ink.CLEAR);
    }
    return box;
  }

  /** Inverts a rectangle, which has round corners unless the theme is of cells. */
  public static void highlight(Area area, int x, int y, int width, int height) {
    Bitmap bar = new Bitmap(Math.max(0, width), Math.max(0, height));
    bar.fill(Ink.SET);
    area.draw(area.theme().isCells() ? bar : rounded(bar), x, y, Ink.XOR);
  }

  /**
   * Draws the outline of a rectangle with round corners, unless it is so low that it would run
   * through text.
   */
  public static void outline(Area area, int x, int y, int width, int height) {
    Bitmap box = new Bitmap(Math.max(0, width), height > Glyph.HEIGHT ? height : 0);
    box.rectangle(0, 0, width, height, Ink.SET);
    area.draw(rounded(box), x, y, Ink.SET);
  }
}
