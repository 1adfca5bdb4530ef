package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * A small chart: one column of cells for each value, as high as the value to the dot. It takes up
 * to seven glyph slots, or eight on a module whose ROM has no solid block.
 *
 * @param region where it shows
 */
public record Sparkline(Region region) {
  /** Shows the latest values that fit, at the right, scaled from their least to their greatest. */
  public void show(Canvas canvas, double... values) {
    DoubleSummaryStatistics range = range(latest(values, region.columns()));
    showScaled(canvas, range.getMin(), range.getMax(), values);
  }

  /**
   * Returns how many values {@link #showFitted} has room for: one for each dot across, or each
   * cell.
   */
  public int capacity(Canvas canvas) {
    return region.columns() * (canvas.isGraphic() ? canvas.geometry().cellWidth() : 1);
  }

  /**
   * Does as {@link #show}, but on a graphic module draws a shaded line with a column for each dot.
   */
  public void showFitted(Canvas canvas, double... values) {
    DoubleSummaryStatistics range = range(latest(values, capacity(canvas)));
    showFittedScaled(canvas, range.getMin(), range.getMax(), values);
  }

  /** Does as {@link #showFitted}, on a fixed scale. */
  public void showFittedScaled(Canvas canvas, double lowest, double highest, double... values) {
    if (!canvas.isGraphic()) {
      showScaled(canvas, lowest, highest, values);
      return;
    }
    requireScale(lowest, highest);
    Bitmap dots = region.newBitmap(canvas);
    double[] shown = latest(values, dots.width());
    int bottom = dots.height() - 1;
    int before = -1;
    for (int i = 0; i < shown.length; i++) {
      int x = dots.width() - shown.length + i;
      double share = Math.min(1, share(shown[i], lowest, highest));
      int y = Double.isNaN(share) ? -1 : bottom - 1 - (int) Math.round(share * (bottom - 2));
      if (y >= 0) {
        dots.line(before < 0 ? x : x - 1, before < 0 ? y : before, x, y, Ink.SET);
        for (int shade = bottom - 2; shade > y && x % 2 == 0; shade -= 2) {
          dots.pixel(x, shade, Ink.SET);
        }
      }
      before = y;
    }
    dots.fillRectangle(0, bottom, dots.width(), 1, Ink.SET);
    region.draw(canvas, dots);
  }

  /**
   * Shows the latest values that fit, on a fixed scale. The lowest is one dot high; NaN is a gap.
   */
  public void showScaled(Canvas canvas, double lowest, double highest, double... values) {
    requireScale(lowest, highest);
    double[] shown = latest(values, region.columns());
    double oneDot = 1.0 / (region.rows() * Glyph.HEIGHT);
    canvas.frame(
        screen -> {
          region.clear(screen);
          for (int i = 0; i < shown.length; i++) {
            double share = share(shown[i], lowest, highest);
            int column = region.column() + region.columns() - shown.length + i;
            Bar.vertical(new Region(column, region.row(), 1, region.rows()))
                .draw(screen, oneDot + share * (1 - oneDot));
          }
        });
  }

  private static void requireScale(double lowest, double highest) {
    if (!(lowest <= highest)) {
      throw new IllegalArgumentException(
          "a scale cannot run from %s to %s".formatted(lowest, highest));
    }
  }

  private static double share(double value, double lowest, double highest) {
    return Math.max(0, (value - lowest) / Math.max(Double.MIN_NORMAL, highest - lowest));
  }

  private static DoubleSummaryStatistics range(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
  }

  private static double[] latest(double[] values, int count) {
    return Arrays.copyOfRange(values, Math.max(0, values.length - count), values.length);
  }
}
