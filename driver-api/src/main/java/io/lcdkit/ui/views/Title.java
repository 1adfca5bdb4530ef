package io.lcdkit.ui.views;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Corners;
import io.lcdkit.ui.look.Grid;
import java.util.List;
import java.util.function.Supplier;

/** A heading with a note at its right. On graphic glass it is a bar. */
public final class Title extends Pair {
  public Title(Supplier<?> heading, Supplier<?> note) {
    super(heading, note);
  }

  /** Returns the height of the bar, which has as many dots above its capitals as below. */
  public static int barHeight(Theme theme) {
    int line = heading(theme).lineHeight();
    return theme.isCells() || line <= Glyph.HEIGHT
        ? line
        : line + (line - FontMetrics.of(theme.headingFont()).capHeight()) % 2;
  }

  @Override
  public Extent extent(Measure asked) {
    Theme theme = asked.theme();
    if (asked.isHeight()) {
      return Extent.between(
          heading(theme).lineHeight(), barHeight(theme) + (theme.margin() + 1) / 2);
    }
    Extent text = super.extent(asked.withTheme(heading(theme)));
    return text.resized(text.least() + 2 * theme.margin(), text.most() + 2 * theme.margin());
  }

  @Override
  protected void paint(Area area, List<String> now) {
    Theme theme = area.theme();
    int height = Math.min(area.height(), barHeight(theme));
    int margin = theme.margin();
    area.setTheme(theme.withLineHeight(height));
    area.show(
        line -> paint(line, now.get(0), now.get(1), heading(theme).withLineHeight(height)),
        margin,
        0,
        Grid.across(area, area.width() - 2 * margin),
        height);
    if (area.isGraphic()) {
      Corners.highlight(area, 0, 0, area.width(), height);
    }
  }

  private static Theme heading(Theme theme) {
    return theme.isCells()
        ? theme
        : theme.withFont(theme.headingFont()).withLineHeight(theme.lineHeight());
  }
}
