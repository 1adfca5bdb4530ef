package io.lcdkit.ui.dialogs;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Icon;
import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.layout.Layout;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.time.Duration;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An alert's view, with a warning sign and an OK as far as there is room for them. What does not
 * fit shows a part at a time.
 */
public final class AlertView implements View {
  private static final long PART_NANOS = 2_500_000_000L;
  private static final long REST_NANOS = 1_500_000_000;
  private static final long LETTER_NANOS = 300_000_000;
  private static final int MOST_DOTS = 8192;

  /** What the OK takes to each side of the middle. */
  private static final int LETTERS_BESIDE_MIDDLE = 4;

  private final View content;
  private final IntSupplier waiting;

  /** How many parts the timer and the keys have gone on. */
  private int turns;

  /** When this part first showed; null until it has. */
  private @Nullable Duration since;

  /** Creates the view of an alert, behind which some others wait. */
  public AlertView(View content, IntSupplier waiting) {
    this.content = content;
    this.waiting = waiting;
  }

  public View content() {
    return content;
  }

  @Override
  public List<View> children() {
    return List.of(content);
  }

  @Override
  public boolean press(Key key) {
    boolean moves = key == Key.UP || key == Key.DOWN;
    if (moves) {
      turns += key == Key.DOWN ? 1 : -1;
      since = null;
    }
    return moves;
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme().withAlign(Align.CENTER);
    area.setTheme(theme);
    int line = theme.lineHeight();
    int width = Grid.width(area);
    int height = Grid.height(area);
    Extent own = Layout.extentOf(content, Measure.of(area, Measure.Axis.HEIGHT).aboutContent());
    int needed = Math.min(MOST_DOTS, Grid.downAtLeast(area, Math.max(line, own.least())));
    if (needed > height && needed > line && !fitsSmaller(area)) {
      drawInParts(area, needed);
      return;
    }
    if (height - needed < line) {
      drawFilling(area, needed, own.most() >= height ? height : Math.min(height, needed));
      return;
    }
    int button = Math.min(height - needed, Look.of(theme).buttonsHeight(area));
    int free = height - button - needed;
    int sign = free >= line ? Grid.down(area, Math.min(free, Math.max(line, height / 3))) : 0;
    int used = own.most() >= height ? height - button - sign : needed;
    int top = Grid.down(area, (height - button - sign - used) / 2);
    area.show(Views.icon(Icon.WARNING), 0, top, width, sign);
    area.show(part -> drawPart(part, 0, used), 0, top + sign, width, used);
    area.show(this::drawButton, 0, height - button, width, button);
  }

  /** Returns whether the content makes do with less than it asks for, as a large text does. */
  private boolean fitsSmaller(Area area) {
    Area trial = area.blank();
    trial.show(content);
    return !trial.isCut()
        && Layout.extentOf(content, Measure.of(area, Measure.Axis.HEIGHT)).least() <= area.height();
  }

  /** Content that fills the screen gives way to the OK now and then, unless there is one line. */
  private void drawFilling(Area area, int needed, int used) {
    int height = Grid.height(area);
    if (height < 2 * area.theme().lineHeight() || turns % 2 == 0) {
      area.show(
          all -> drawPart(all, 0, used),
          0,
          Grid.down(area, (height - used) / 2),
          Grid.width(area),
          used);
    } else {
      int window = showButton(area);
      Measure asked = Measure.of(area, Measure.Axis.HEIGHT);
      boolean shrinks = Layout.extentOf(content, asked).least() <= window;
      area.show(
          top -> top.show(content, 0, 0, top.width(), shrinks ? window : needed),
          0,
          0,
          Grid.width(area),
          window);
      goOnAfter(area, PART_NANOS / 2);
    }
  }

  /** Longer content passes above the OK. On a single line, the OK follows it. */
  private void drawInParts(Area area, int needed) {
    int line = area.theme().lineHeight();
    boolean oneLine = Grid.height(area) < 2 * line;
    int window = oneLine ? line : showButton(area);
    int parts = (needed + window - 1) / window;
    int part = Math.floorMod(turns, oneLine ? parts + 1 : parts);
    String count = (part + 1) + "/" + parts;
    int room = Grid.width(area) - area.theme().width(count);
    if (!oneLine
        && room >= Grid.width(area) / 2 + LETTERS_BESIDE_MIDDLE * area.theme().letterWidth()) {
      area.write(count, room, Grid.height(area) - line);
    }
    if (part < parts) {
      area.show(some -> drawPart(some, part * window, needed), 0, 0, Grid.width(area), window);
    } else {
      drawButton(area);
      goOnAfter(area, PART_NANOS / 2);
    }
  }

  /** Shows the OK at the bottom, and returns the height of the whole lines above it. */
  private int showButton(Area area) {
    int line = area.theme().lineHeight();
    int height = Grid.height(area);
    int button = Math.min(height - line, Look.of(area.theme()).buttonsHeight(area));
    area.show(this::drawButton, 0, height - button, Grid.width(area), button);
    return (height - button) / line * line;
  }

  /** Draws the content from some way down. If its lines are too long, they move across. */
  private void drawPart(Area area, int from, int height) {
    Area plain = area.blank();
    plain.show(content, 0, -from, area.width(), height);
    View wholeLines = content.align(Align.LEFT);
    int wide =
        plain.isCut()
            ? Math.min(
                MOST_DOTS,
                Layout.extentOf(content, Measure.of(area, Measure.Axis.WIDTH).aboutContent())
                    .least())
            : 0;
    int letter = area.theme().letterWidth();
    int steps = Math.max(0, wide - area.width() + letter - 1) / letter;
    int span = Math.min(MOST_DOTS, area.width() + steps * letter);
    if (steps > 0 && endsInSight(area, wholeLines, from, span, height)) {
      steps = 0;
    }
    long shownFor =
        goOnAfter(area, steps == 0 ? PART_NANOS : 2 * REST_NANOS + steps * LETTER_NANOS);
    int step = (int) Math.min(steps, Math.floorDiv(shownFor - REST_NANOS, LETTER_NANOS) + 1);
    if (step <= 0) {
      area.draw(plain, 0, 0);
    } else {
      area.show(wholeLines, -step * letter, -from, span, height);
    }
    if (steps > 0) {
      area.redrawIn(Duration.ofNanos(LETTER_NANOS - shownFor % LETTER_NANOS));
    }
  }

  /** Returns whether the lines of this part are short, though another part has a long one. */
  private static boolean endsInSight(Area area, View lines, int from, int span, int height) {
    // The inner area keeps this trial from counting as shown when its dots are taken.
    Area trial = area.blank().blank(new Geometry(span, area.height(), area.geometry().cellWidth()));
    trial.show(lines, 0, -from, span, height);
    return trial.dots().crop(area.width(), 0, span - area.width(), area.height()).isBlank();
  }

  /** Has the next part follow when this one has had its time, and returns how long it has had. */
  private long goOnAfter(Area area, long nanos) {
    Duration start = since == null ? area.time() : since;
    long shownFor = area.time().minus(start).toNanos();
    int next = shownFor >= nanos ? turns + 1 : turns;
    area.whenShown(
        () -> {
          since = next == turns ? start : null;
          turns = next;
        });
    area.redrawAt(start.plusNanos(nanos));
    return shownFor;
  }

  private void drawButton(Area row) {
    int more = waiting.getAsInt();
    Look.of(row.theme())
        .buttons(row, List.of(row.theme().word("ok") + (more > 0 ? " +" + more : "")), 0);
  }
}
