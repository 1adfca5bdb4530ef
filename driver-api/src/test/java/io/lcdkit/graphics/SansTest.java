package io.lcdkit.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.unicode.Plain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SansTest {
  private static final String ASCII = range('!', '~');
  private static final String COVERED =
      ASCII
          + range('¡', '¬')
          + range('®', 'ſ')
          + "΄΅ΆΈΉΊΌ"
          + range('Ύ', 'Ρ')
          + range('Σ', 'ώ')
          + range('Ѐ', 'џ')
          + "Ґґ…–—‘’‚“”„•‹›€−←↑→↓✓⌫␣▶⚠";

  static Stream<SansSize> sizes() {
    return IntStream.concat(IntStream.rangeClosed(5, 21), IntStream.of(33))
        .boxed()
        .flatMap(cap -> Stream.of(SansSize.Weight.values()).map(w -> new SansSize(cap, w)));
  }

  @ParameterizedTest
  @CsvSource({"5,7,8", "7,8,10", "9,11,14", "14,18,22", "128,166,202"})
  void aLineHasItsStatedBaselineAndHeight(int cap, int ascent, int height) {
    for (Font font : List.of(Font.sans(cap), Font.sansBold(cap))) {
      Figure capital = Figure.trimmed(font.render("H"), ascent);

      assertThat(font.height()).isEqualTo(height);
      assertThat(List.of(capital.top(), capital.height())).containsOnly(cap);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0, 4, 129})
  void otherSizesAreRefused(int cap) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Font.sans(cap))
        .withMessage("a capital of the sans font is 5 to 128 dots high, not " + cap);
    assertThatIllegalArgumentException().isThrownBy(() -> Font.sansBold(cap));
  }

  @Test
  void aSizeIsMadeOnce() {
    assertThat(Font.sans(12)).isSameAs(Font.sans(12)).isNotSameAs(Font.sansBold(12));
  }

  /** At this size a round pen's letter cannot equal an enlarged one of the built-in font. */
  @Test
  void noCoveredLetterIsBorrowedOrReplacedByAPlainerOne() {
    SansSize size = new SansSize(33, SansSize.Weight.REGULAR);

    assertThat(letters(COVERED)).filteredOn(letter -> isBuiltIn(size, letter)).isEmpty();
    assertThat(letters(COVERED.substring(ASCII.length())))
        .filteredOn(letter -> ink(size, letter).equals(ink(size, plainer(letter))))
        .allMatch(letter -> SansFiles.table("recipes").containsKey(letter.codePointAt(0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 9})
  void theSizesOfThemesTakeNothingFromOutlines(int cap) {
    SansSheet sheet = SansSheet.of(new SansSize(cap, SansSize.Weight.REGULAR));

    assertThat(SansFiles.table("outlines").keySet())
        .allMatch(letter -> sheet.figure(letter).isPresent());
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void everyLetterStartsAtThePenEndsInABlankColumnAndStaysInItsLine(SansSize size) {
    Font font = Sans.font(size);

    assertThat(letters(COVERED + "♥🔔ｱ")).filteredOn(letter -> !fits(font, letter)).isEmpty();
  }

  @Test
  void everySizeKeepsItsTallestAndDeepestLettersInTheLine() {
    for (int cap = 22; cap <= 128; cap++) {
      Font font = cap % 2 == 0 ? Font.sans(cap) : Font.sansBold(cap);

      assertThat(letters("Åģç|♥")).as("cap %d", cap).allMatch(letter -> fits(font, letter));
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void digitsTheMinusAndTheFigureSpaceHaveOneWidth(SansSize size) {
    Font font = Sans.font(size);

    assertThat(letters("123456789−\u2007").stream().map(font::width)).containsOnly(font.width("0"));
  }

  @Test
  void bodyDigitsAdvanceSixDotsAndPerCentAtMostSeven() {
    for (Font font : List.of(Font.sans(7), Font.sansBold(7))) {
      assertThat(font.width("0")).isEqualTo(6);
      assertThat(font.width("%")).isLessThanOrEqualTo(7);
    }
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void descendersReachBelowTheBaselineAndOtherLettersStandOnIt(SansSize size) {
    assertThat(letters("gjpqyçąμρуф")).allMatch(letter -> depth(size, letter) > 0);
    assertThat(letters("abcehilmnorsxzAHOS0123456789.ÉÖ"))
        .allMatch(letter -> depth(size, letter) == 0);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void noTwoCharactersOfAnAlphabetShareADrawing(SansSize size) {
    Font font = Sans.font(size);
    List<String> twins = new ArrayList<>();
    for (String alphabet :
        List.of(
            ASCII + "ÄÖÜäöüßÀÂÇÉÈÊËàâçéèêëîïÅåÑñĄĆĘŁŃÓŚŹŻąćęłńóśźżČĎĚŇŘŠŤŮÚŽčďěňřšťůúžőű°",
            range('Α', 'Ρ') + range('Σ', 'ώ'),
            range('А', 'я') + "ЁёЄєІіЇїҐґ0123456789")) {
      Map<Bitmap, String> seen = new HashMap<>();
      for (String letter : letters(alphabet)) {
        String twin = seen.put(font.render(letter), letter);
        if (twin != null) {
          twins.add(twin + letter);
        }
      }
    }

    assertThat(twins).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void bowlsAreSymmetricAndStemsAreEven(SansSize size) {
    for (String letter : letters("oO0HT")) {
      Bitmap ink = ink(size, letter).dots();
      for (String row : ink.toString().lines().toList()) {
        assertThat(row).as(letter).isEqualTo(new StringBuilder(row).reverse().toString());
      }
    }
    Bitmap m = ink(size, "m").dots();
    String feet = m.crop(0, m.height() - 1 - size.bar(), m.width(), 1).toString().strip();

    assertThat(feet.split("\\.+", -1)).hasSize(3).containsOnly("#".repeat(size.stem()));
  }

  @Test
  void aSignThatItLacksComesFromTheBuiltInFontWithoutBlankSides() {
    Figure heart = Figure.trimmed(Font.builtIn().render("♥"), 7);

    assertThat(Figure.trimmed(Font.sans(7).render("♥"), 8)).isEqualTo(heart);
    assertThat(Font.sans(7).width("♥")).isEqualTo(heart.width() + 1);
    assertThat(Figure.trimmed(Font.sans(21).render("♥"), 0).dots())
        .isEqualTo(heart.dots().scaled(3));
  }

  @Test
  void boxLinesJoinAcrossLettersAndLines() {
    Font font = Font.sans(9);

    assertThat(Figure.trimmed(font.render("──"), 0).dots()).isEqualTo(Bitmap.of("#".repeat(12)));
    assertThat(Figure.trimmed(font.render("│\n│"), 0).dots())
        .isEqualTo(Bitmap.of("#\n".repeat(28)));
  }

  @Test
  void anAccentThatItLacksIsDroppedAndASeparateOneIsJoined() {
    Font font = Font.sans(9);

    assertThat(font.render("ế")).isEqualTo(font.render("ê"));
    assertThat(font.render("e\u0301")).isEqualTo(font.render("é"));
  }

  @Test
  void bodyTextLooksLikeThis() {
    assertThat(Font.sans(7).render("Ölig 9°"))
        .isEqualTo(
            Bitmap.of(
                """
                .#..#.........................
                .......#..#..........###...#..
                .####..#............#...#.#.#.
                #....#.#..#..###....#...#..#..
                #....#.#..#.#..#.....####.....
                #....#.#..#.#..#........#.....
                #....#.#..#.#..#.......#......
                .####...#.#..###.....##.......
                ...............#..............
                .............##...............
                """));
  }

  private static boolean fits(Font font, String letter) {
    Bitmap dots = font.render(letter);
    return dots.height() == font.height()
        && dots.width() == font.width(letter)
        && !dots.crop(0, 0, 1, dots.height()).isBlank()
        && dots.crop(dots.width() - 1, 0, 1, dots.height()).isBlank();
  }

  private static boolean isBuiltIn(SansSize size, String letter) {
    return SansFallback.sign(size, letter.codePointAt(0))
        .filter(ink(size, letter)::equals)
        .isPresent();
  }

  private static String plainer(String letter) {
    return Character.toString(Plain.of(letter.codePointAt(0)));
  }

  private static Figure ink(SansSize size, String letter) {
    return Figure.trimmed(Sans.font(size).render(letter), size.ascent());
  }

  private static int depth(SansSize size, String letter) {
    Figure ink = ink(size, letter);
    return ink.height() - ink.top();
  }

  private static List<String> letters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  private static String range(char first, char last) {
    return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
  }
}
