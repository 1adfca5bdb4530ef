package io.lcdkit.ui.layout;

import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Grid;

/**
 * A view with its dots inverted, and a margin at each side. A character module shows it as it is.
 */
public final class Inverted extends Wrapper {
  public Inverted(View view) {
    super(view);
  }

  @Override
  public Extent extent(Measure asked) {
    int margins = 2 * asked.theme().margin();
    Extent own = inner.extent(asked.withWidth(asked.width() - margins));
    return asked.isHeight() ? own : own.resized(own.least() + margins, own.most() + margins);
  }

  @Override
  public void draw(Area area) {
    int margin = Math.min(area.theme().margin(), (area.width() - 1) / 2);
    area.show(inner, margin, 0, Grid.across(area, area.width() - 2 * margin), Grid.height(area));
    if (area.isGraphic()) {
      area.fill(0, 0, area.width(), area.height(), Ink.XOR);
    }
  }
}
