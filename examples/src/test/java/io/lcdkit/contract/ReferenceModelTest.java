package io.lcdkit.contract;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.CellFont;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.mock.MockDisplay;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random calls leave the glass equal to a model that knows nothing of slots, layers or differences.
 */
class ReferenceModelTest {
  private static final List<String> SPECS = Specs.all().toList();

  /** Few enough kinds of glyph that eight slots always do. */
  private static final String LETTERS = "abcXYZ019  .~\\\n\r";

  private static final List<Glyph> GLYPHS =
      IntStream.rangeClosed(1, 5)
          .mapToObj(i -> Glyph.ofRows(i, 31 - i, 0, 21, 0, i, 0, 10))
          .toList();

  /** A sheet of dots, and a pen that wraps and scrolls only when it must. */
  private static final class Sheet {
    final Geometry size;
    Bitmap dots;
    int column;
    int row;

    Sheet(Geometry size) {
      this.size = size;
      this.dots = new Bitmap(size.width(), size.height());
    }

    void print(char c) {
      if (c == '\n' || c == '\r') {
        column = 0;
        row += c == '\n' ? 1 : 0;
      } else {
        print(CellFont.glyph(c, 5).orElseThrow());
      }
    }

    void print(Glyph glyph) {
      if (column == size.columns()) {
        print('\n');
      }
      for (; row >= size.rows(); row--) {
        dots = dots.crop(0, 8, size.width(), size.height());
      }
      dots.draw(
          Glyph.packed(size.cellWidth(), glyph.bits()),
          column++ * size.cellWidth(),
          row * 8,
          Ink.COPY);
    }
  }

  @Property(tries = 250, seed = "7")
  void theGlassAlwaysEqualsTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    try (MockDisplay lcd = MockDisplay.of(SPECS.get(random.nextInt(SPECS.size())))) {
      Sheet sheet = new Sheet(lcd.geometry());
      for (int step = 0; step < 30; step++) {
        switch (random.nextInt(12)) {
          case 0 ->
              lcd.frame(screen -> IntStream.range(0, 5).forEach(i -> act(random, screen, sheet)));
          case 1 ->
              assertThatThrownBy(
                      () ->
                          lcd.frame(
                              screen -> {
                                act(random, screen, new Sheet(sheet.size));
                                screen.moveTo(-1, 0);
                              }))
                  .hasMessageContaining("off the screen");
          case 2 -> {
            lcd.faults().scrambleRam();
            lcd.refresh();
          }
          default -> act(random, lcd, sheet);
        }
        assertThat(lcd).showsDots(0, 0, sheet.dots);
      }
    }
  }

  private static void act(Random random, Canvas screen, Sheet sheet) {
    Glyph glyph = GLYPHS.get(random.nextInt(GLYPHS.size()));
    int column = random.nextInt(screen.columns());
    int row = random.nextInt(screen.rows());
    switch (random.nextInt(10)) {
      case 0 -> {
        screen.clear();
        sheet.dots.fill(Ink.CLEAR);
        sheet.column = sheet.row = 0;
      }
      case 1, 2 -> {
        screen.moveTo(column, row);
        sheet.column = column;
        sheet.row = row;
      }
      case 3 -> {
        screen.print(glyph);
        sheet.print(glyph);
      }
      case 4, 5 -> {
        // On a character module, only whole tiles keep the count of glyphs down.
        Bitmap bitmap = glyph.toBitmap().scaled(screen.isGraphic() ? 3 : 1);
        int x = screen.isGraphic() ? random.nextInt(screen.width()) - 7 : column * 5;
        int y = screen.isGraphic() ? random.nextInt(screen.height()) - 7 : row * 8;
        Ink ink = screen.isGraphic() ? List.of(Ink.values()).get(random.nextInt(4)) : Ink.COPY;
        screen.draw(bitmap, x, y, ink);
        sheet.dots.draw(bitmap, x, y, ink);
      }
      default -> {
        String text =
            random
                .ints(random.nextInt(50), 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(joining());
        screen.print(text);
        text.chars().forEach(c -> sheet.print((char) c));
      }
    }
  }
}
