package io.lcdkit.ui.dialogs;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.widget.Align;
import java.time.Duration;

/** The message of a refusal. It wraps where there is room for all of it, and else scrolls. */
public final class Notice implements View {
  private final View wrapped;
  private final View scrolling;

  public Notice(String message) {
    this.wrapped = Views.wrapped(message);
    this.scrolling = Views.scrolling(message);
  }

  /** Returns how long it takes to read a message that may have to scroll through some columns. */
  public static Duration timeFor(String message, int columns) {
    return Duration.ofMillis(2500 + 300L * Math.max(0, message.length() - columns));
  }

  @Override
  public Extent extent(Measure asked) {
    return wrapped.extent(asked.aboutContent());
  }

  @Override
  public void draw(Area area) {
    area.setTheme(area.theme().withAlign(Align.CENTER));
    int line = area.theme().lineHeight();
    if (extent(Measure.of(area, Measure.Axis.HEIGHT)).least() <= area.height()) {
      area.show(wrapped);
    } else {
      area.show(scrolling, 0, Grid.down(area, (area.height() - line) / 2), area.width(), line);
    }
  }
}
