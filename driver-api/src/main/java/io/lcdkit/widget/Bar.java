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
    int width = canvas.geometry().cellWidth();
    double share = Math.min(1, level);
    canvas.frame(
        screen -> {
          for (int y = 0; y < region.rows(); y++) {
            for (int x = 0; x < region.columns(); x++) {
              long across =
                  Math.round(Math.max(0, share) * region.columns() * width) - (long) x * width;
              long up =
                  Math.round(Math.max(0, share) * region.rows() * Glyph.HEIGHT)
                      - (region.rows() - 1L - y) * Glyph.HEIGHT;
              Glyph cell =
                  direction == Direction.RIGHT
                      ? filledFromLeft(width, across)
                      : filledFromBottom(width, up);
              screen.put(region.column() + x, region.row() + y, cell);
            }
          }
        });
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
