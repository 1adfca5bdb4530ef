package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Glyph;
import java.util.Arrays;

/**
 * A small chart: one column of cells for each value, as high as the value to the dot. It takes up
 * to seven glyph slots, or eight on a module whose ROM has no solid block.
 *
 * @param region where it shows
 */
public record Sparkline(Region region) {
  /** Shows the latest values that fit, at the right, scaled from their least to their greatest. */
  public void show(Canvas canvas, double... values) {
    double[] finite = Arrays.stream(latest(values)).filter(Double::isFinite).sorted().toArray();
    showScaled(
        canvas,
        finite.length == 0 ? 0 : finite[0],
        finite.length == 0 ? 0 : finite[finite.length - 1],
        values);
  }

  /**
   * Shows the latest values that fit, on a fixed scale. The lowest is one dot high; NaN is a gap.
   */
  public void showScaled(Canvas canvas, double lowest, double highest, double... values) {
    if (!(lowest <= highest)) {
      throw new IllegalArgumentException(
          "a scale cannot run from %s to %s".formatted(lowest, highest));
    }
    double[] shown = latest(values);
    double oneDot = 1.0 / (region.rows() * Glyph.HEIGHT);
    canvas.frame(
        screen -> {
          region.clear(screen);
          for (int i = 0; i < shown.length; i++) {
            double share = (shown[i] - lowest) / Math.max(Double.MIN_NORMAL, highest - lowest);
            int column = region.column() + region.columns() - shown.length + i;
            Bar.vertical(new Region(column, region.row(), 1, region.rows()))
                .draw(screen, oneDot + Math.max(0, share) * (1 - oneDot));
          }
        });
  }

  private double[] latest(double[] values) {
    return Arrays.copyOfRange(values, Math.max(0, values.length - region.columns()), values.length);
  }
}
