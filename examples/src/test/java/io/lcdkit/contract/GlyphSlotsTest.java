package io.lcdkit.contract;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.chip.Probe;
import io.lcdkit.mock.chip.Transfer;
import io.lcdkit.mock.screen.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphSlotsTest {
  private static final String EIGHT = "БДЖЗИЛЦЧ";

  private final MockDisplay lcd = MockDisplay.of("hd44780-16x2");

  @Test
  void lettersBeyondTheSlotsBecomeTheirNearestLatinOnes() {
    lcd.print(EIGHT + "БéŁШЙ");

    assertThat(lcd).shows(EIGHT + "БeLSI");
  }

  @Test
  void lettersThatLookLikeRomCharactersTakeNoSlot() {
    lcd.print("АВЕКМНОР" + EIGHT);

    assertThat(lcd).shows("ABEKMHOP" + EIGHT);
  }

  @Test
  void theUsersGlyphsComeBeforeThoseWithAFallbackAndBothBeforeLetters() {
    lcd.print(EIGHT);
    lcd.put(0, 1, shape(0).orElse('w'));
    assertThat(lcd).showsAt(0, 0, "БДЖЗИЛЦC").showsAt(0, 1, shape(0));

    IntStream.rangeClosed(1, 8).forEach(i -> lcd.put(i, 1, shape(i)));
    assertThat(lcd).showsAt(0, 0, "BDZZILCC\nw").showsAt(8, 1, shape(8));

    lcd.put(0, 1, " ".repeat(16));
    assertThat(lcd).shows(EIGHT);
  }

  @Test
  void aNinthGlyphOrTileIsRefusedBeforeAnythingIsSent() {
    IntStream.range(0, 16).forEach(i -> lcd.print(shape(i % 8)));
    Screen before = lcd.screen();
    long calls = lcd.emulator().portCalls();

    assertThatThrownBy(() -> lcd.print(shape(8)))
        .hasMessageContaining("needs 9 glyph slots")
        .hasMessageContaining("has 8");
    assertThatThrownBy(() -> lcd.draw(Bitmap.of("#....##"), 0, 8))
        .hasMessageContaining("needs 10 glyph slots");
    assertThatThrownBy(() -> lcd.print(Glyph.packed(8, 1))).hasMessageContaining("8 dots wide");

    assertThat(lcd.emulator().portCalls()).isEqualTo(calls);
    assertThat(lcd.screen()).isEqualTo(before);
    assertThat(List.of(lcd.column(), lcd.row())).containsExactly(0, 1);
  }

  @Test
  void blankAndSolidTilesTakeNoSlot() {
    Bitmap picture = new Bitmap(80, 16);
    picture.fillRectangle(0, 0, 40, 8, Ink.SET);
    IntStream.range(0, 8).forEach(i -> picture.draw(shape(i), 5 * i, 8, Ink.SET));

    lcd.draw(picture, 0, 0);

    assertThat(lcd).showsDots(0, 0, picture);
  }

  @Test
  void theT6963cHas128Slots() {
    try (MockDisplay graphic = MockDisplay.of("nhd-160128wg")) {
      graphic.frame(screen -> IntStream.range(0, 128).forEach(i -> screen.print(shape(i))));

      assertThat(graphic).showsAt(7, 6, shape(127));
      assertThatThrownBy(() -> graphic.print(shape(128))).hasMessageContaining("needs 129");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hd44780-16x2", "nhd-0440wh", "nhd-0420d3z"})
  void noCellEverShowsAGlyphMeantForAnother(String spec) {
    try (MockDisplay display = MockDisplay.of(spec)) {
      String next = "ШЩЪЫЭЮЯж";
      display.print(EIGHT);
      List<String> seen = new ArrayList<>();
      display
          .emulator()
          .watch(
              new Probe() {
                @Override
                public void transfer(Transfer transfer) {
                  seen.add(display.screen().lines().get(0));
                }
              });

      display.put(0, 0, " " + next);

      assertThat(display).shows(" " + next);
      assertThat(seen)
          .hasSizeGreaterThan(64)
          .allSatisfy(
              row ->
                  IntStream.range(0, 9)
                      .forEach(
                          x ->
                              assertThat(row.charAt(x))
                                  .isIn(' ', (EIGHT + " ").charAt(x), (" " + next).charAt(x))));
    }
  }

  @Test
  void aNestedFrameThatThrowsIsUndoneAlone() {
    lcd.frame(
        outer -> {
          outer.print("a");
          assertThatThrownBy(
                  () ->
                      outer.frame(
                          inner -> {
                            inner.print(shape(1));
                            inner.moveTo(99, 0);
                          }))
              .hasMessageContaining("off the screen");
          outer.print("b");
        });

    assertThat(lcd).shows("ab");
  }

  private static Glyph shape(int number) {
    return Glyph.ofRows(21, number % 32, number / 32, 0, 0, 0, 0, 10);
  }
}
