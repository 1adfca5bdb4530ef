package io.lcdkit.ui.views;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Typesetter;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A line that goes round and round past a window. A stretch of it is kept as dots, so that a step
 * only copies those, and only the letters of that stretch are ever drawn.
 */
final class Strip implements View {
  /** The dots by which the line can move before more of it must be drawn. */
  private static final int STRETCH = 2048;

  /** A letter may reach into the place of so many of its neighbours. */
  private static final int OVERHANG = 2;

  private final String line;
  private final int lap;

  /** Where each character of the line starts, and then where the last one ends. */
  private final int[] starts;

  private @Nullable Bitmap kept;
  private int keptFrom;
  private int shift;

  Strip(String line, int lap, Theme theme) {
    this.line = line;
    this.lap = lap;
    this.starts = new int[line.length() + 1];
    IntUnaryOperator advance = Typesetter.of(theme).fitter(theme, 0).advance();
    int step = Typesetter.of(theme).stepAcross(theme);
    for (int i = 0; i < line.length(); i++) {
      boolean second = Character.isLowSurrogate(line.charAt(i));
      starts[i + 1] = starts[i] + (second ? 0 : step * advance.applyAsInt(line.codePointAt(i)));
    }
  }

  /** Returns this, to be drawn at once, moved some dots to the left. */
  View movedBy(int dots) {
    shift = dots;
    return this;
  }

  @Override
  public void draw(Area area) {
    int step = Typesetter.of(area.theme()).stepAcross(area.theme());
    if ((step > 1 && shift % step == 0) || area.height() < Glyph.HEIGHT) {
      // On whole cells the module's own letters may show it.
      write(area, shift);
      return;
    }
    if (kept == null
        || shift < keptFrom
        || shift + area.width() > keptFrom + kept.width()
        || kept.height() != area.height()) {
      keptFrom = shift - shift % STRETCH;
      int width = Math.min(STRETCH, lap - keptFrom) + area.width();
      Area stretch =
          area.blank(
              new Geometry(
                  width + area.geometry().cellWidth(), area.height(), area.geometry().cellWidth()));
      write(stretch, keptFrom);
      kept = stretch.dots();
    }
    area.draw(kept, keptFrom - shift, 0, Ink.SET);
  }

  private void write(Area area, int from) {
    for (int left = from;
        left >= from - lap && left > -area.width() - OVERHANG * area.theme().letterWidth();
        left -= lap) {
      int first = boundary(indexAt(left) - OVERHANG);
      int end = boundary(indexAt(left + area.width()) + OVERHANG);
      area.write(line.substring(first, end), starts[first] - left, 0);
    }
  }

  private int indexAt(int x) {
    int found = Arrays.binarySearch(starts, x);
    return found < 0 ? -found - 1 : found;
  }

  private int boundary(int index) {
    int within = Math.max(0, Math.min(line.length(), index));
    return within < line.length() && within > 0 && Character.isLowSurrogate(line.charAt(within))
        ? within - 1
        : within;
  }
}
