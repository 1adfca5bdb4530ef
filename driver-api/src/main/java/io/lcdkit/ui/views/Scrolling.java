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
 * changes, unless it keeps changing.
 */
public final class Scrolling implements View {
  private static final long REST_NANOS = 1_500_000_000;
  private static final long CELL_NANOS = 300_000_000;
  private static final long DOT_NANOS = 40_000_000;

  /** The letters between the end of the text and its next start. */
  private static final int GAP = 3;

  /** After this long off the screen, the text starts again. */
  private static final Duration ABSENCE = Duration.ofSeconds(1);

  /** A line whose changes have cut short so many laps in a row goes on from then. */
  private static final int MOST_RESTARTS = 2;

  /** Two texts are one line that has changed if they start or end with so many letters alike. */
  private static final int ALIKE = 3;

  private static final int ENDS = 32;

  /** A text in its place. */
  private record Setting(String text, Theme theme, int width, String line, int length) {
    boolean isOf(String text, Theme theme, int width) {
      return this.width == width && this.text.equals(text) && this.theme.equals(theme);
    }

    int lap() {
      return length + GAP * theme.letterWidth();
    }

    int stride() {
      return theme.isGraphic() ? 1 : theme.letterWidth();
    }

    long stepNanos() {
      return theme.isGraphic() ? DOT_NANOS : CELL_NANOS;
    }

    long lapNanos() {
      return REST_NANOS + (lap() / stride() - 1) * stepNanos();
    }

    boolean resembles(Setting other) {
      String one = withoutFigures(line);
      String two = withoutFigures(other.line);
      return one.equals(two)
          || one.regionMatches(0, two, 0, ALIKE)
          || one.regionMatches(one.length() - ALIKE, two, two.length() - ALIKE, ALIKE);
    }
  }

  /**
   * How far a line has got.
   *
   * @param since when its lap began
   * @param changed when its setting last changed
   * @param restarts how many laps in a row have been cut short by a change
   */
  private record Run(Setting setting, long since, long changed, int restarts) {
    Run at(long now, Setting next) {
      long lap = setting.lapNanos();
      long start = now - (now - since) % lap;
      if (setting.isOf(next.text(), next.theme(), next.width())) {
        return start == since ? this : new Run(setting, start, changed, restarts);
      }
      int cutShort = now - changed < lap && next.resembles(setting) ? restarts + 1 : 0;
      return new Run(next, cutShort > MOST_RESTARTS ? start : now, now, cutShort);
    }
  }

  private final Supplier<?> text;
  private final View still;
  private @Nullable Setting measured;
  private @Nullable Strip strip;
  private @Nullable Run shown;
  private Duration lastShown = Duration.ZERO;

  public Scrolling(Supplier<?> text) {
    this.text = requireNonNull(text, "text");
    this.still = Views.text(() -> measured == null ? "" : measured.line());
  }

  @Override
  public Extent extent(Measure asked) {
    return asked.isHeight() || !asked.forContent()
        ? Reading.oneLine(asked)
        : Extent.exactly(asked.theme().width(Texts.line(text)));
  }

  @Override
  public void draw(Area area) {
    Setting setting = settingIn(area);
    Duration time = area.time();
    long now = time.toNanos();
    Run run =
        shown == null || area.absenceSince(lastShown).compareTo(ABSENCE) > 0
            ? new Run(setting, now, now, 0)
            : shown.at(now, setting);
    area.whenShown(
        () -> {
          shown = run;
          lastShown = time;
        });
    if (setting.length() <= setting.width()) {
      still.draw(area);
      return;
    }
    long step = setting.stepNanos();
    long moving = (now - run.since()) % setting.lapNanos() - REST_NANOS;
    int shift = moving < 0 ? 0 : (int) (1 + moving / step) * setting.stride();
    strip = strip == null ? new Strip(setting.line(), setting.lap(), area.theme()) : strip;
    area.show(
        strip.movedBy(shift),
        0,
        0,
        setting.width(),
        Math.min(area.height(), area.theme().lineHeight()));
    area.redrawAt(time.plusNanos(moving < 0 ? -moving : step - moving % step));
  }

  private Setting settingIn(Area area) {
    String now = Texts.of(text);
    Theme theme = area.theme();
    int width = Grid.width(area);
    if (measured == null || !measured.isOf(now, theme, width)) {
      String line = Texts.line(now);
      strip = null;
      measured = new Setting(now, theme, width, line, theme.width(line));
    }
    return measured;
  }

  /** Returns the two ends of a line, without their digits. */
  private static String withoutFigures(String line) {
    StringBuilder ends = new StringBuilder();
    for (int i = 0;
        i < line.length();
        i = i == ENDS ? Math.max(i + 1, line.length() - ENDS) : i + 1) {
      if (!Character.isDigit(line.charAt(i))) {
        ends.append(line.charAt(i));
      }
    }
    return ends.toString();
  }
}
