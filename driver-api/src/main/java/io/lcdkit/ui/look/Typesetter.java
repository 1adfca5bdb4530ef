package io.lcdkit.ui.look;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Looks;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.paint.LineFitter;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Overflow;
import java.util.List;

/** Sets text on an area, in its theme's letters. */
public final class Typesetter {
  private Typesetter() {}

  /** Sets one line, whose corner may be anywhere. */
  public static void line(Area area, CharSequence text, int x, int y) {
    Theme theme = area.theme();
    int cell = area.geometry().cellWidth();
    if (!area.isGraphic() || (theme.isCells() && x % cell == 0 && y % Glyph.HEIGHT == 0)) {
      area.put(Math.floorDiv(x, cell), Math.floorDiv(y, Glyph.HEIGHT), text);
      return;
    }
    int[] letters = CellText.joined(text);
    Bitmap dots = new Bitmap(area.width(), theme.lineHeight());
    if (theme.isCells()) {
      for (int i = Math.max(0, -x / cell); i < letters.length && x + i * cell < dots.width(); i++) {
        dots.draw(Looks.of(letters[i], cell), x + i * cell, 0, Ink.SET);
      }
    } else {
      int offset =
          FontMetrics.of(theme.font())
              .offsetIn(Math.min(theme.lineHeight(), area.height() - Math.max(0, y)));
      dots.text(theme.font(), new String(letters, 0, letters.length), x, offset, Ink.SET);
    }
    area.draw(dots, 0, y, Ink.SET);
  }

  /**
   * Fills an area with text, and returns whether all of it fitted.
   *
   * @param offGrid whether a single line may leave the cells to be in the very middle
   */
  public static boolean block(Area area, CharSequence text, Overflow overflow, boolean offGrid) {
    Theme theme = area.theme();
    int width = Grid.width(area);
    LineFitter fitter = fitter(theme, width);
    List<String> lines = overflow == Overflow.WORD_WRAP ? fitter.wrap(text) : CellText.lines(text);
    // The last line may do without the blank rows that part it from a next one.
    int spare = theme.isCells() ? 0 : Math.max(0, theme.lineHeight() - theme.font().height());
    int count = Math.min(lines.size(), Math.max(1, (area.height() + spare) / theme.lineHeight()));
    Align align = theme.alignOr(Align.LEFT);
    int top =
        theme.isCells() || align != Align.CENTER
            ? 0
            : Math.max(0, area.height() - count * theme.lineHeight()) / 2;
    boolean whole = true;
    for (int i = 0; i < count; i++) {
      String line = lines.get(i);
      if (!fitter.fits(line) || (i == count - 1 && lines.size() > count)) {
        whole = false;
        line = overflow == Overflow.CLIP ? fitter.clipped(line) : fitter.withEllipsis(line);
      }
      int x =
          offGrid && whole && lines.size() == 1 && align == Align.CENTER
              ? (area.width() - theme.width(line)) / 2
              : Grid.across(area, align.indent(Math.max(0, width - theme.width(line))));
      line(area, line, x, top + i * theme.lineHeight());
    }
    return whole;
  }

  public static LineFitter fitter(Theme theme, int width) {
    Font font = theme.font();
    return theme.isCells()
        ? LineFitter.ofCells(width / theme.letterWidth())
        : new LineFitter(
            width + FontMetrics.of(font).spacing(),
            letter -> font.width(Character.toString(letter)));
  }
}
