package io.lcdkit.graphics;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A custom character: a value, not a slot number. Equal glyphs share a slot. One that is five dots
 * wide fits every module; one as wide as the module's cell fills it. A narrower glyph sits at the
 * right of its cell, as the ROM's characters do.
 *
 * <pre>{@code
 * Glyph bell = Glyph.of("..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..");
 * }</pre>
 */
@SuppressWarnings("exports") // Users need no JSpecify of their own.
public final class Glyph {
  /** The rows in a glyph, and in a cell of any module. */
  public static final int HEIGHT = 8;

  private static final int NARROWEST = 5;
  private static final int WIDEST = 8;
  private static final long EVERY_ROW = 0x0101010101010101L;
  private static final int NONE = -1;

  private final int width;
  private final long rows;
  private final int fallback;

  private Glyph(int width, long rows, int fallback) {
    this.width = width;
    this.rows = rows;
    this.fallback = fallback;
  }

  /**
   * Creates a glyph from seven or eight rows of five to eight dots, {@code #} for dark and {@code
   * .} for unlit, given one to an argument or as a text block.
   */
  public static Glyph of(String... rows) {
    Bitmap art = Bitmap.of(rows);
    requireSize(art.width(), art.height());
    return art.glyph(0, 0, art.width());
  }

  /** Creates a five-dot glyph from seven or eight rows, top first, with bit 4 leftmost. */
  public static Glyph ofRows(int... rows) {
    requireSize(NARROWEST, rows.length);
    long packed = 0;
    for (int y = 0; y < HEIGHT; y++) {
      int row = y < rows.length ? rows[y] : 0;
      if (row >>> NARROWEST != 0) {
        throw new IllegalArgumentException(
            "glyph row %d is 0x%X, but five dots hold at most 0x1F".formatted(y, row));
      }
      packed = packed << 8 | row;
    }
    return new Glyph(NARROWEST, packed, NONE);
  }

  /** Creates a glyph from the form that {@link #bits} returns. */
  public static Glyph packed(int width, long bits) {
    requireSize(width, HEIGHT);
    return new Glyph(width, bits & solid(width), NONE);
  }

  /**
   * Returns this glyph with a character to show in its place when the slots run out. Without one,
   * running out is an error.
   */
  public Glyph orElse(char fallback) {
    if (Character.isISOControl(fallback) || Character.isSurrogate(fallback)) {
      throw new IllegalArgumentException("U+%04X is not printable".formatted((int) fallback));
    }
    return new Glyph(width, rows, fallback);
  }

  /** Returns the character given to {@link #orElse}, if any. */
  public OptionalInt fallback() {
    return fallback == NONE ? OptionalInt.empty() : OptionalInt.of(fallback);
  }

  /** Returns the width in dots. */
  public int width() {
    return width;
  }

  /** Returns one row, counted from the top, with the rightmost dot in bit 0. */
  public int row(int y) {
    return (int) (rows >>> (56 - 8 * Objects.checkIndex(y, HEIGHT))) & 0xFF;
  }

  /** Returns all eight rows, the top one in the highest byte. */
  public long bits() {
    return rows;
  }

  /** Returns whether every dot is dark. */
  public boolean isSolid() {
    return rows == solid(width);
  }

  /** Returns the glyph with dark and unlit dots exchanged. */
  public Glyph inverted() {
    return new Glyph(width, ~rows & solid(width), fallback);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glyph that
        && width == that.width
        && rows == that.rows
        && fallback == that.fallback;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(rows) * 31 + width;
  }

  /** Returns the dots as a bitmap. */
  public Bitmap toBitmap() {
    Bitmap dots = new Bitmap(width, HEIGHT);
    dots.draw(this, 0, 0, Ink.SET);
    return dots;
  }

  /** Returns the rows in the form that {@link #of} reads. */
  @Override
  public String toString() {
    return toBitmap().toString();
  }

  private static long solid(int width) {
    return EVERY_ROW * ((1 << width) - 1);
  }

  private static void requireSize(int width, int height) {
    if (width < NARROWEST || width > WIDEST || height < HEIGHT - 1 || height > HEIGHT) {
      throw new IllegalArgumentException(
          "a glyph is 5 to 8 dots wide and 7 or 8 rows high, not %dx%d".formatted(width, height));
    }
  }
}
