package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.widget.Align;
import java.util.function.Supplier;

/** A bitmap, which a graphic module enlarges by whole steps. */
public final class Image extends Reading<Bitmap> {
  private final Supplier<Bitmap> picture;

  public Image(Supplier<Bitmap> picture) {
    this.picture = requireNonNull(picture, "picture");
  }

  @Override
  public Extent extent(Measure asked) {
    if (!asked.forContent()) {
      return super.extent(asked);
    }
    Bitmap now = now();
    return Extent.atLeast(asked.isHeight() ? now.height() : now.width());
  }

  @Override
  protected Bitmap read(Area area) {
    return now().copy();
  }

  @Override
  protected void paint(Area area, Bitmap now) {
    int factor =
        Math.min(
            area.width() / Math.max(1, now.width()), area.height() / Math.max(1, now.height()));
    Bitmap shown = !area.isGraphic() || factor < 2 ? now : now.scaled(factor);
    int x = area.theme().alignOr(Align.CENTER).indent(area.width() - shown.width());
    int y = (area.height() - shown.height()) / 2;
    // On whole cells, a picture takes the fewest glyph slots.
    area.draw(
        shown,
        area.isGraphic() ? x : Grid.across(area, x),
        area.isGraphic() ? y : Grid.down(area, y));
  }

  private Bitmap now() {
    return requireNonNullElse(picture.get(), new Bitmap(0, 0));
  }
}
