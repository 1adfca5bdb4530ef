package io.lcdkit.mock.screen;

import io.lcdkit.text.Cursor;

/**
 * A cursor on the glass.
 *
 * @param style how it looks
 * @param column its column
 * @param row its row
 */
public record CursorMark(Cursor style, int column, int row) {
  @Override
  public String toString() {
    return style + " at column " + column + ", row " + row;
  }
}
