package io.lcdkit.ui.look;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.paint.LineFitter;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Overflow;
import java.util.List;

/** Measures and sets text in a theme's letters, which are cells or a font. */
public abstract sealed class Typesetter permits CellTypesetter, FontTypesetter {
  public static Typesetter of(Theme theme) {
    return Look.of(theme).typesetter();
  }

  /** Returns the dots that the longest line of a text takes. */
  public abstract int width(Theme theme, CharSequence text);

  public abstract LineFitter fitter(Theme theme, int width);

  /** Sets one line, whose corner may be anywhere. */
  public abstract void line(Area area, CharSequence text, int x, int y);

  /** Returns what a position across is a multiple of. */
  public abstract int stepAcross(Theme theme);

  public abstract int stepDown(Theme theme);

  /** Returns the theme that writes in the heading font. */
  public abstract Theme heading(Theme theme);

  /** Returns the theme that writes the labels of charts. */
  public abstract Theme captions(Theme theme);

  /**
   * Returns the theme in all its sizes, from the largest to its own. It has none if its letters
   * have only one size.
   */
  public abstract List<Theme> sizes(Theme theme);

  /**
   * Fills an area with text, and returns whether all of it fitted.
   *
   * @param offGrid whether a single line may leave the cells to be in the very middle
   */
  public boolean block(Area area, CharSequence text, Overflow overflow, boolean offGrid) {
    Theme theme = area.theme();
    int width = Grid.width(area);
    LineFitter fitter = fitter(theme, width);

    // The last line may do without the blank rows that part it from a next one.
    int spare = Math.max(0, theme.lineHeight() - theme.font().height());
    int room = Math.max(1, (area.height() + spare) / theme.lineHeight());
    boolean wraps = overflow == Overflow.WORD_WRAP;
    CharSequence start = inSight(text.toString(), room + 1, width, wraps);
    List<String> lines = wraps ? fitter.wrap(start) : CellText.lines(start);
    int count = Math.min(lines.size(), room);
    Align align = theme.alignOr(Align.LEFT);
    int top =
        !Look.of(theme).centres() || align != Align.CENTER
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

  /**
   * Returns enough of a text to fill some lines. A letter takes at least two dots, so a character
   * for each dot leaves plenty for accents and for spaces that a line break swallows.
   */
  private static CharSequence inSight(String text, int lines, int width, boolean wraps) {
    int longest = (wraps ? lines : 1) * (width + 64);
    if (text.length() <= longest) {
      return text;
    }
    StringBuilder start = new StringBuilder();
    for (int from = 0, line = 0; from < text.length() && line < lines; line++) {
      int end = text.indexOf('\n', from) + 1;
      end = end == 0 ? text.length() : end;
      int kept = Math.min(end, from + longest);
      // What follows a carriage return is written over the start of its line.
      int over = text.indexOf('\r', kept);
      boolean whole = kept == end || (over >= 0 && over < end - 2);
      start.append(text, from, whole ? end : kept).append(whole ? "" : "\n");
      from = end;
    }
    return start;
  }
}
