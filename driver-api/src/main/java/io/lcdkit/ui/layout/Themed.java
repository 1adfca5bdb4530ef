package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.function.UnaryOperator;

/** A view with a theme of its own. */
public final class Themed extends Wrapper {
  private final UnaryOperator<Theme> change;

  public Themed(View view, UnaryOperator<Theme> change) {
    super(view);
    this.change = requireNonNull(change, "change");
  }

  @Override
  public Extent extent(Measure asked) {
    return inner.extent(asked.withTheme(change.apply(asked.theme())));
  }

  @Override
  public void draw(Area area) {
    Theme outer = area.theme();
    area.setTheme(change.apply(outer));
    inner.draw(area);
    area.setTheme(outer);
  }
}
