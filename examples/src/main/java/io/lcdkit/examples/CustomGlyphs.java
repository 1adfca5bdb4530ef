package io.lcdkit.examples;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Glyph;

/** Draws with glyphs of its own. The library finds them slots. */
public final class CustomGlyphs {
  static final Glyph LOCK = Glyph.of(".###.", "#...#", "#...#", "#####", "##.##", "##.##", "#####");

  private CustomGlyphs() {}

  /** Runs on the module that the one argument describes. */
  public static void main(String[] arguments) {
    try (Display lcd = Displays.open(Example.spec(arguments))) {
      lcd.frame(screen -> draw(screen, 60));
    }
  }

  static void draw(Canvas screen, int percent) {
    screen.clear();
    screen.print(LOCK);
    screen.print(" Armed ");
    screen.print(battery(percent));
    screen.print(percent + "%");
  }

  /** A glyph is a value, so it can be computed. */
  static Glyph battery(int percent) {
    int[] rows = {0b01110, 0, 0, 0, 0, 0, 0b11111};
    for (int y = 1; y <= 5; y++) {
      rows[y] = percent >= (6 - y) * 20 ? 0b11111 : 0b10001;
    }
    return Glyph.ofRows(rows);
  }
}
