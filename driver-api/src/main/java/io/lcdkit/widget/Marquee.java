package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Looks;
import io.lcdkit.engine.compose.RunningText;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;
import io.lcdkit.port.Ticker;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A line of text that runs leftwards through a region. Text that fits stands still.
 *
 * <pre>{@code
 * try (Ticker running = new Marquee(Region.ofRow(lcd, 1), news).start(lcd, step)) {
 *   ...
 * }
 * }</pre>
 */
public final class Marquee {
  private static final int GAP = 3;

  private final Region region;
  private final int[] cells;

  /** Creates a marquee. Line breaks in the text count as spaces. */
  public Marquee(Region region, CharSequence text) {
    this.region = region;
    this.cells = CellText.joined(text);
  }

  /** Shows the text as it stands after some steps, for an application that keeps its own time. */
  public void show(Canvas canvas, long steps) {
    region.fill(canvas, List.of(new String(window(steps), 0, region.columns())));
  }

  /** Does as {@link #show}, but on a graphic module each step is one dot. */
  public void showFitted(Canvas canvas, long steps) {
    int width = canvas.geometry().cellWidth();
    int shift = Math.floorMod(steps, width);
    if (!canvas.isGraphic() || fits() || shift == 0) {
      show(canvas, canvas.isGraphic() ? Math.floorDiv(steps, width) : steps);
      return;
    }
    Bitmap dots = region.newBitmap(canvas);
    for (int x = 0; x <= region.columns(); x++) {
      dots.draw(
          Looks.of(cell(Math.floorDiv(steps, width) + x), width), x * width - shift, 0, Ink.SET);
    }
    region.draw(canvas, dots);
  }

  /** Returns the steps after which {@link #showFitted} is back at the start; 0 if the text fits. */
  public int fittedSteps(Canvas canvas) {
    return fits()
        ? 0
        : (cells.length + GAP) * (canvas.isGraphic() ? canvas.geometry().cellWidth() : 1);
  }

  /**
   * Shows the text, and moves it one cell each period until the result or the display is closed. It
   * keeps the style that it starts in, and stays on the glass when the screen is cleared around it.
   */
  public Ticker start(Display display, Duration period) {

    if (fits()) {
      show(display, 0);
      return () -> {};
    }
    Ticker ticker = display.animate(period, new Run());
    try {
      show(display, 0);
      return ticker;
    } catch (RuntimeException e) {
      ticker.close();
      throw e;
    }
  }

  private int[] window(long steps) {
    int[] window = new int[region.columns()];
    Arrays.setAll(window, x -> cell(fits() ? x : steps + x));
    return window;
  }

  private int cell(long place) {
    long at = fits() ? place : Math.floorMod(place, cells.length + GAP);
    return at < cells.length ? cells[(int) at] : ' ';
  }

  private boolean fits() {
    return cells.length <= region.columns();
  }

  /** One start of the marquee. The display calls it under its lock. */
  private final class Run implements Consumer<Canvas>, RunningText {
    private long steps;

    @Override
    public void accept(Canvas screen) {
      show(screen, ++steps);
    }

    @Override
    public int column() {
      return region.column();
    }

    @Override
    public int row() {
      return region.row();
    }

    @Override
    public int[] cells() {
      return window(steps);
    }
  }
}
