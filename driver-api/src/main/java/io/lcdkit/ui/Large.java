package io.lcdkit.ui;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Ink;

/** Draws a view in half the dots each way, and doubles them. */
final class Large extends Part {
  /** Letters are five dots wide, and wider cells would waste the room. */
  private static final int CELL_WIDTH = 6;

  private Bitmap half = new Bitmap(0, 0);
  private final View doubling =
      new Reading<>(Extent.SHARED, area -> half, (area, dots) -> area.draw(doubled(dots), 0, 0));

  Large(View view) {
    super(view);
  }

  /** Returns a bitmap at twice the size, with the steps of its diagonals filled in. */
  static Bitmap doubled(Bitmap small) {
    Bitmap large = small.scaled(2);
    for (int y = 0; y < large.height(); y++) {
      for (int x = 0; x < large.width(); x++) {
        int across = x / 2 + (x % 2 == 0 ? -1 : 1);
        int down = y / 2 + (y % 2 == 0 ? -1 : 1);
        if (small.isDark(across, y / 2)
            && small.isDark(x / 2, down)
            && !small.isDark(across, down)) {
          large.pixel(x, y, Ink.SET);
        }
      }
    }
    return large;
  }

  @Override
  Extent extentAlong(Extent.Axis axis, boolean graphic) {
    return twice(super.extentAlong(axis, graphic), axis, graphic);
  }

  @Override
  Extent extent(Extent.Axis axis, boolean graphic) {
    return twice(super.extent(axis, graphic), axis, graphic);
  }

  @Override
  public void draw(Area area) {
    if (area.isGraphic() && area.rows() >= 2 && area.width() >= 2 * CELL_WIDTH) {
      Area small =
          area.drawn(
              this::drawFlattened, new Geometry(area.width() / 2, area.height() / 2, CELL_WIDTH));
      if (!small.hasOverflowed()) {
        half = small.cells().dots().copy();
        small.cells().drawText(half);
        doubling.draw(area);
        return;
      }
    }
    inner().draw(area);
  }

  private void drawFlattened(Area small) {
    small.flatten();
    inner().draw(small);
  }

  private static Extent twice(Extent own, Extent.Axis axis, boolean graphic) {
    return graphic && axis == Extent.Axis.ROWS
        ? new Extent(
            2 * own.least(), Math.min(Extent.ANY, 2 * own.most()), own.weight(), own.optional())
        : own;
  }
}
