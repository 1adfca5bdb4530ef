package io.lcdkit.ui;

import io.lcdkit.port.Key;
import java.util.List;
import java.util.function.Consumer;

/**
 * A view of ours, which can also say how much room it needs. By default it stands for those in it.
 */
abstract class Part implements View {
  final List<View> inside;

  Part(View... inside) {
    this.inside = List.of(inside);
  }

  /** Returns the room that a view needs, with what its size in a layout says. */
  static Extent extentAlong(View view, Extent.Axis axis, boolean graphic) {
    return view instanceof Part part ? part.extentAlong(axis, graphic) : Extent.SHARED;
  }

  /** Returns the room that a view needs by its nature. */
  static Extent extent(View view, Extent.Axis axis, boolean graphic) {
    return view instanceof Part part ? part.extent(axis, graphic) : Extent.SHARED;
  }

  /** Visits a view and all in it, even those that are not showing. */
  static void visit(View view, Consumer<View> visitor) {
    visitor.accept(view);
    if (view instanceof Part part) {
      part.inside.forEach(inner -> visit(inner, visitor));
    }
  }

  Extent extentAlong(Extent.Axis axis, boolean graphic) {
    return inside.size() == 1 && wraps()
        ? extentAlong(inner(), axis, graphic)
        : extent(axis, graphic);
  }

  Extent extent(Extent.Axis axis, boolean graphic) {
    int least = 0;
    int most = 0;
    for (View view : inside) {
      Extent extent = extent(view, axis, graphic);
      least = Math.max(least, extent.least());
      most = Math.max(most, extent.most());
    }
    return new Extent(least, most, 1, false);
  }

  /** Returns whether this only changes the look of one view, whose size in a layout then holds. */
  boolean wraps() {
    return true;
  }

  View inner() {
    return inside.get(0);
  }

  @Override
  public boolean press(Key key) {
    return inside.stream().anyMatch(view -> view.press(key));
  }
}
