package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.port.Ticker;
import io.lcdkit.unicode.Lines;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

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
    this.cells = Lines.joined(text);
  }

  /** Shows the text as it stands after some steps, for an application that keeps its own time. */
  public void show(Canvas canvas, long steps) {
    StringBuilder line = new StringBuilder();
    for (int x = 0; x < region.columns(); x++) {
      int at = fits() ? x : Math.floorMod(steps + x, cells.length + GAP);
      line.appendCodePoint(at < cells.length ? cells[at] : ' ');
    }
    region.fill(canvas, List.of(line.toString()));
  }

  /**
   * Shows the text, and moves it one cell each period until the result or the display is closed.
   */
  public Ticker start(Display display, Duration period) {
    AtomicLong steps = new AtomicLong();
    if (fits()) {
      show(display, 0);
      return () -> {};
    }
    Ticker ticker = display.animate(period, screen -> show(screen, steps.incrementAndGet()));
    try {
      show(display, 0);
      return ticker;
    } catch (RuntimeException e) {
      ticker.close();
      throw e;
    }
  }

  private boolean fits() {
    return cells.length <= region.columns();
  }
}
