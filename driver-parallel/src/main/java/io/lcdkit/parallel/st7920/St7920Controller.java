package io.lcdkit.parallel.st7920;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.port.Clock;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.RamMirror;
import io.lcdkit.text.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Shows frames on a 128x64 module with an ST7920, all in dots. The caller closes the pins or the
 * link.
 */
public final class St7920Controller implements Controller {
  private static final Geometry GLASS = new Geometry(128, 64, 6);
  private static final int ROWS = 32;
  private static final int WORDS = 16;

  /** An address is two bytes, as is a word. */
  private static final int LONGEST_GAP = 1;

  /** The row never steps, so no run of words may go on into the next. */
  private static final int STRIDE = WORDS + LONGEST_GAP + 1;

  /** What the datasheet's start-up allows for its Clear. */
  private static final long FIRST_CLEAR_NANOS = 10_000_000;

  private final St7920 chip;
  private final Panel panel;

  /** The dots that the mirror was last told of, unless it has forgotten them. */
  private @Nullable Bitmap last;

  private final RamMirror words = new RamMirror(ROWS * STRIDE, LONGEST_GAP);
  private final RamMirror.Target graphics;
  private @Nullable Boolean on;

  /** Creates a controller. Nothing is sent. */
  public St7920Controller(St7920 chip) {
    this.chip = chip;
    // Most of these modules are white on blue.
    Panel dots = Panel.ofDots(GLASS).with(Panel.Feature.BRIGHT_DOTS);
    this.panel = chip.wire().bus().map(bus -> bus.withLights(dots)).orElse(dots);
    this.graphics =
        RamMirror.Target.of(
            address -> chip.setGraphicsAddress(address / STRIDE, address % STRIDE),
            word -> {
              chip.write(word >> 8);
              chip.write(word & 0xFF);
            });
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public Clock clock() {
    return chip.wire().clock();
  }

  @Override
  public void start(Start reason) {
    words.forget();
    last = null;
    on = null;
    if (reason != Start.PERIODIC) {
      chip.awaitPowerOn();
    }
    if (reason == Start.OPEN || reason == Start.RECOVERY) {
      chip.reset();
    }
    chip.synchronize();
    chip.batch(
        () -> {
          if (reason == Start.OPEN) {
            // RAM holds junk until the first frame is in.
            chip.hideGraphics();
          }
          // This clears the text, which would show through, and leaves the graphics.
          chip.clear();
          chip.wire().pause(reason == Start.PERIODIC ? 0 : FIRST_CLEAR_NANOS);
          chip.setCursorStep(1);
          chip.setStartLine(0);
          // Half an address may be pending. A word below the glass uses it up, wherever it lands.
          chip.setGraphicsAddress(ROWS, 0);
          graphics.write(0);
        });
  }

  @Override
  public void show(Frame frame) {
    Bitmap dots = frame.dots();
    for (int y = 0; y < 2 * ROWS; y++) {
      if (last == null || !dots.hasSameRows(last, y, 1)) {
        for (int word = 0; word < WORDS / 2; word++) {
          words.want(
              y % ROWS * STRIDE + y / ROWS * 8 + word,
              dots.getEight(16 * word, y) << 8 | dots.getEight(16 * word + 8, y));
        }
      }
    }
    last = last == null ? new Bitmap(dots.width(), dots.height()) : last;
    last.draw(dots, 0, 0);
    chip.batch(
        () -> {
          words.flush(graphics);
          if (on == null || on != frame.isOn()) {
            on = frame.isOn();
            words.forgetPointer();
            if (frame.isOn()) {
              chip.turnOn(Cursor.HIDDEN);
              chip.showGraphics();
            } else {
              chip.turnOff();
              chip.hideGraphics();
            }
          }
        });
    chip.wire().bus().ifPresent(bus -> bus.setLights(frame));
  }

  @Override
  public void settle() {
    chip.settle();
  }
}
