package io.lcdkit.ui.views;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.Typesetter;
import java.util.function.Supplier;

/** A heading with a note at its right. On graphic glass it is a bar. */
public final class Title extends Pair {
  public Title(Supplier<?> heading, Supplier<?> note) {
    super(heading, note);
  }

  @Override
  public Extent extent(Measure asked) {
    Theme theme = asked.theme();
    if (asked.isHeight()) {
      return Extent.between(
          Typesetter.of(theme).heading(theme).lineHeight(),
          Look.of(theme).titleHeight(theme) + (theme.margin() + 1) / 2);
    }
    Extent text = super.extent(asked.withTheme(Typesetter.of(theme).heading(theme)));
    return text.resized(text.least() + 2 * theme.margin(), text.most() + 2 * theme.margin());
  }

  @Override
  protected void paint(Area area, String[] now) {
    Theme theme = area.theme();
    int height = Math.min(area.height(), Look.of(theme).titleHeight(theme));
    int margin = theme.margin();
    area.setTheme(theme.withLineHeight(height));
    area.show(
        line ->
            paint(line, now[0], now[1], Typesetter.of(theme).heading(theme).withLineHeight(height)),
        margin,
        0,
        Grid.across(area, area.width() - 2 * margin),
        height);
    if (area.isGraphic()) {
      Look.of(theme).highlight(area, 0, 0, area.width(), height);
    }
  }
}
