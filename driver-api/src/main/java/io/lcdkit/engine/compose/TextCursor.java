package io.lcdkit.engine.compose;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import io.lcdkit.unicode.TextDecoder;

/**
 * Moves through the cells as text arrives. The position may stand one past the last column, or
 * below the last row: the wrap or scroll that it is owed happens only when a character needs it.
 */
final class TextCursor implements TextDecoder.Sink {
  private final Cells cells;
  private final TextDecoder decoder = new TextDecoder();
  private Wrap wrap = Wrap.CHARACTER;
  private Style style = Style.NORMAL;
  private int column;
  private int row;
  private int wordStart;

  /** Whether the last character got a cell, and so can still take an accent. */
  private boolean placed;

  TextCursor(Cells cells) {
    this.cells = cells;
  }

  /** Returns the column of the cell that the next character takes, or else of the last cell. */
  int cursorColumn() {
    return wrapsWithoutScrolling() ? 0 : Math.min(column, cells.columns - 1);
  }

  int cursorRow() {
    return wrapsWithoutScrolling() ? row + 1 : Math.min(row, cells.rows - 1);
  }

  void setWrap(Wrap wrap) {
    this.wrap = wrap;
  }

  Style style() {
    return style;
  }

  void setStyle(Style style) {
    this.style = style;
  }

  void moveTo(int column, int row) {
    if (column < 0 || column >= cells.columns || row < 0 || row >= cells.rows) {
      throw new IllegalArgumentException(
          "column %d, row %d is off the screen, which has columns 0-%d and rows 0-%d"
              .formatted(column, row, cells.columns - 1, cells.rows - 1));
    }
    decoder.reset();
    this.row = row;
    startWordAt(column);
  }

  void clear() {
    cells.clear();
    moveTo(0, 0);
  }

  void print(CharSequence text) {
    decoder.decode(text, this);
  }

  void print(Glyph glyph) {
    Glyph fitted = cells.fitted(glyph);
    decoder.reset();
    if (makeRoom()) {
      cells.put(column++, row, fitted, style);
    }
  }

  @Override
  public void character(int codePoint) {
    boolean space = codePoint == ' ';
    placed = !(space && wrap == Wrap.WORD && column == cells.columns) && makeRoom();
    if (placed) {
      cells.put(column++, row, codePoint, style);
    }
    if (space) {
      wordStart = column;
    }
  }

  @Override
  public void amend(int codePoint) {
    if (placed) {
      cells.put(column - 1, row, codePoint, style);
    }
  }

  @Override
  public void control(char control) {
    switch (control) {
      case '\n' -> {
        // Beyond a whole screen of owed scrolling, more makes no difference.
        row = Math.min(row + 1, 2 * cells.rows);
        startWordAt(0);
      }
      case '\r' -> startWordAt(0);
      case '\b' -> startWordAt(Math.max(0, column - 1));
      case '\t' -> {
        int stop = column + TextDecoder.TAB - column % TextDecoder.TAB;
        startWordAt(Math.max(column, Math.min(stop, cells.columns - 1)));
      }
      default -> clear();
    }
  }

  @Override
  public boolean isDrawn(int codePoint) {
    return CellText.isDrawn(codePoint);
  }

  void copyFrom(TextCursor other) {
    decoder.copyFrom(other.decoder);
    wrap = other.wrap;
    style = other.style;
    column = other.column;
    row = other.row;
    wordStart = other.wordStart;
    placed = other.placed;
  }

  private boolean wrapsWithoutScrolling() {
    return column == cells.columns && wrap != Wrap.CLIP && row < cells.rows - 1;
  }

  private void startWordAt(int column) {
    this.column = column;
    wordStart = column;
  }

  /**
   * Wraps and scrolls until the position is on the screen. Returns false if the cell is clipped.
   */
  private boolean makeRoom() {
    if (wrap == Wrap.CLIP) {
      return column < cells.columns && row < cells.rows;
    }
    if (column == cells.columns) {
      if (wrap == Wrap.WORD && wordStart > 0 && wordStart < column) {
        cells.carry(wordStart, row);
        row = Math.min(row + 1, cells.rows - 1);
        column -= wordStart;
        wordStart = 0;
      } else {
        control('\n');
      }
    }
    if (row >= cells.rows) {
      cells.scrollUp(row - cells.rows + 1);
      row = cells.rows - 1;
    }
    return true;
  }
}
