package io.lcdkit.ui.look;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Ink;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.paint.LineFitter;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Sets text in a font, at any dot. */
final class FontTypesetter extends Typesetter {
  private static final int LARGEST_CAPITAL = 64;

  /** One for each font, so that themes which have been enlarged alike are equal. */
  private static final Map<Font, Font> DOUBLED = Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public int width(Theme theme, CharSequence text) {
    return Math.max(0, theme.font().width(text) - FontMetrics.of(theme.font()).spacing());
  }

  @Override
  public LineFitter fitter(Theme theme, int width) {
    Font font = theme.font();
    int[] known = new int[128];
    return new LineFitter(
        width + FontMetrics.of(font).spacing(),
        letter -> {
          if (letter >= known.length) {
            return font.width(Character.toString(letter));
          }
          known[letter] =
              known[letter] > 0 ? known[letter] : font.width(Character.toString(letter));
          return known[letter];
        });
  }

  @Override
  public void line(Area area, CharSequence text, int x, int y) {
    Theme theme = area.theme();
    Bitmap dots = new Bitmap(area.width(), theme.lineHeight());
    int offset =
        FontMetrics.of(theme.font())
            .offsetIn(Math.min(theme.lineHeight(), area.height() - Math.max(0, y)));
    dots.text(theme.font(), CellText.oneLine(text), x, offset, Ink.SET);
    area.draw(dots, 0, y, Ink.SET);
  }

  @Override
  public int stepAcross(Theme theme) {
    return 1;
  }

  @Override
  public int stepDown(Theme theme) {
    return 1;
  }

  @Override
  public Theme heading(Theme theme) {
    return theme.withFont(theme.headingFont()).withLineHeight(theme.lineHeight());
  }

  @Override
  public Theme captions(Theme theme) {
    return theme.withFont(theme.smallFont()).withLineHeight(1);
  }

  @Override
  public List<Theme> sizes(Theme theme) {
    List<Theme> sizes = new ArrayList<>();
    for (Font font : largerFonts(theme)) {
      sizes.add(theme.withFont(font).withHeadingFont(font).withLineHeight(1));
    }
    sizes.add(theme);
    return sizes;
  }

  private static List<Font> largerFonts(Theme theme) {
    int capital = FontMetrics.of(theme.font()).capHeight();
    if (capital >= 5 && 2 * capital <= LARGEST_CAPITAL && theme.font().equals(Font.sans(capital))) {
      return List.of(
          Font.sans(2 * capital),
          Font.sans(capital * 5 / 3),
          Font.sansBold(capital + 2),
          theme.headingFont());
    }
    return 2 * theme.font().height() <= Font.MAX_SIZE
        ? List.of(DOUBLED.computeIfAbsent(theme.font(), font -> font.scaled(2)))
        : List.of();
  }
}
