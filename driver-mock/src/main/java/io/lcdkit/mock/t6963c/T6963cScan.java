package io.lcdkit.mock.t6963c;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.mock.screen.Cell;
import io.lcdkit.mock.screen.CursorMark;
import io.lcdkit.mock.screen.Screen;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The half of a T6963C that turns RAM into a picture, and the registers that steer it. */
final class T6963cScan {
  static final int OR = 0;
  static final int XOR = 1;
  static final int AND = 3;
  static final int ATTRIBUTES = 4;

  private static final int GRAPHICS = 8;
  private static final int TEXT = 4;
  private static final int CURSOR = 2;
  private static final int CURSOR_BLINKS = 1;

  int displayMode;
  int combination;
  boolean allGlyphsInRam;
  int glyphBase;
  int textHome;
  int textStride;
  int graphicHome;
  int graphicStride;
  int cursorColumn;
  int cursorRow;
  int cursorHeight = 1;
  boolean blinkVisible = true;

  private final Geometry geometry;
  private final List<Cell> rom;
  private final byte[] ram;
  private final int font;
  private final int columns;

  T6963cScan(Geometry geometry, List<Cell> rom, byte[] ram) {
    this.geometry = geometry;
    this.rom = rom;
    this.ram = ram;
    this.font = geometry.cellWidth();
    this.columns = (geometry.width() + font - 1) / font;
  }

  void scrambleRegisters(Random junk) {
    combination = OR;
    allGlyphsInRam = false;
    glyphBase = junk.nextInt(4) << 11;
    textHome = junk.nextInt(0x2000);
    graphicHome = junk.nextInt(0x2000);
    textStride = junk.nextInt(256);
    graphicStride = junk.nextInt(256);
    cursorColumn = junk.nextInt(80);
    cursorRow = junk.nextInt(32);
    cursorHeight = 1 + junk.nextInt(8);
  }

  Screen screen(double backlight) {
    Bitmap dots = new Bitmap(geometry.width(), geometry.height());
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      for (int column = 0; column < columns; column++) {
        Cell cell = cell(column, row);
        dots.draw(cell.dots(), column * font, row * 8, Ink.SET);
        if (column < geometry.columns()) {
          cells.add(cell);
        }
      }
    }
    List<CursorMark> cursors = new ArrayList<>();
    if (shows(CURSOR) && shows(TEXT) && cursorColumn < columns && cursorRow < geometry.rows()) {
      Cursor style = shows(CURSOR_BLINKS) ? Cursor.BLINKING_BLOCK : Cursor.UNDERLINE;
      cursors.add(new CursorMark(style, cursorColumn, cursorRow));
      if (blinkVisible || !shows(CURSOR_BLINKS)) {
        int top = cursorRow * 8 + 8 - cursorHeight;
        dots.fillRectangle(cursorColumn * font, top, font, cursorHeight, Ink.SET);
      }
    }
    return new Screen(geometry, dots, cells, cursors, backlight);
  }

  /** Peek and copy need a graphic address, and strides equal to the strapped column count. */
  boolean canRead(int address) {
    int strapped = columns <= 32 ? 32 : columns <= 40 ? 40 : columns <= 64 ? 64 : 80;
    int offset = address - graphicHome;
    return textStride == strapped
        && graphicStride == strapped
        && offset >= 0
        && offset < strapped * geometry.height();
  }

  /** Returns the combined dots at a graphic address. */
  int shownAt(int address) {
    int y = (address - graphicHome) / graphicStride;
    return cell((address - graphicHome) % graphicStride, y / 8).dots().row(y % 8);
  }

  /** Stores the combined dots from a graphic address to the end of its line. */
  void copyLine(int address) {
    int end = address + graphicStride - (address - graphicHome) % graphicStride;
    for (int at = address; at < end; at++) {
      ram[at & 0xFFFF] = (byte) shownAt(at);
    }
  }

  private Cell cell(int column, int row) {
    Cell text = shows(TEXT) ? character(read(textHome + row * textStride + column)) : rom.get(0);
    if (!shows(GRAPHICS)) {
      return text;
    }
    if (combination == ATTRIBUTES) {
      int attribute = read(graphicHome + row * graphicStride + column);
      return shows(TEXT) ? withAttribute(text, attribute) : text;
    }
    long graphic = rows(graphicHome + row * 8 * graphicStride + column, graphicStride);
    long letter = text.dots().bits();
    long both =
        !shows(TEXT) || combination == OR
            ? letter | graphic
            : combination == XOR ? letter ^ graphic : letter & graphic;
    Glyph dots = Glyph.packed(font, both);
    return dots.equals(text.dots()) ? text : Cell.ofDots(dots);
  }

  private Cell withAttribute(Cell text, int attribute) {
    boolean hidden = (attribute & 7) == 3 || ((attribute & 8) != 0 && !blinkVisible);
    Cell shown = hidden ? rom.get(0) : text;
    return (attribute & 7) == 5
        ? new Cell(shown.codePoint(), shown.dots().inverted(), Style.REVERSE, "")
        : shown;
  }

  private Cell character(int code) {
    if (code < 0x80 && !allGlyphsInRam) {
      return rom.get(code);
    }
    Glyph dots = Glyph.packed(font, rows(glyphBase + code * 8, 1));
    return Cell.ofSlot(allGlyphsInRam ? code : code - 0x80, dots);
  }

  private long rows(int address, int stride) {
    long rows = 0;
    for (int y = 0; y < 8; y++) {
      rows = rows << 8 | read(address + y * stride);
    }
    return rows;
  }

  private int read(int address) {
    return ram[address & 0xFFFF] & 0xFF;
  }

  private boolean shows(int layer) {
    return (displayMode & layer) != 0;
  }
}
