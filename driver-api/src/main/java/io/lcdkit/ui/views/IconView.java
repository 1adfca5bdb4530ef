package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Icon;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.util.Optional;
import java.util.function.Supplier;

/** An icon as large as suits its place, or on a character module one cell. */
public final class IconView extends Reading<Optional<Icon>> {
  private static final int SMALLEST = 8;
  private static final int LARGEST = 48;

  private final Supplier<Icon> icon;

  public IconView(Supplier<Icon> icon) {
    this.icon = requireNonNull(icon, "icon");
  }

  @Override
  public Extent extent(Measure asked) {
    int unit = asked.unit();
    if (asked.isHeight()) {
      // Beside other views it can be as high as they are, but makes them no higher.
      boolean grows = asked.theme().isGraphic() && (asked.alongLayout() || asked.forContent());
      return Extent.between(unit, grows ? Math.max(unit, LARGEST + LARGEST / 6) : unit);
    }
    if (!asked.theme().isGraphic()) {
      return Extent.between(unit, 2 * unit);
    }
    int side = side(Math.max(SMALLEST, asked.width() * 3 / 10), asked.height());
    return Extent.exactly(side + Look.of(asked.theme()).iconGap());
  }

  @Override
  protected Optional<Icon> read(Area area) {
    return Optional.ofNullable(icon.get());
  }

  @Override
  protected void paint(Area area, Optional<Icon> now) {
    if (now.isEmpty()) {
      return;
    }
    Align align = area.theme().alignOr(Align.CENTER);
    if (area.isGraphic() && Math.min(area.width(), area.height()) >= SMALLEST) {
      int side = side(area.width(), area.height());
      area.draw(
          now.get().render(side), align.indent(area.width() - side), (area.height() - side) / 2);
    } else {
      area.put(align.indent(area.columns() - 1), (area.rows() - 1) / 2, now.get().glyph());
    }
  }

  /** Leaves a little free above and below. */
  private static int side(int width, int height) {
    return Math.max(SMALLEST, Math.min(LARGEST, Math.min(width, height - Math.max(2, height / 8))));
  }
}
