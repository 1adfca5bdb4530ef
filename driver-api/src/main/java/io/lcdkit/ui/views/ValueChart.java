package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import java.util.function.Supplier;

/** A chart of an application's own array, which is copied so that a change within it is seen. */
abstract class ValueChart extends Reading<double[]> {
  private final Supplier<double[]> values;

  ValueChart(Supplier<double[]> values) {
    this.values = requireNonNull(values, "values");
  }

  @Override
  public Extent extent(Measure asked) {
    return Extent.atLeast((asked.isHeight() ? 2 : 1) * asked.unit());
  }

  @Override
  protected double[] read(Area area) {
    return requireNonNullElse(values.get(), new double[0]).clone();
  }
}
