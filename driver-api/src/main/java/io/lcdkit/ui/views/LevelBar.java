package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.paint.Plots;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Corners;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.Region;
import java.util.function.DoubleSupplier;

/** A level from 0 to 1, in an outline. */
public final class LevelBar extends Reading<Double> {
  private final DoubleSupplier level;

  public LevelBar(DoubleSupplier level) {
    this.level = requireNonNull(level, "level");
  }

  @Override
  public Extent extent(Measure asked) {
    return oneLine(asked);
  }

  @Override
  protected Double read(Area area) {
    return level.getAsDouble();
  }

  @Override
  protected void paint(Area area, Double now) {
    Theme theme = area.theme();
    if (theme.isCells()) {
      Bar.horizontal(Region.of(area)).showFitted(area, now);
      return;
    }
    // On one line it reaches a dot above and below the capitals beside it.
    int capHeight = FontMetrics.of(theme.font()).capHeight();
    int spare = Math.min(area.height() - 1, Math.max(0, theme.lineHeight() - capHeight - 2));
    int height = area.height() - spare;
    Bitmap bar = Plots.level(area.width(), height, height < 5 ? 0 : 2, now);
    area.draw(Corners.rounded(bar), 0, spare / 2);
  }
}
