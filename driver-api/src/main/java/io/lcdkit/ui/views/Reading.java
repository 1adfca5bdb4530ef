package io.lcdkit.ui.views;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A view of one value. It draws only when that, its size or its theme has changed, and else shows
 * the same again.
 */
public abstract class Reading<T> implements View {
  private @Nullable T lastValue;
  private @Nullable Theme lastTheme;
  private @Nullable Area last;

  /** Returns the value now, which must not change afterwards. */
  protected abstract T read(Area area);

  protected abstract void paint(Area area, T value);

  @Override
  public void draw(Area area) {
    T now = read(area);
    if (last == null
        || last.width() != area.width()
        || last.height() != area.height()
        || !area.theme().equals(lastTheme)
        || !Objects.deepEquals(now, lastValue)) {
      Area fresh = area.blank();
      paint(fresh, now);
      last = fresh;
      lastValue = now;
      lastTheme = area.theme();
    }
    area.draw(last, 0, 0);
  }

  /** Returns the extent of a view that is one line high. */
  static Extent oneLine(Measure asked) {
    return asked.isHeight() ? Extent.exactly(asked.unit()) : Extent.atLeast(asked.unit());
  }
}
