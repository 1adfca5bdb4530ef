package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A line that scrolls if it does not fit. It rests at its start, and goes back there when it
 * changes.
 */
public final class Scrolling implements View {
  private static final long REST_NANOS = 1_500_000_000;
  private static final long CELL_NANOS = 300_000_000;
  private static final long DOT_NANOS = 40_000_000;

  /** The letters between the end of the text and its next start. */
  private static final int GAP = 3;

  /** After this long off the screen, the text starts again. */
  private static final Duration ABSENCE = Duration.ofSeconds(1);

  private record Setting(String text, int width, Theme theme) {}

  private final Supplier<?> text;
  private final View still;
  private @Nullable Setting setting;
  private String line = "";
  private int length;
  private long since;
  private Duration lastDrawn = Duration.ZERO;

  public Scrolling(Supplier<?> text) {
    this.text = requireNonNull(text, "text");
    this.still = Views.text(() -> line);
  }

  @Override
  public Extent extent(Measure asked) {
    return asked.isHeight() || !asked.forContent()
        ? Reading.oneLine(asked)
        : Extent.exactly(asked.theme().width(Texts.line(text)));
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme();
    Setting now = new Setting(Texts.of(text), Grid.width(area), theme);
    long nanos = area.time().toNanos();
    if (!now.equals(setting) || area.absenceSince(lastDrawn).compareTo(ABSENCE) > 0) {
      setting = now;
      line = Texts.line(now::text);
      length = theme.width(line);
      since = nanos;
    }
    lastDrawn = area.time();
    if (length <= now.width()) {
      still.draw(area);
      return;
    }
    int stride = area.isGraphic() ? 1 : theme.letterWidth();
    long step = area.isGraphic() ? DOT_NANOS : CELL_NANOS;
    int lap = length + GAP * theme.letterWidth();
    long moving = (nanos - since) % (REST_NANOS + (lap / stride - 1) * step) - REST_NANOS;
    int shift = moving < 0 ? 0 : (int) (1 + moving / step) * stride;
    area.show(
        row -> {
          row.write(line, -shift, 0);
          row.write(line, lap - shift, 0);
        },
        0,
        0,
        now.width(),
        Math.min(area.height(), theme.lineHeight()));
    area.redrawAt(area.time().plusNanos(moving < 0 ? -moving : step - moving % step));
  }
}
