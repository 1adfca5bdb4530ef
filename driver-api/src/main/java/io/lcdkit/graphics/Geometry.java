package io.lcdkit.graphics;

/**
 * The size of a screen. Cells are {@link Glyph#HEIGHT} dots high and start at the top left; the
 * gaps between the cells of a character module are not counted as dots.
 *
 * @param width the width in dots
 * @param height the height in dots
 * @param cellWidth the width of a cell in dots
 */
public record Geometry(int width, int height, int cellWidth) {
  /** Refuses a screen without a whole cell. */
  public Geometry {
    if (cellWidth < 5 || cellWidth > 8 || width < cellWidth || height < Glyph.HEIGHT) {
      throw new IllegalArgumentException(
          "no screen has %dx%d dots in cells %d wide".formatted(width, height, cellWidth));
    }
  }

  /** Returns the geometry of a character module, whose cells are 5x8. */
  public static Geometry ofCells(int columns, int rows) {
    return new Geometry(columns * 5, rows * Glyph.HEIGHT, 5);
  }

  /** Returns the number of whole cells across. */
  public int columns() {
    return width / cellWidth;
  }

  /** Returns the number of whole cells down. */
  public int rows() {
    return height / Glyph.HEIGHT;
  }
}
