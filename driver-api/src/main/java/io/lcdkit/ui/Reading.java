package io.lcdkit.ui;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view of one value. It draws only when that or its area has changed, and else shows the same
 * again.
 */
final class Reading<T> extends Part {

  private final Function<Area, T> value;
  private final BiConsumer<Area, T> drawing;
  private final Extent height;
  private @Nullable T lastValue;
  private @Nullable Area last;

  Reading(Extent height, Function<Area, T> value, BiConsumer<Area, T> drawing) {
    this.height = height;
    this.value = value;
    this.drawing = drawing;
  }

  @Override
  Extent extent(Extent.Axis axis, boolean graphic) {
    return axis == Extent.Axis.ROWS ? height : Extent.SHARED;
  }

  @Override
  public void draw(Area area) {
    T now = value.apply(area);
    if (last == null
        || !last.geometry().equals(area.geometry())
        || !Objects.deepEquals(now, lastValue)) {
      Area fresh = area.blank();
      drawing.accept(fresh, now);
      last = fresh;
      lastValue = now;
    }
    area.paste(last, 0, 0);
  }
}
