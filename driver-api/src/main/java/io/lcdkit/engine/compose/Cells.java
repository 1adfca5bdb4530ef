package io.lcdkit.engine.compose;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.CellFont;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.text.Style;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is drawn. A cell holds a character, a glyph or dots, and never two of them. */
public final class Cells {
  private static final int EMPTY = ' ';

  final int columns;
  final int rows;
  private final Geometry geometry;
  private final int cellWidth;

  private final int[] characters;
  private final @Nullable Glyph[] glyphs;
  private final Bitmap dots;

  /** False while no dot can be dark, which spares plain text all work on the dots. */
  private boolean dotted;

  /** False while no cell can hold text, which spares pictures all work on the cells. */
  private boolean lettered;

  /** The cells of a bar are mostly alike, and can share one glyph. */
  private @Nullable Glyph lastTile;

  Cells(Geometry geometry) {
    this.geometry = geometry;
    this.columns = geometry.columns();
    this.rows = geometry.rows();
    this.cellWidth = geometry.cellWidth();

    this.characters = new int[columns * rows];
    this.glyphs = new Glyph[columns * rows];
    this.dots = new Bitmap(geometry.width(), geometry.height());
    Arrays.fill(characters, EMPTY);
  }

  /** Replaces a part with other cells of the same width. What falls outside is cut off. */
  public void paste(Cells other, int column, int row) {
    lettered |= other.lettered;
    int first = Math.max(0, -column);
    int count = Math.min(other.columns, columns - column) - first;
    for (int y = Math.max(0, -row);
        y < Math.min(other.rows, rows - row) && count > 0 && lettered;
        y++) {
      int from = y * other.columns + first;
      int to = (row + y) * columns + column + first;
      System.arraycopy(other.characters, from, characters, to, count);
      System.arraycopy(other.glyphs, from, glyphs, to, count);
    }
    if (dotted || other.dotted) {
      dots.draw(other.dots, column * cellWidth, row * Glyph.HEIGHT);
      dotted = true;
    }
  }

  public boolean isSameAs(Cells other) {
    return dots.equals(other.dots)
        && ((!lettered && !other.lettered)
            || (Arrays.equals(characters, other.characters)
                && Arrays.equals(glyphs, other.glyphs)));
  }

  public Geometry geometry() {
    return geometry;
  }

  public int character(int cell) {
    return characters[cell];
  }

  public @Nullable Glyph glyph(int cell) {
    return glyphs[cell];
  }

  /** Returns the dots in a cell as a glyph, or null if none is dark. */
  public @Nullable Glyph tile(int cell) {
    long bits = 0;
    for (int y = 0; dotted && y < Glyph.HEIGHT; y++) {
      bits = bits << 8 | dots.getEight(left(cell), top(cell) + y) >> (8 - cellWidth);
    }
    if (bits != 0 && (lastTile == null || lastTile.bits() != bits)) {
      lastTile = Glyph.packed(cellWidth, bits);
    }
    return bits == 0 ? null : lastTile;
  }

  /** Throws if the dots alone would take more glyph slots than a character module has. */
  public void requireSlotsForDots(int slots) {
    Set<Glyph> tiles = new HashSet<>();
    for (int cell = 0; cell < characters.length; cell++) {
      Glyph tile = tile(cell);
      if (tile != null) {
        tiles.add(tile);
      }
    }
    if (tiles.size() > slots) {
      // Dots that look like a character may come from the ROM.
      CellFont.codePoints().forEach(letter -> tiles.remove(Looks.of(letter, cellWidth)));
    }
    if (tiles.size() > slots) {
      throw new IllegalArgumentException(
          "the picture needs %d glyph slots, and the module has %d".formatted(tiles.size(), slots));
    }
  }

  public Bitmap dots() {
    return dots;
  }

  /** Returns false if no dot is dark, and true if some may be. */
  public boolean mayHaveDots() {
    return dotted;
  }

  /** Returns whether any cell holds a character or a glyph. */
  public boolean hasText() {
    for (int cell = 0; lettered && cell < characters.length; cell++) {
      if (holdsText(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Draws every character and glyph as dots, for a module that has no text layer. */
  public void drawText(Bitmap target) {
    for (int cell = 0; lettered && cell < characters.length; cell++) {
      if (holdsText(cell)) {
        target.draw(look(cell), left(cell), top(cell), Ink.COPY);
      }
    }
  }

  /** Returns whether nothing is drawn in some cells of a row. */
  boolean isBlank(int column, int row, int count) {
    for (int at = Math.max(0, column); at < columns && at - column < count; at++) {
      if (contains(at, row)
          && (holdsText(row * columns + at) || tile(row * columns + at) != null)) {
        return false;
      }
    }
    return true;
  }

  void clear() {
    if (lettered) {
      empty(0, characters.length);
      lettered = false;
    }
    if (dotted) {
      dots.scrollUp(dots.height());
      dotted = false;
    }
  }

  /** Returns the glyph, once it is known to fit a cell. */
  Glyph fitted(Glyph glyph) {
    if (glyph.width() > cellWidth) {
      throw new IllegalArgumentException(
          "the glyph is %d dots wide, but this module's cells are %d"
              .formatted(glyph.width(), cellWidth));
    }
    return glyph;
  }

  void put(int column, int row, int[] codePoints, Style style) {
    for (int at = Math.max(0, column);
        at < columns && (long) at - column < codePoints.length;
        at++) {
      put(at, row, codePoints[at - column], style);
    }
  }

  void put(int column, int row, int codePoint, Style style) {
    if (contains(column, row)) {
      if (style == Style.REVERSE) {
        stampReversed(row * columns + column, Looks.of(codePoint, cellWidth));
      } else {
        store(row * columns + column, codePoint, null);
      }
    }
  }

  void put(int column, int row, Glyph glyph, Style style) {
    if (contains(column, row)) {
      if (style == Style.REVERSE) {
        stampReversed(row * columns + column, widened(glyph));
      } else {
        store(row * columns + column, EMPTY, glyph);
      }
    }
  }

  /** Draws a bitmap. Text that it alters turns into dots; text that it leaves alone stays text. */
  void draw(Bitmap bitmap, int x, int y, Ink ink) {
    requireNonNull(bitmap, "bitmap");
    drawText(dots);
    dots.draw(bitmap, x, y, ink);
    keepUnalteredText();
  }

  /** Does the same for a rectangle. */
  public void fill(int x, int y, int width, int height, Ink ink) {
    drawText(dots);
    dots.fillRectangle(x, y, width, height, ink);
    keepUnalteredText();
  }

  private void keepUnalteredText() {
    dotted = true;
    for (int cell = 0; lettered && cell < characters.length; cell++) {
      if (holdsText(cell)) {
        if (dots.glyph(left(cell), top(cell), cellWidth).bits() == look(cell).bits()) {
          eraseDots(cell);
        } else {
          empty(cell, cell + 1);
        }
      }
    }
  }

  void scrollUp(int count) {
    int gone = Math.min(count, rows) * columns;
    int kept = characters.length - gone;
    System.arraycopy(characters, gone, characters, 0, kept);
    System.arraycopy(glyphs, gone, glyphs, 0, kept);
    empty(kept, characters.length);
    if (dotted) {
      dots.scrollUp(count * Glyph.HEIGHT);
    }
  }

  /** Moves the end of a row, from a column on, to the start of the next, which may scroll in. */
  void carry(int column, int row) {
    int count = columns - column;
    int from = row * columns + column;
    int[] movedCharacters = Arrays.copyOfRange(characters, from, from + count);
    @Nullable Glyph[] movedGlyphs = Arrays.copyOfRange(glyphs, from, from + count);
    Bitmap movedDots = dots.crop(left(from), top(from), count * cellWidth, Glyph.HEIGHT);
    empty(from, from + count);
    dots.draw(movedDots, left(from), top(from), Ink.CLEAR);
    if (row == rows - 1) {
      scrollUp(1);
    }
    int to = Math.min(row + 1, rows - 1) * columns;
    System.arraycopy(movedCharacters, 0, characters, to, count);
    System.arraycopy(movedGlyphs, 0, glyphs, to, count);
    dots.draw(movedDots, 0, top(to), Ink.COPY);
  }

  public void copyFrom(Cells other) {
    if (lettered || other.lettered) {
      System.arraycopy(other.characters, 0, characters, 0, characters.length);
      System.arraycopy(other.glyphs, 0, glyphs, 0, glyphs.length);
    }
    lettered = other.lettered;
    dots.draw(other.dots, 0, 0, Ink.COPY);
    dotted = other.dotted;
  }

  private boolean contains(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  private boolean holdsText(int cell) {
    return characters[cell] != EMPTY || glyphs[cell] != null;
  }

  private Glyph look(int cell) {
    Glyph glyph = glyphs[cell];
    return glyph == null ? Looks.of(characters[cell], cellWidth) : widened(glyph);
  }

  private Glyph widened(Glyph glyph) {
    return glyph.width() == cellWidth ? glyph : Glyph.packed(cellWidth, glyph.bits());
  }

  private void store(int cell, int codePoint, @Nullable Glyph glyph) {
    lettered = true;
    characters[cell] = codePoint;
    glyphs[cell] = glyph;
    if (dotted) {
      eraseDots(cell);
    }
  }

  private void stampReversed(int cell, Glyph glyph) {
    empty(cell, cell + 1);
    dots.draw(glyph.inverted(), left(cell), top(cell), Ink.COPY);
    dotted = true;
  }

  private void empty(int from, int to) {
    Arrays.fill(characters, from, to, EMPTY);
    Arrays.fill(glyphs, from, to, null);
  }

  private void eraseDots(int cell) {
    dots.fillRectangle(left(cell), top(cell), cellWidth, Glyph.HEIGHT, Ink.CLEAR);
  }

  private int left(int cell) {
    return cell % columns * cellWidth;
  }

  private int top(int cell) {
    return cell / columns * Glyph.HEIGHT;
  }
}
