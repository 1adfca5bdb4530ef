package io.lcdkit.ui.views;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A view of one value. It draws only when that, its size or its theme has changed, and else shows
 * the same again.
 */
public abstract class Reading<T> implements View {
  /** A large view tries five sizes. */
  private static final int MOST_KEPT = 6;

  private record Painting(Theme theme, Area area) {}

  private final List<Painting> kept = new ArrayList<>();
  private @Nullable T keptValue;

  /** Returns the value now, which must not change afterwards. */
  protected abstract T read(Area area);

  protected abstract void paint(Area area, T value);

  @Override
  public void draw(Area area) {
    T now = read(area);
    if (!Objects.deepEquals(now, keptValue) || kept.size() > MOST_KEPT) {
      kept.clear();
      keptValue = now;
    }
    for (int i = 0; i < kept.size(); i++) {
      Painting old = kept.get(i);
      if (old.area().width() == area.width()
          && old.area().height() == area.height()
          && old.theme().equals(area.theme())) {
        area.draw(old.area(), 0, 0);
        return;
      }
    }
    Area fresh = area.blank();
    paint(fresh, now);
    kept.add(new Painting(area.theme(), fresh));
    area.draw(fresh, 0, 0);
  }

  /** Returns the extent of a view that is one line high. */
  static Extent oneLine(Measure asked) {
    return asked.isHeight() ? Extent.exactly(asked.unit()) : Extent.atLeast(asked.unit());
  }
}
