package io.lcdkit.ui.layout;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.paint.Doubling;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Typesetter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A view in larger letters. A theme of cells has none, so there the view's dots are doubled. */
public final class Large extends Wrapper {
  /** Letters are five dots wide, and wider cells would waste the room. */
  private static final int CELL_WIDTH = 6;

  /** The themes to try, from the largest to the one that they were made from. */
  private List<Theme> sizes = List.of();

  /** The last drawing. While the same size gives the same dots, nothing else need be tried. */
  private Bitmap last = new Bitmap(0, 0);

  private int lastSize;
  private @Nullable Area doubled;

  public Large(View view) {
    super(view);
  }

  @Override
  public Extent extent(Measure asked) {
    Extent own = inner.extent(asked);
    Theme theme = asked.theme();
    if (!sizes(theme).isEmpty()) {
      Extent large = inner.extent(asked.withTheme(sizes(theme).get(0)));
      return own.resized(
          asked.forContent() ? large.least() : own.least(), Math.max(own.most(), large.most()));
    }
    return theme.isGraphic() && (asked.isHeight() || asked.forContent())
        ? own.resized(2 * own.least(), 2 * own.most())
        : own;
  }

  @Override
  public void draw(Area area) {
    if (!sizes(area.theme()).isEmpty()) {
      area.draw(inLargestLetters(area), 0, 0);
    } else if (!drawDoubled(area)) {
      area.show(inner);
    }
  }

  private Area inLargestLetters(Area area) {
    List<Theme> themes = sizes(area.theme());
    Area trial = drawn(area, themes.get(lastSize));
    if (!trial.dots().equals(last)) {
      for (lastSize = 0; ; lastSize++) {
        trial = drawn(area, themes.get(lastSize));
        if (!trial.isCut() || lastSize == themes.size() - 1) {
          break;
        }
      }
      last = trial.dots();
    }
    return trial;
  }

  /** Draws the view halfway down a blank area, and notes a cut if it needs more height. */
  private Area drawn(Area area, Theme theme) {
    Area trial = area.blank();
    trial.setTheme(theme);
    Measure asked = Measure.of(trial, Measure.Axis.HEIGHT).withAlongLayout(false);
    if (Layout.extentOf(inner, asked).least() > area.height()) {
      trial.noteCut();
    }
    int used = Math.min(area.height(), Layout.extentOf(inner, asked.aboutContent()).most());
    trial.show(inner, 0, (area.height() - used) / 2, area.width(), used);
    return trial;
  }

  private List<Theme> sizes(Theme theme) {
    if (sizes.isEmpty() || !sizes.get(sizes.size() - 1).equals(theme)) {
      sizes = Typesetter.of(theme).sizes(theme);
      lastSize = 0;
      last = new Bitmap(0, 0);
    }
    return sizes;
  }

  private boolean drawDoubled(Area area) {
    if (!area.isGraphic() || area.rows() < 2 || area.width() < 2 * CELL_WIDTH) {
      return false;
    }
    Area small = area.blank(new Geometry(area.width() / 2, area.height() / 2, CELL_WIDTH));
    small.show(inner);
    if (small.isCut()) {
      return false;
    }
    Bitmap now = small.dots();
    if (doubled == null || !now.equals(last) || !doubled.geometry().equals(area.geometry())) {
      last = now;
      doubled = area.blank();
      doubled.draw(Doubling.of(now, CELL_WIDTH), 0, 0);
    }
    area.draw(doubled, 0, 0);
    return true;
  }
}
