package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;

/**
 * A gauge that fills its region to the dot. It takes one glyph slot, or two on a module whose ROM
 * has no solid block.
 */
public final class Bar {
  private enum Direction {
    RIGHT,
    UP
  }

  private final Region region;
  private final Direction direction;

  private Bar(Region region, Direction direction) {
    this.region = region;
    this.direction = direction;
  }

  /** Returns a bar that grows from the left. */
  public static Bar horizontal(Region region) {
    return new Bar(region, Direction.RIGHT);
  }

  /** Returns a bar that grows from the bottom. */
  public static Bar vertical(Region region) {
    return new Bar(region, Direction.UP);
  }

  /** Shows a level from 0 to 1. One beyond either end shows as that end, and NaN as empty. */
  public void show(Canvas canvas, double level) {
    canvas.frame(screen -> draw(screen, level));
  }

  /** Draws within a frame that the caller has begun. */
  void draw(Canvas screen, double level) {
    int width = screen.geometry().cellWidth();
    double share = Math.max(0, Math.min(1, level));
    long across = Math.round(share * region.columns() * width);
    long up = Math.round(share * region.rows() * Glyph.HEIGHT);
    for (int y = 0; y < region.rows(); y++) {
      for (int x = 0; x < region.columns(); x++) {
        Glyph cell =
            direction == Direction.RIGHT
                ? filledFromLeft(width, across - (long) x * width)
                : filledFromBottom(width, up - (region.rows() - 1L - y) * Glyph.HEIGHT);
        screen.put(region.column() + x, region.row() + y, cell);
      }
    }
  }

  private static Glyph filledFromLeft(int width, long dots) {
    Bitmap cell = new Bitmap(width, Glyph.HEIGHT);
    cell.fillRectangle(0, 0, (int) dots, Glyph.HEIGHT, Ink.SET);
    return cell.glyph(0, 0, width).orElse(dots * 2 > width ? '#' : '|');
  }

  private static Glyph filledFromBottom(int width, long dots) {
    Bitmap cell = new Bitmap(width, Glyph.HEIGHT);
    cell.fillRectangle(0, Glyph.HEIGHT - (int) dots, width, (int) dots, Ink.SET);
    return cell.glyph(0, 0, width).orElse(dots > 5 ? '#' : dots > 2 ? '=' : '_');
  }
}
