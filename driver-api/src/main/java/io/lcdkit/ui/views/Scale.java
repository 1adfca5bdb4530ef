package io.lcdkit.ui.views;

import io.lcdkit.paint.Plots;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** The values at the bottom and the top of a chart. */
public record Scale(double lowest, double highest) {
  private static final String PREFIXES = "kMGT";

  /** Returns a scale that a user has given. */
  public static Scale fixed(double lowest, double highest) {
    if (!(lowest < highest)) {
      throw new IllegalArgumentException(
          "a scale cannot run from %s to %s".formatted(lowest, highest));
    }
    return new Scale(lowest, highest);
  }

  /** Returns the scale from the least to the greatest of some values. */
  static Scale of(double[] values) {
    DoubleSummaryStatistics range = Plots.range(values);
    return new Scale(range.getMin(), range.getMax());
  }

  /** Returns a scale whose labels have a digit more. */
  Scale finer() {
    return new Scale(highest - (highest - lowest) / 10, highest);
  }

  /** Returns a value in few digits, but enough to tell the two ends of this scale apart. */
  String label(double value) {
    double span = highest > lowest ? highest - lowest : Math.abs(highest);
    double largest = Math.max(Math.abs(lowest), Math.abs(highest));
    if (!(largest < 1e15) || (span > 0 && span < 1e-4)) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    int thousands = largest < 10_000 || span < 1000 ? 0 : (int) Math.log10(largest) / 3;
    double unit = Math.pow(1000, thousands);
    int decimals =
        span == 0 ? 0 : Math.max(0, Math.min(4, (int) Math.ceil(Math.log10(5 * unit / span))));
    return BigDecimal.valueOf(value / unit)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + (thousands == 0 || value == 0 ? "" : PREFIXES.substring(thousands - 1, thousands));
  }
}
