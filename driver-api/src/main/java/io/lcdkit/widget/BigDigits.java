package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import java.util.List;

/**
 * Digits three cells wide and two high. They take up to four glyph slots, or five on a module whose
 * ROM has no solid block.
 *
 * @param region where they show; it needs two rows
 * @param align where they sit in it
 */
public record BigDigits(Region region, Align align) {
  private static final String CHARACTERS = "0123456789-:. ";

  /**
   * Each character's two rows: solid, top stroke, bottom stroke, both strokes, or a middle or low
   * dot.
   */
  private static final List<String> SHAPES =
      List.of(
          "#^##_#", "^# _#_", "==##__", "^=#__#", "#_#  #", "#==__#", "#==#_#", "^^#  #", "#=##_#",
          "#=#__#", "__  ", "oo", " .", "  ");

  /** Refuses a region of one row. */
  public BigDigits {
    if (region.rows() < 2) {
      throw new IllegalArgumentException("big digits need a region two rows high");
    }
  }

  /**
   * Replaces what the region shows. A number too wide for it shows as ordinary text.
   *
   * @throws IllegalArgumentException if the text has anything but digits, {@code - : .} and spaces
   */
  public void show(Canvas canvas, CharSequence text) {
    List<String> rows = List.of(row(text, 0), row(text, 1));
    int spare = region.columns() - rows.get(0).length();
    if (spare < 0) {
      new Label(region, align, Overflow.ELLIPSIS).show(canvas, text);
      return;
    }
    int left = region.column() + align.indent(spare);
    int width = canvas.geometry().cellWidth();
    canvas.frame(
        screen -> {
          region.clear(screen);
          for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < region.columns() - spare; x++) {
              screen.put(left + x, region.row() + y, part(rows.get(y).charAt(x), width));
            }
          }
        });
  }

  /** Joins one row of each shape. Two wide characters get a gap; a narrow one is its own. */
  private static String row(CharSequence text, int y) {
    StringBuilder row = new StringBuilder();
    boolean afterWide = false;
    for (int i = 0; i < text.length(); i++) {
      int index = CHARACTERS.indexOf(text.charAt(i));
      if (index < 0) {
        throw new IllegalArgumentException(
            "big digits cannot show U+%04X; they have only \"%s\""
                .formatted((int) text.charAt(i), CHARACTERS));
      }
      String shape = SHAPES.get(index);
      int width = shape.length() / 2;
      row.append(afterWide && width > 1 ? " " : "").append(shape, y * width, (y + 1) * width);
      afterWide = width > 1;
    }
    return row.toString();
  }

  private static Glyph part(char kind, int width) {
    Bitmap cell = new Bitmap(width, Glyph.HEIGHT);
    cell.fillRectangle(
        0, 0, width, kind == '#' ? Glyph.HEIGHT : kind == '^' || kind == '=' ? 2 : 0, Ink.SET);
    cell.fillRectangle(0, Glyph.HEIGHT - 2, width, kind == '_' || kind == '=' ? 2 : 0, Ink.SET);
    cell.fillRectangle(width / 2 - 1, 3, 2 + width % 2, kind == 'o' ? 2 : 0, Ink.SET);
    cell.fillRectangle(
        width / 2 - 1, Glyph.HEIGHT - 2, 2 + width % 2, kind == '.' ? 2 : 0, Ink.SET);
    return cell.glyph(0, 0, width).orElse(kind);
  }
}
