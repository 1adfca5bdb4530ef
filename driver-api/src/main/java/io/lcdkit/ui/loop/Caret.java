package io.lcdkit.ui.loop;

import io.lcdkit.Canvas;
import io.lcdkit.text.Cursor;

/** Where a view wants the module's cursor, and how that should look. */
public record Caret(Cursor style, int column, int row) {
  public Caret movedBy(int columns, int rows) {
    return new Caret(style, column + columns, row + rows);
  }

  public boolean isOn(Canvas canvas) {
    return column >= 0 && column < canvas.columns() && row >= 0 && row < canvas.rows();
  }
}
