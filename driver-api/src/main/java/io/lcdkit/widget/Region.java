package io.lcdkit.widget;

import io.lcdkit.Canvas;
import java.util.List;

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
}
