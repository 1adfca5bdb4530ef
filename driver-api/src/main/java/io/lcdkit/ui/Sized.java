package io.lcdkit.ui;

import java.util.function.UnaryOperator;

/** A view with another size in its layout. */
final class Sized extends Part {
  private final UnaryOperator<Extent> change;

  Sized(View view, UnaryOperator<Extent> change) {
    super(view);
    this.change = change;
  }

  @Override
  Extent extentAlong(Extent.Axis axis, boolean graphic) {
    return change.apply(extentAlong(inner(), axis, graphic));
  }

  @Override
  public void draw(Area area) {
    inner().draw(area);
  }
}
