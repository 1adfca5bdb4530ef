package io.lcdkit.ui;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.port.Key;
import io.lcdkit.widget.Region;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Views above or beside one another. */
final class Layout extends Part {
  private final Extent.Axis axis;

  /** The last division, which holds for as long as the area is the same. */
  private int[] sizes = {};

  private @Nullable Geometry dividedFor;

  Layout(Extent.Axis axis, View... parts) {
    super(parts);
    this.axis = axis;
  }

  @Override
  boolean wraps() {
    return false;
  }

  @Override
  Extent extent(Extent.Axis asked, boolean graphic) {
    if (asked != axis) {
      return super.extent(asked, graphic);
    }
    List<Extent> parts = extents(graphic);
    int least = parts.stream().filter(part -> !part.optional()).mapToInt(Extent::least).sum();
    return new Extent(
        least, Math.min(Extent.ANY, parts.stream().mapToInt(Extent::most).sum()), 1, false);
  }

  @Override
  public void draw(Area area) {
    boolean down = axis == Extent.Axis.ROWS;
    if (!area.geometry().equals(dividedFor)) {
      sizes = Extent.divide(extents(area.isGraphic()), down ? area.rows() : area.columns());
      dividedFor = area.geometry();
    }
    int at = 0;
    for (int i = 0; i < sizes.length; at += sizes[i++]) {
      if (sizes[i] > 0) {
        area.show(
            inside.get(i),
            down
                ? new Region(0, at, area.columns(), sizes[i])
                : new Region(at, 0, sizes[i], area.rows()));
      }
    }
  }

  @Override
  public boolean press(Key key) {
    // A view that has been left out takes no key.
    return IntStream.range(0, inside.size())
        .anyMatch(i -> (sizes.length == 0 || sizes[i] > 0) && inside.get(i).press(key));
  }

  private List<Extent> extents(boolean graphic) {
    return inside.stream().map(view -> extentAlong(view, axis, graphic)).toList();
  }
}
