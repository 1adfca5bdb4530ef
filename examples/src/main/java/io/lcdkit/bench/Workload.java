package io.lcdkit.bench;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Ink;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A change between two frames. The application redraws the whole screen for each. */
public enum Workload {
  ALL_CELLS("all cells"),
  TWO_CELLS("two cells"),
  ALL_DOTS("all dots"),
  ONE_BLOCK("one 8x8 block"),
  NOTHING("nothing");

  private final String label;

  Workload(String label) {
    this.label = label;
  }

  /** Returns the drawing of the first frame (0) or the second (1). */
  public Consumer<Canvas> frame(Geometry glass, int phase) {
    if (this == ALL_DOTS || this == ONE_BLOCK) {
      Bitmap dots = new Bitmap(glass.width(), glass.height());
      for (int dot = 0; dot < glass.width() * glass.height(); dot++) {
        dots.pixel(dot % glass.width(), dot / glass.width(), dot % 3 == 0 ? Ink.SET : Ink.CLEAR);
      }
      if (phase == 1 && this == ALL_DOTS) {
        dots.fill(Ink.XOR);
      } else if (phase == 1) {
        dots.fillRectangle(16, 8, 8, 8, Ink.XOR);
      }
      return screen -> {
        screen.clear();
        screen.draw(dots, 0, 0);
      };
    }
    StringBuilder cells = new StringBuilder();
    for (int cell = 0; cell < glass.columns() * glass.rows(); cell++) {
      boolean changes = this == ALL_CELLS || (this == TWO_CELLS && (cell == 4 || cell == 5));
      cells.append((char) ((changes && phase == 1 ? 'a' : 'A') + cell % 26));
    }
    String text = cells.toString();
    return screen -> {
      screen.clear();
      screen.print(text);
    };
  }

  /** Returns the median time of some updates, on the display's own clock. */
  public long medianNanos(Display lcd, int repeats) {
    List<Consumer<Canvas>> frames = List.of(frame(lcd.geometry(), 0), frame(lcd.geometry(), 1));
    lcd.frame(frames.get(1));
    long[] times = new long[repeats];
    for (int i = 0; i < repeats; i++) {
      long start = lcd.clock().nanos();
      lcd.frame(frames.get(i % 2));
      times[i] = lcd.clock().nanos() - start;
    }
    Arrays.sort(times);
    return times[repeats / 2];
  }

  @Override
  public String toString() {
    return label;
  }
}
