package io.lcdkit.ui.menus;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.Typesetter;
import io.lcdkit.widget.Align;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One item's edit on a whole screen: its label as a title, and the value as large as fits. */
final class PromptView implements View {
  private static final long TURN_NANOS = 1_500_000_000;

  /** The words that last showed, when they did, and when the label's first turn with them is. */
  private record Shown(MenuLine.Words words, Duration time, long labelAt) {}

  private @Nullable Shown shown;
  private final MenuLine.Scroller scroller = new MenuLine.Scroller();
  private MenuLine.Words words = new MenuLine.Words("", "", 0, 0);
  private final View title = Views.title(() -> words.label(), "").align(Align.CENTER);
  private final View longTitle = Views.scrolling(() -> words.label());
  private final View value = Views.text(() -> words.value()).large().align(Align.CENTER);

  /** Returns this, to be drawn at once with some words. */
  View of(MenuLine.Words now) {
    words = now;
    return this;
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme();
    int line = theme.lineHeight();
    int width = Grid.width(area);
    int top = Math.min(Look.of(theme).titleHeight(theme), Grid.height(area) - line);
    if (top < line) {
      area.show(onOneLine(area), 0, Grid.down(area, Math.max(0, top) / 2), width, line);
      return;
    }
    boolean titleFits =
        Typesetter.of(theme).heading(theme).width(words.label()) <= width - 2 * theme.margin();
    area.show(titleFits ? title : longTitle, 0, 0, area.width(), top);
    int free = Grid.height(area) - top;
    if (theme.width(words.value()) <= width) {
      int height = area.isGraphic() ? Math.min(free, 2 * line) : line;
      area.show(value, 0, top + Grid.down(area, (free - height) / 2), width, height);
    } else {
      MenuLine.Words alone = new MenuLine.Words("", words.value(), words.from(), words.to());
      area.show(
          new MenuLine(alone, MenuLine.Mark.BAR, scroller),
          0,
          top + Grid.down(area, (free - line) / 2),
          width,
          line);
    }
  }

  /** Where the two do not fit, the label shows first, and again whenever the keys have rested. */
  private View onOneLine(Area area) {
    Duration time = area.time();
    long now = time.toNanos();
    long labelAt =
        shown == null || !area.absenceSince(shown.time()).isZero()
            ? now
            : shown.words().equals(words) ? shown.labelAt() : now + 2 * TURN_NANOS;
    Shown next = new Shown(words, time, labelAt);
    area.whenShown(() -> shown = next);
    boolean fits = area.theme().width(" " + words.label() + " " + words.value()) <= area.width();
    boolean labelsTurn = !fits && now >= labelAt && (now - labelAt) / TURN_NANOS % 3 == 0;
    MenuLine.Words line =
        fits ? words : new MenuLine.Words("", words.value(), words.from(), words.to());
    return labelsTurn && !words.label().isEmpty()
        ? Views.text(words.label())
        : new MenuLine(line, MenuLine.Mark.BAR, scroller);
  }
}
