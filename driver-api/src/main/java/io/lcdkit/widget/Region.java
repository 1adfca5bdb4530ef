package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A rectangle of cells. Any part of it that is off the screen is not drawn.
 *
 * @param column its leftmost column
 * @param row its top row
 * @param columns its width, 1 to 1024
 * @param rows its height, 1 to 1024
 */
public record Region(int column, int row, int columns, int rows) {
  private static final int LARGEST = 1024;

  /** Refuses an empty or a vast region. */
  public Region {
    if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > LARGEST) {
      throw new IllegalArgumentException(
          "a region is 1 to %d cells each way, not %dx%d".formatted(LARGEST, columns, rows));
    }
  }

  /** Returns the whole of a screen. */
  public static Region of(Canvas canvas) {
    return new Region(0, 0, canvas.columns(), canvas.rows());
  }

  /** Returns one whole row of a screen. */
  public static Region ofRow(Canvas canvas, int row) {
    return new Region(0, row, canvas.columns(), 1);
  }

  /** Erases the region. */
  public void clear(Canvas canvas) {
    fill(canvas, List.of());
  }

  /** Shows lines that are no longer than the region is wide, and blanks the rest of it. */
  void fill(Canvas canvas, List<String> lines) {
    canvas.frame(
        screen -> {
          for (int y = 0; y < rows; y++) {
            screen.put(column, row + y, " ".repeat(columns));
            screen.put(column, row + y, y < lines.size() ? lines.get(y) : "");
          }
        });
  }

  /** Returns a blank bitmap of the region's size. */
  Bitmap newBitmap(Canvas canvas) {
    return new Bitmap(columns * canvas.geometry().cellWidth(), rows * Glyph.HEIGHT);
  }

  /** Shows a bitmap of the region's size on a graphic module. */
  void draw(Canvas canvas, Bitmap dots) {
    canvas.draw(dots, column * canvas.geometry().cellWidth(), row * Glyph.HEIGHT);
  }

  /** Shows a bitmap of the region's size on any module, where need be as marked glyphs. */
  void draw(Canvas canvas, Bitmap dots, UnaryOperator<Glyph> mark) {
    if (canvas.isGraphic()) {
      draw(canvas, dots);
      return;
    }
    int width = canvas.geometry().cellWidth();
    canvas.frame(
        screen -> {
          for (int cell = 0; cell < columns * rows; cell++) {
            int x = cell % columns;
            int y = cell / columns;
            screen.put(
                column + x, row + y, mark.apply(dots.glyph(x * width, y * Glyph.HEIGHT, width)));
          }
        });
  }
}
