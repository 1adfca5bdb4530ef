package io.lcdkit.ui.views;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Language;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.Typesetter;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All of an application's own values across the whole width, with the ends of the scale beside
 * them.
 */
public final class StoredGraph extends ValueChart {
  private final @Nullable Scale fixed;

  public StoredGraph(Supplier<double[]> values, @Nullable Scale fixed) {
    super(values);
    this.fixed = fixed;
  }

  @Override
  protected void paint(Area area, double[] now) {
    Scale scale = fixed == null ? Scale.of(now) : fixed;
    boolean hasRange = fixed != null || Arrays.stream(now).anyMatch(Double::isFinite);
    int left = hasRange ? paintRange(area, scale) : 0;
    area.show(
        plot -> Plot.draw(plot, scale, Plot.resampled(now, Plot.capacity(plot))),
        left,
        0,
        Grid.width(area) - left,
        Grid.height(area));
  }

  /**
   * Writes the ends of the scale where they leave most of the width, and returns the dots that they
   * take.
   */
  private static int paintRange(Area area, Scale scale) {
    Theme small = Typesetter.of(area.theme()).captions(area.theme());
    String high = Language.number(small, scale.label(scale.highest()));
    String low = Language.number(small, scale.label(scale.lowest()));
    int line = small.lineHeight();
    boolean stacked = area.height() >= 2 * line;
    String top = stacked || high.equals(low) ? high : low + "…" + high;
    int width = Math.max(small.width(top), small.width(low));
    if (width > area.width() * 2 / 5 || area.height() < line) {
      return 0;
    }
    area.setTheme(small);
    if (!stacked || !high.equals(low)) {
      area.write(top, width - small.width(top), 0);
    }
    if (stacked) {
      area.write(low, width - small.width(low), Grid.height(area) - line);
    }
    return width + 2 * Look.of(small).clearance();
  }
}
