package io.lcdkit.ui.layout;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.paint.Doubling;
import io.lcdkit.text.Cursor;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Typesetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A view in larger letters. Where the theme has none, the view's dots are doubled. */
public final class Large extends Wrapper {
  /** Letters are five dots wide, and wider cells would waste the room. */
  private static final int CELL_WIDTH = 6;

  /**
   * The answers of the large views inside another, while that one is at work. Each tries several
   * sizes, so without these the work would multiply with every level.
   */
  private static final ThreadLocal<Answers> ANSWERS = ThreadLocal.withInitial(Answers::new);

  private static final class Answers {
    final Map<Question, Object> known = new HashMap<>();
    boolean open;
  }

  private record Question(Large view, Measure asked, Class<?> answer) {}

  private record Sizes(Theme theme, List<Theme> all) {}

  private record Doubled(Bitmap small, Area large) {}

  private @Nullable Sizes sizes;
  private @Nullable Doubled doubled;

  /** The blank areas that were tried for the last area, to be used again if that is. */
  private final Map<Object, Area> trials = new HashMap<>();

  private @Nullable Area triedFor;
  private @Nullable Theme triedIn;

  public Large(View view) {
    super(view);
  }

  @Override
  public Extent extent(Measure asked) {
    return asked.theme().isGraphic()
        ? once(asked, Extent.class, () -> measured(asked))
        : inner.extent(asked);
  }

  @Override
  public void draw(Area area) {
    if (area.isGraphic()) {
      area.draw(once(Measure.of(area, Measure.Axis.HEIGHT), Area.class, () -> drawn(area)), 0, 0);
    } else {
      area.show(inner);
    }
  }

  private Extent measured(Measure asked) {
    Extent own = inner.extent(asked);
    List<Theme> themes = sizes(asked.theme());
    if (themes.isEmpty()) {
      return asked.isHeight() || asked.forContent()
          ? own.resized(2 * own.least(), 2 * own.most())
          : own;
    }
    if (asked.theme().font().height() > 2 * asked.height()) {
      return own;
    }
    Extent large = inner.extent(asked.withTheme(themes.get(0)));
    return own.resized(
        asked.forContent() ? large.least() : own.least(), Math.max(own.most(), large.most()));
  }

  /** Returns the view in the largest size that holds all of it, halfway down a blank area. */
  private Area drawn(Area area) {
    if (!area.equals(triedFor) || !area.theme().equals(triedIn)) {
      trials.clear();
      triedFor = area;
      triedIn = area.theme();
    }
    List<Theme> themes = sizes(area.theme());
    for (int i = 0; i < themes.size(); i++) {
      Measure asked =
          new Measure(
              Measure.Axis.HEIGHT, themes.get(i), area.width(), area.height(), false, false);
      boolean last = i == themes.size() - 1;
      boolean tooHigh = Layout.extentOf(inner, asked).least() > area.height();
      if (last || !tooHigh) {
        Area trial = trial(area, i, null);
        trial.setTheme(asked.theme());
        int used = Math.min(area.height(), Layout.extentOf(inner, asked.aboutContent()).most());
        trial.show(inner, 0, (area.height() - used) / 2, area.width(), used);
        if (tooHigh) {
          trial.noteCut();
        }
        if (last || !trial.isCut()) {
          return trial;
        }
      }
    }
    return doubledOrPlain(area);
  }

  private Area doubledOrPlain(Area area) {
    if (area.rows() >= 2 && area.width() >= 2 * CELL_WIDTH) {
      Area small =
          trial(area, "small", new Geometry(area.width() / 2, area.height() / 2, CELL_WIDTH));
      small.show(inner);
      if (!small.isCut()) {
        Bitmap dots = small.dots();
        if (doubled == null
            || !doubled.small().equals(dots)
            || doubled.large().width() != area.width()
            || doubled.large().height() != area.height()) {
          doubled = new Doubled(dots, area.blank());
          doubled.large().draw(Doubling.of(dots, CELL_WIDTH), 0, 0);
        }
        return doubled.large();
      }
    }
    Area plain = trial(area, "plain", null);
    plain.show(inner);
    return plain;
  }

  private Area trial(Area area, Object which, @Nullable Geometry size) {
    Area trial = trials.get(which);
    if (trial == null) {
      trial = size == null ? area.blank() : area.blank(size);
      trials.put(which, trial);
    }
    trial.clear();
    trial.setCursor(Cursor.HIDDEN);
    return trial;
  }

  private List<Theme> sizes(Theme theme) {
    if (sizes == null || !sizes.theme().equals(theme)) {
      sizes = new Sizes(theme, Typesetter.of(theme).sizes(theme));
    }
    return sizes.all();
  }

  private <T> T once(Measure asked, Class<T> type, Supplier<T> work) {
    Answers all = ANSWERS.get();
    Map<Question, Object> answers = all.known;
    if (!all.open) {
      all.open = true;
      try {
        return work.get();
      } finally {
        all.open = false;
        answers.clear();
      }
    }
    Question question = new Question(this, asked, type);
    Object answer = answers.get(question);
    if (answer == null) {
      answer = work.get();
      answers.put(question, answer);
    }
    return type.cast(answer);
  }
}
