package io.lcdkit.ui;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.lcdkit.Display;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.ui.loop.DrawingContext;
import io.lcdkit.ui.loop.FailureLog;
import java.util.stream.IntStream;

/** Blank screens to lay views out on, with no display behind them. */
final class Areas {
  private Areas() {}

  /**
   * Returns one for a size such as {@code 128x64}, {@code 128x64 cells} or {@code 20x4 characters}.
   */
  static Area of(String glass) {
    String[] words = glass.split("[x ]", -1);
    int width = Integer.parseInt(words[0]);
    int height = Integer.parseInt(words[1]);
    boolean graphic = !glass.endsWith("characters");
    Geometry size = graphic ? new Geometry(width, height, 6) : Geometry.ofCells(width, height);
    Display lcd = mock(Display.class);
    when(lcd.geometry()).thenReturn(size);
    when(lcd.isGraphic()).thenReturn(graphic);

    return new Area(
        new DrawingContext(lcd, new FailureLog(lcd)),
        size.width(),
        size.height(),
        size.cellWidth(),
        (words.length > 2 ? Theme.cells() : Theme.fitted()).on(lcd),
        false);
  }

  /** Draws a view as a whole screen, so that it knows that it has been shown. */
  static void show(View view, String glass) {
    Area like = of(glass);
    Area.painter(new DrawingContext(like, new FailureLog(mock(Display.class))), like.theme())
        .paint(view);
  }

  /** Returns the rectangle round an area's dark dots, as {@code x,y WxH}. */
  static String inked(Area area) {
    Bitmap dots = area.dots();
    int[] across =
        IntStream.range(0, dots.width())
            .filter(x -> !dots.crop(x, 0, 1, dots.height()).isBlank())
            .toArray();
    int[] down =
        IntStream.range(0, dots.height())
            .filter(y -> !dots.crop(0, y, dots.width(), 1).isBlank())
            .toArray();
    return across.length == 0
        ? ""
        : "%d,%d %dx%d"
            .formatted(
                across[0],
                down[0],
                across[across.length - 1] + 1 - across[0],
                down[down.length - 1] + 1 - down[0]);
  }
}
