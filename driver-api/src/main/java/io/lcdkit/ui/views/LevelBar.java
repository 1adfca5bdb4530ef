package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.look.Look;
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
    Look.of(area.theme()).level(area, now);
  }
}
