package io.lcdkit.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture of dark and unlit dots, packed eight to a byte. The origin is at the top left. Drawing
 * clips at the edges, and dots outside read as unlit. Not thread-safe.
 *
 * <pre>{@code
 * Bitmap dial = new Bitmap(32, 32);
 * dial.circle(16, 16, 15, Ink.SET);
 * dial.line(16, 16, 26, 8, Ink.SET);
 * }</pre>
 */
@SuppressWarnings("exports") // Users need no JSpecify of their own.
public final class Bitmap {
  /** The most dots a bitmap may hold; they take 32 MB. */
  public static final int MAX_DOTS = 1 << 28;

  /** The furthest from the origin that the end of a line or the radius of a circle may reach. */
  public static final int MAX_REACH = 1 << 20;

  private final int width;
  private final int height;
  private final int stride;
  private final byte[] bytes;

  /** Creates an unlit bitmap. */
  public Bitmap(int width, int height) {
    if (width < 0 || height < 0 || (width + 7L) / 8 * 8 * height > MAX_DOTS) {
      throw new IllegalArgumentException(
          "a bitmap cannot be %dx%d: it holds 0 to %d dots".formatted(width, height, MAX_DOTS));
    }
    this.width = width;
    this.height = height;
    this.stride = (int) ((width + 7L) / 8);
    this.bytes = new byte[stride * height];
  }

  /**
   * Creates a bitmap from rows of {@code #} (dark) and {@code .} (unlit), given one to an argument
   * or as a text block.
   */
  public static Bitmap of(String... rows) {
    List<String> lines = new ArrayList<>();
    for (String row : rows) {
      if (row.isEmpty() || row.indexOf('\n') >= 0 || row.indexOf('\r') >= 0) {
        row.lines().forEach(lines::add);
      } else {
        lines.add(row);
      }
    }
    Bitmap bitmap = new Bitmap(lines.isEmpty() ? 0 : lines.get(0).length(), lines.size());
    for (int y = 0; y < lines.size(); y++) {
      String row = lines.get(y);
      if (row.length() != bitmap.width) {
        throw new IllegalArgumentException(
            "row %d has %d dots, but row 0 has %d".formatted(y, row.length(), bitmap.width));
      }
      for (int x = 0; x < row.length(); x++) {
        char dot = row.charAt(x);
        if (dot != '#' && dot != '.') {
          throw new IllegalArgumentException(
              "row %d has U+%04X at column %d; use # for dark and . for unlit"
                  .formatted(y, (int) dot, x));
        }
        bitmap.pixel(x, y, dot == '#' ? Ink.SET : Ink.CLEAR);
      }
    }
    return bitmap;
  }

  /** Returns the width in dots. */
  public int width() {
    return width;
  }

  /** Returns the height in dots. */
  public int height() {
    return height;
  }

  /** Returns whether a dot is dark. */
  public boolean isDark(int x, int y) {
    return contains(x, y) && (bytes[y * stride + (x >> 3)] & (0x80 >> (x & 7))) != 0;
  }

  /** Returns the eight dots from (x, y) rightwards, the leftmost in bit 7. */
  public int getEight(int x, int y) {
    if (y < 0 || y >= height) {
      return 0;
    }
    int pair = byteAt(x >> 3, y) << 8 | byteAt((x >> 3) + 1, y);
    return (pair >> (8 - (x & 7))) & 0xFF;
  }

  /** Draws one dot. */
  public void pixel(int x, int y, Ink ink) {
    if (contains(x, y)) {
      combine(y * stride + (x >> 3), 0xFF, 0x80 >> (x & 7), ink);
    }
  }

  /** Draws a line, both ends included. */
  public void line(int x1, int y1, int x2, int y2, Ink ink) {
    Shapes.line(this, x1, y1, x2, y2, ink);
  }

  /**
   * Draws a line with a round pen, so that lines which share an end join smoothly. An even
   * thickness has its extra dot below and to the right.
   *
   * @param thickness the pen's width in dots, from 1 to {@link #MAX_REACH}
   * @since 0.3.0
   */
  public void line(int x1, int y1, int x2, int y2, int thickness, Ink ink) {
    Shapes.line(this, x1, y1, x2, y2, thickness, ink);
  }

  /** Draws the outline of a rectangle. */
  public void rectangle(int x, int y, int width, int height, Ink ink) {
    Shapes.rectangle(this, x, y, width, height, ink);
  }

  /** Draws a solid rectangle. */
  public void fillRectangle(int x, int y, int width, int height, Ink ink) {
    combine(null, x, y, width, height, ink);
  }

  /** Draws the outline of a circle around (x, y). */
  public void circle(int x, int y, int radius, Ink ink) {
    Shapes.circle(this, x, y, radius, ink);
  }

  /**
   * Draws part of a circle around (x, y), clockwise from one angle to another, both included. Zero
   * degrees is at the top, so the upper half is from -90 to 90, or from 270 to 90. Equal angles
   * draw nothing, and angles that are 360 or more apart draw the whole ring.
   *
   * @param thickness the dots from the radius inwards, from 1 to {@link #MAX_REACH}; more than the
   *     radius gives a slice of a pie
   * @since 0.3.0
   */
  public void arc(
      int x, int y, int radius, double fromDegrees, double toDegrees, int thickness, Ink ink) {
    Shapes.arc(this, x, y, radius, fromDegrees, toDegrees, thickness, ink);
  }

  /** Draws a solid circle around (x, y). */
  public void fillCircle(int x, int y, int radius, Ink ink) {
    Shapes.fillCircle(this, x, y, radius, ink);
  }

  /** Draws every dot: {@link Ink#CLEAR} erases the bitmap and {@link Ink#XOR} inverts it. */
  public void fill(Ink ink) {
    fillRectangle(0, 0, width, height, ink);
  }

  /** Inverts the area of like dots that (x, y) lies in, joined by their sides. */
  public void floodFill(int x, int y) {
    if (contains(x, y)) {
      Shapes.floodFill(this, x, y);
    }
  }

  /** Copies another bitmap with its top left corner at (x, y), as {@link Ink#COPY} does. */
  public void draw(Bitmap source, int x, int y) {
    draw(source, x, y, Ink.COPY);
  }

  /** Draws another bitmap with its top left corner at (x, y). */
  public void draw(Bitmap source, int x, int y, Ink ink) {
    if (ink == Ink.COPY
        && x == 0
        && source.width == width
        && y >= 0
        && y <= height - source.height) {
      System.arraycopy(source.bytes, 0, bytes, y * stride, source.bytes.length);
    } else { // Sharing the bytes means that the bitmap is being drawn on itself.
      combine(source.bytes == bytes ? copy() : source, x, y, source.width, source.height, ink);
    }
  }

  /** Draws a glyph with its top left corner at (x, y). */
  public void draw(Glyph glyph, int x, int y, Ink ink) {
    int mask = 0xFF00 >> glyph.width() & 0xFF;
    for (int row = 0; row < Glyph.HEIGHT; row++) {
      if (y + row >= 0 && y + row < height) {
        int dots = glyph.row(row) << (8 - glyph.width());
        int shift = x & 7;
        combineClipped(x >> 3, y + row, dots >> shift, mask >> shift, ink);
        combineClipped((x >> 3) + 1, y + row, dots << (8 - shift), mask << (8 - shift), ink);
      }
    }
  }

  /** Draws text with the top left corner of its first line at (x, y). */
  public void text(Font font, CharSequence text, int x, int y, Ink ink) {
    font.draw(this, text, x, y, ink);
  }

  /** Returns the dots of a cell, eight rows high, as a glyph. */
  public Glyph glyph(int x, int y, int width) {
    long rows = 0;
    for (int row = 0; row < Glyph.HEIGHT; row++) {
      rows = rows << 8 | getEight(x, y + row) >> (8 - width);
    }
    return Glyph.packed(width, rows);
  }

  /** Moves the picture up, leaving unlit rows at the bottom. */
  public void scrollUp(int rows) {
    int gone = Math.min(height, Math.max(0, rows)) * stride;
    System.arraycopy(bytes, gone, bytes, 0, bytes.length - gone);
    Arrays.fill(bytes, bytes.length - gone, bytes.length, (byte) 0);
  }

  /** Returns an independent copy. */
  public Bitmap copy() {
    return crop(0, 0, width, height);
  }

  /** Returns a copy of a rectangle. */
  public Bitmap crop(int x, int y, int width, int height) {
    Bitmap part = new Bitmap(width, height);
    part.draw(this, -x, -y);
    return part;
  }

  /** Returns a copy in which each dot has become a square of the given side. */
  public Bitmap scaled(int factor) {
    if (factor < 1 || (long) factor * Math.max(width, height) > MAX_DOTS) {
      throw new IllegalArgumentException("cannot scale a bitmap by " + factor);
    }
    Bitmap large = new Bitmap(width * factor, height * factor);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (isDark(x, y)) {
          large.fillRectangle(x * factor, y * factor, factor, factor, Ink.SET);
        }
      }
    }
    return large;
  }

  /** Returns a turned copy. */
  public Bitmap rotated(Rotation rotation) {
    Bitmap turned = rotation.swapsSides() ? new Bitmap(height, width) : new Bitmap(width, height);
    for (int y = 0; y < turned.height; y++) {
      for (int x = 0; x < turned.width; x++) {
        boolean dark =
            switch (rotation) {
              case NONE -> isDark(x, y);
              case CLOCKWISE_90 -> isDark(y, height - 1 - x);
              case CLOCKWISE_180 -> isDark(width - 1 - x, height - 1 - y);
              case CLOCKWISE_270 -> isDark(width - 1 - y, x);
            };
        if (dark) {
          turned.pixel(x, y, Ink.SET);
        }
      }
    }
    return turned;
  }

  /** Returns whether no dot is dark. */
  public boolean isBlank() {
    for (byte eight : bytes) {
      if (eight != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether some rows are the same in another bitmap of this size. It is far quicker than
   * reading their dots.
   *
   * @throws IndexOutOfBoundsException if the rows are not all inside
   * @since 0.4.0
   */
  public boolean hasSameRows(Bitmap other, int y, int count) {
    Objects.checkFromIndexSize(y, count, height);
    int from = y * stride;
    int to = from + count * stride;
    return width == other.width
        && height == other.height
        && Arrays.equals(bytes, from, to, other.bytes, from, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that
        && width == that.width
        && height == that.height
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(bytes);
  }

  /** Returns the rows in the form that {@link #of} reads, each ending in a line feed. */
  @Override
  public String toString() {
    StringBuilder art = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        art.append(isDark(x, y) ? '#' : '.');
      }
      art.append('\n');
    }
    return art.toString();
  }

  private boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  private int byteAt(int column, int y) {
    return column >= 0 && column < stride ? bytes[y * stride + column] & 0xFF : 0;
  }

  private void combine(@Nullable Bitmap source, int x, int y, int across, int down, Ink ink) {
    int left = Math.max(0, x);
    int right = (int) Math.min(width, (long) x + Math.max(0, across));
    int bottom = (int) Math.min(height, (long) y + Math.max(0, down));
    for (int row = Math.max(0, y); row < bottom && left < right; row++) {
      combineRow(source, x, row - y, row, left, right, ink);
    }
  }

  private void combineRow(
      @Nullable Bitmap source, int x, int sourceRow, int row, int left, int right, Ink ink) {
    for (int at = left & ~7; at < right; at += 8) {
      int mask = (0xFF >> Math.max(0, left - at)) & (0xFF << Math.max(0, at + 8 - right));
      combine(
          row * stride + (at >> 3),
          source == null ? 0xFF : source.getEight(at - x, sourceRow),
          mask,
          ink);
    }
  }

  private void combine(int index, int dots, int mask, Ink ink) {
    bytes[index] = (byte) ink.apply(bytes[index], dots, mask);
  }

  private void combineClipped(int column, int y, int dots, int mask, Ink ink) {
    if (column >= 0 && column < stride) {
      int inside = 0xFF << Math.max(0, column * 8 + 8 - width);
      combine(y * stride + column, dots, mask & inside, ink);
    }
  }
}
