package io.lcdkit;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.text.Wrap;
import io.lcdkit.unicode.TextDecoder;

/**
 * Moves through a page as text arrives. The position may stand one past the last column, or below
 * the last row: the wrap or scroll that it is owed happens only when a character needs it.
 */
final class Typist implements TextDecoder.Sink {
  private final Page page;
  private final TextDecoder decoder = new TextDecoder();
  private Wrap wrap = Wrap.CHARACTER;
  private int column;
  private int row;
  private int wordStart;

  /** Whether the last character got a cell, and so can still take an accent. */
  private boolean placed;

  Typist(Page page) {
    this.page = page;
  }

  /** Returns the column of the cell that the next character takes, or else of the last cell. */
  int cursorColumn() {
    return wrapsWithoutScrolling() ? 0 : Math.min(column, page.columns - 1);
  }

  int cursorRow() {
    return wrapsWithoutScrolling() ? row + 1 : Math.min(row, page.rows - 1);
  }

  void setWrap(Wrap wrap) {
    this.wrap = wrap;
  }

  void moveTo(int column, int row) {
    if (column < 0 || column >= page.columns || row < 0 || row >= page.rows) {
      throw new IllegalArgumentException(
          "column %d, row %d is off the screen, which has columns 0-%d and rows 0-%d"
              .formatted(column, row, page.columns - 1, page.rows - 1));
    }
    decoder.reset();
    this.row = row;
    startWordAt(column);
  }

  void clear() {
    page.clear();
    moveTo(0, 0);
  }

  void print(CharSequence text) {
    decoder.decode(text, this);
  }

  void print(Glyph glyph) {
    Glyph fitted = page.fitted(glyph);
    decoder.reset();
    if (makeRoom()) {
      page.put(column++, row, fitted);
    }
  }

  @Override
  public void character(int codePoint) {
    boolean space = codePoint == ' ';
    placed = !(space && wrap == Wrap.WORD && column == page.columns) && makeRoom();
    if (placed) {
      page.put(column++, row, codePoint);
    }
    if (space) {
      wordStart = column;
    }
  }

  @Override
  public void amend(int codePoint) {
    if (placed) {
      page.put(column - 1, row, codePoint);
    }
  }

  @Override
  public void control(char control) {
    switch (control) {
      case '\n' -> {
        // Beyond a whole screen of owed scrolling, more makes no difference.
        row = Math.min(row + 1, 2 * page.rows);
        startWordAt(0);
      }
      case '\r' -> startWordAt(0);
      case '\b' -> startWordAt(Math.max(0, column - 1));
      case '\t' -> {
        int stop = column + TextDecoder.TAB - column % TextDecoder.TAB;
        startWordAt(Math.max(column, Math.min(stop, page.columns - 1)));
      }
      default -> clear();
    }
  }

  void copyFrom(Typist other) {
    decoder.copyFrom(other.decoder);
    wrap = other.wrap;
    column = other.column;
    row = other.row;
    wordStart = other.wordStart;
    placed = other.placed;
  }

  private boolean wrapsWithoutScrolling() {
    return column == page.columns && wrap != Wrap.CLIP && row < page.rows - 1;
  }

  private void startWordAt(int column) {
    this.column = column;
    wordStart = column;
  }

  /** Wraps and scrolls until the position is on the page. Returns false if the cell is clipped. */
  private boolean makeRoom() {
    if (wrap == Wrap.CLIP) {
      return column < page.columns && row < page.rows;
    }
    if (column == page.columns) {
      if (wrap == Wrap.WORD && wordStart > 0 && wordStart < column) {
        page.carry(wordStart, row);
        row = Math.min(row + 1, page.rows - 1);
        column -= wordStart;
        wordStart = 0;
      } else {
        control('\n');
      }
    }
    if (row >= page.rows) {
      page.scrollUp(row - page.rows + 1);
      row = page.rows - 1;
    }
    return true;
  }
}
