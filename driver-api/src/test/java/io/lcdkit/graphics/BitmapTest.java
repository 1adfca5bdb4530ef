package io.lcdkit.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BitmapTest {
  private final Bitmap bitmap = new Bitmap(7, 7);

  @Test
  void drawsLinesTheSameFromEitherEnd() {
    bitmap.line(6, 2, 0, 0, Ink.SET);
    bitmap.line(0, 3, 1, 6, Ink.SET);

    assertThat(bitmap)
        .hasToString(
            """
        ##.....
        ..###..
        .....##
        #......
        #......
        .#.....
        .#.....
        """);
    bitmap.line(0, 0, 6, 2, Ink.XOR);
    bitmap.line(1, 6, 0, 3, Ink.XOR);
    assertThat(bitmap.isBlank()).isTrue();
  }

  @Test
  void drawsEachDotOfAnOutlineOnce() {
    bitmap.circle(3, 3, 3, Ink.XOR);
    bitmap.rectangle(2, 2, 3, 3, Ink.XOR);

    assertThat(bitmap)
        .hasToString(
            """
        ..###..
        .#...#.
        #.###.#
        #.#.#.#
        #.###.#
        .#...#.
        ..###..
        """);
  }

  @Test
  void floodFillingACircleGivesASolidOne() {
    Bitmap solid = new Bitmap(41, 41);
    Bitmap flooded = new Bitmap(41, 41);
    solid.fillCircle(20, 20, 18, Ink.SET);
    flooded.circle(20, 20, 18, Ink.SET);

    flooded.floodFill(20, 20);

    assertThat(flooded).isEqualTo(solid);
    assertThat(flooded.isDark(0, 0)).isFalse();
  }

  @Test
  void turnsAndScales() {
    Bitmap hook = Bitmap.of("#..", "###");

    assertThat(hook.rotated(Rotation.CLOCKWISE_90)).isEqualTo(Bitmap.of("##", "#.", "#."));
    assertThat(hook.rotated(Rotation.CLOCKWISE_180)).isEqualTo(Bitmap.of("###", "..#"));
    assertThat(hook.rotated(Rotation.CLOCKWISE_270)).isEqualTo(Bitmap.of(".#", ".#", "##"));
    assertThat(hook.scaled(2)).isEqualTo(Bitmap.of("##....", "##....", "######", "######"));
  }

  @Test
  void canBeDrawnOnItself() {
    Bitmap dots = Bitmap.of("#.", "..", "..");

    dots.draw(dots, 0, 1, Ink.SET);

    assertThat(dots).isEqualTo(Bitmap.of("#.", "#.", ".."));
  }

  @Test
  void clipsAtTheEndsOfTheIntegerRange() {
    bitmap.fillRectangle(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, 7, Ink.SET);
    bitmap.draw(Bitmap.of("##"), Integer.MIN_VALUE, Integer.MAX_VALUE, Ink.SET);
    bitmap.draw(Glyph.packed(8, -1), Integer.MAX_VALUE, Integer.MAX_VALUE, Ink.SET);

    assertThat(bitmap.isBlank()).isTrue();
  }

  @Test
  void refusesBadSizesAndArt() {
    assertThatThrownBy(() -> new Bitmap(100_000, 100_000)).hasMessageContaining("100000x100000");
    assertThatThrownBy(() -> Bitmap.of("##", "#")).hasMessageContaining("row 1 has 1 dots");
    assertThatThrownBy(() -> Bitmap.of("#o")).hasMessageContaining("U+006F at column 1");
    assertThatThrownBy(() -> bitmap.line(0, 0, Integer.MAX_VALUE, 0, Ink.SET))
        .hasMessageContaining("beyond");
  }

  @Property(tries = 400, seed = "1")
  void blitsAsIfDotByDot(@ForAll long seed, @ForAll Ink ink) {
    Random random = new Random(seed);
    Bitmap before = noise(random, 1 + random.nextInt(30), 1 + random.nextInt(12));
    Glyph glyph = Glyph.packed(5 + random.nextInt(4), random.nextLong());
    boolean asGlyph = random.nextBoolean();
    Bitmap source =
        asGlyph ? Bitmap.of(rows(glyph)) : noise(random, random.nextInt(30), random.nextInt(12));
    int left = random.nextInt(50) - 20;
    int top = random.nextInt(20) - 10;
    Bitmap expected = new Bitmap(before.width(), before.height());
    for (int y = 0; y < before.height(); y++) {
      for (int x = 0; x < before.width(); x++) {
        boolean over = source.isDark(x - left, y - top);
        boolean inside =
            x >= left && x < left + source.width() && y >= top && y < top + source.height();
        boolean dark =
            switch (ink) {
              case SET -> before.isDark(x, y) || over;
              case CLEAR -> before.isDark(x, y) && !over;
              case XOR -> before.isDark(x, y) != over;
              case COPY -> inside ? over : before.isDark(x, y);
            };
        expected.pixel(x, y, dark ? Ink.SET : Ink.CLEAR);
      }
    }

    if (asGlyph) {
      before.draw(glyph, left, top, ink);
    } else {
      before.draw(source, left, top, ink);
    }

    assertThat(before).isEqualTo(expected);
  }

  private static String[] rows(Glyph glyph) {
    return IntStream.range(0, 8)
        .mapToObj(y -> Integer.toBinaryString(glyph.row(y) | 1 << glyph.width()).substring(1))
        .map(row -> row.replace('0', '.').replace('1', '#'))
        .toArray(String[]::new);
  }

  private static Bitmap noise(Random random, int width, int height) {
    Bitmap noise = new Bitmap(width, height);
    for (int dot = 0; dot < width * height; dot++) {
      noise.pixel(dot % width, dot / width, random.nextBoolean() ? Ink.SET : Ink.CLEAR);
    }
    return noise;
  }
}
