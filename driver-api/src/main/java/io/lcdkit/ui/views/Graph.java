package io.lcdkit.ui.views;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.View;
import io.lcdkit.ui.layout.Wrapper;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A value's history over a span of time, which it samples even while it is not showing. */
public final class Graph extends Reading<double[]> {
  /** One for each dot of the widest common glass. */
  private static final int SAMPLES = 240;

  private final DoubleSupplier value;
  private final long sampleNanos;
  private final @Nullable Scale scale;

  /** Twice the span, since the oldest column starts before it. */
  private final double[] samples = new double[2 * SAMPLES];

  private long latest = -1;
  private @Nullable RuntimeException failure;

  public static View of(DoubleSupplier value, Duration span, @Nullable Scale scale) {
    return new Wrapper(new Graph(value, span, scale)) {
      @Override
      public void draw(Area area) {
        // Showing it makes it known to the Ui, even if a user's view calls this directly.
        area.show(inner);
      }
    };
  }

  private Graph(DoubleSupplier value, Duration span, @Nullable Scale scale) {
    this.value = value;
    this.sampleNanos = span.toNanos() / SAMPLES;
    this.scale = scale;
    Arrays.fill(samples, Double.NaN);
  }

  /** Takes the sample that is due, which also stands for any that were missed. */
  @Override
  public void tick(Duration time) {
    long due = time.toNanos() / sampleNanos;
    if (due > latest) {
      double sample = Double.NaN;
      try {
        failure = null;
        sample = value.getAsDouble();
      } catch (RuntimeException e) {
        failure = e;
      }
      for (long at = latest < 0 ? due : Math.max(latest + 1, due - samples.length);
          at <= due;
          at++) {
        samples[(int) (at % samples.length)] = sample;
      }
      latest = due;
    }
  }

  @Override
  protected double[] read(Area area) {
    tick(area.time());
    if (failure != null) {
      throw failure;
    }
    return columns(Plot.capacity(area));
  }

  @Override
  protected void paint(Area area, double[] columns) {
    Plot.draw(area, scale == null ? Scale.of(columns) : scale, columns);
  }

  /**
   * Averages the samples of each column. Columns keep their samples as they move, so nothing
   * shimmers.
   */
  private double[] columns(int count) {
    double[] columns = new double[count];
    long lastColumn = ((latest + 1) * count - 1) / SAMPLES;
    for (int x = 0; x < count; x++) {
      long column = lastColumn - (count - 1 - x);
      long first = Math.min(latest, Math.floorDiv(column * SAMPLES, count));
      long end =
          Math.min(latest + 1, Math.max(first + 1, Math.floorDiv((column + 1) * SAMPLES, count)));
      double sum = 0;
      int finite = 0;
      for (long at = Math.max(0, first); at < end; at++) {
        double sample = samples[(int) (at % samples.length)];
        sum += Double.isFinite(sample) ? sample : 0;
        finite += Double.isFinite(sample) ? 1 : 0;
      }
      // Rounded, so that a steady value gives equal columns whatever their sums.
      columns[x] = (float) (sum / finite);
    }
    return columns;
  }
}
