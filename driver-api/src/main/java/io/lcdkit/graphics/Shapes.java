package io.lcdkit.graphics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The geometry behind a bitmap's shapes. Each dot is drawn once, so that XOR works. */
final class Shapes {
  private Shapes() {}

  static void line(Bitmap target, int x1, int y1, int x2, int y2, Ink ink) {
    requireReach(x1, y1, x2, y2);
    if (x1 > x2 || (x1 == x2 && y1 > y2)) {
      // The same dots whichever end comes first.
      line(target, x2, y2, x1, y1, ink);
      return;
    }
    long steps = Math.max(x2 - x1, Math.abs(y2 - y1));
    target.pixel(x1, y1, ink);
    for (long step = 1; step <= steps; step++) {
      target.pixel(
          x1 + (int) Math.floorDiv(2 * step * (x2 - x1) + steps, 2 * steps),
          y1 + (int) Math.floorDiv(2 * step * (y2 - y1) + steps, 2 * steps),
          ink);
    }
  }

  static void rectangle(Bitmap target, int x, int y, int width, int height, Ink ink) {
    if (width <= 2 || height <= 2) {
      target.fillRectangle(x, y, width, height, ink);
      return;
    }
    target.fillRectangle(x, y, width, 1, ink);
    target.fillRectangle(x, y + height - 1, width, 1, ink);
    target.fillRectangle(x, y + 1, 1, height - 2, ink);
    target.fillRectangle(x + width - 1, y + 1, 1, height - 2, ink);
  }

  static void circle(Bitmap target, int x, int y, int radius, Ink ink) {
    requireReach(x, y, radius);
    for (int row = Math.max(0, y - radius); row <= y + radius && row < target.height(); row++) {
      int down = Math.abs(row - y);
      int outer = halfChord(radius, down);
      int inner = down == radius ? 0 : Math.min(outer, halfChord(radius, down + 1) + 1);
      if (inner == 0) {
        target.fillRectangle(x - outer, row, 2 * outer + 1, 1, ink);
      } else {
        target.fillRectangle(x - outer, row, outer - inner + 1, 1, ink);
        target.fillRectangle(x + inner, row, outer - inner + 1, 1, ink);
      }
    }
  }

  static void fillCircle(Bitmap target, int x, int y, int radius, Ink ink) {
    requireReach(x, y, radius);
    for (int row = Math.max(0, y - radius); row <= y + radius && row < target.height(); row++) {
      int half = halfChord(radius, row - y);
      target.fillRectangle(x - half, row, 2 * half + 1, 1, ink);
    }
  }

  static void floodFill(Bitmap target, int x, int y) {
    boolean old = target.isDark(x, y);
    Deque<Integer> seeds = new ArrayDeque<>(List.of(y * target.width() + x));
    while (!seeds.isEmpty()) {
      int seed = seeds.pop();
      int row = seed / target.width();
      int left = seed % target.width();
      if (target.isDark(left, row) != old) {
        continue;
      }
      while (left > 0 && target.isDark(left - 1, row) == old) {
        left--;
      }
      for (int at = left; at < target.width() && target.isDark(at, row) == old; at++) {
        target.pixel(at, row, Ink.XOR);
        for (int next = row - 1; next <= row + 1; next += 2) {
          boolean startsRun = at == left || target.isDark(at - 1, next) != old;
          if (next >= 0 && next < target.height() && target.isDark(at, next) == old && startsRun) {
            seeds.push(next * target.width() + at);
          }
        }
      }
    }
  }

  /** Returns how far a row of the circle reaches from its centre line. */
  private static int halfChord(long radius, long down) {
    return (int) Math.sqrt((double) (radius * radius + radius - down * down));
  }

  private static void requireReach(int... values) {
    for (int value : values) {
      if (Math.abs((long) value) > Bitmap.MAX_REACH) {
        throw new IllegalArgumentException(
            "%d is beyond the %d dots that a shape may reach".formatted(value, Bitmap.MAX_REACH));
      }
    }
  }
}
