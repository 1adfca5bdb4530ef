package io.lcdkit.ui.views;

import io.lcdkit.paint.Plots;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.Sparkline;
import java.util.Arrays;

/** Draws a series of values over a whole area: a line in dots, or a column in each cell. */
final class Plot {
  private Plot() {}

  /** Returns how many values an area has room for. */
  static int capacity(Area area) {
    return area.isGraphic() ? Grid.width(area) : area.columns();
  }

  static void draw(Area area, Scale scale, double[] columns) {
    if (area.isGraphic()) {
      // The axis keeps clear of a line of text below it.
      int height = Grid.height(area) - (area.height() < 4 ? 0 : Look.of(area.theme()).clearance());
      area.draw(
          Plots.line(Grid.width(area), height, scale.lowest(), scale.highest(), columns), 0, 0);
    } else {
      new Sparkline(Region.of(area)).showScaled(area, scale.lowest(), scale.highest(), columns);
    }
  }

  /** Returns values stretched or averaged to a count. A gap stays a gap. */
  static double[] resampled(double[] values, int count) {
    double[] result = new double[count];
    for (int i = 0; i < count; i++) {
      if (values.length >= count || values.length == 0) {
        result[i] =
            Arrays.stream(
                    values,
                    (int) ((long) i * values.length / count),
                    (int) ((i + 1L) * values.length / count))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
      } else {
        double at = (double) i * (values.length - 1) / (count - 1);
        double left = values[(int) at];
        double between = left + (values[(int) Math.ceil(at)] - left) * (at - Math.floor(at));
        double nearest = values[(int) Math.round(at)];
        result[i] =
            Double.isFinite(between) ? between : Double.isFinite(nearest) ? nearest : Double.NaN;
      }
    }
    return result;
  }
}
