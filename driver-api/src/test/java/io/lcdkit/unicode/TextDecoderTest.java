package io.lcdkit.unicode;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextDecoderTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "e\u0301",
          "\033[1;31m",
          "\033]0;title\007",
          "\033(B",
          "👩\u200D👩\u200D👧",
          "🇩🇪",
          "\r\n",
          "\t",
          "\uD83D",
          "\0",
          "\u009B2J",
          "ハ\u3099",
          "ﬁ\u0301");

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of("e\u0301a\u0308", "éä"),
        Arguments.of("q\u0323\u0307!", "q!"),
        Arguments.of("e" + "\u0301".repeat(10_000) + "x", "éx"),
        Arguments.of("👩\u200D👩\u200D👧|👍🏽|🇩🇪🇫🇷", "👩|👍|??"),
        Arguments.of("ｶﾞ", "ｶﾞ"),
        Arguments.of("\uFEFFa\u200Bb\u00ADc\u202E", "abc"),
        Arguments.of("\u0301a", "a"),
        Arguments.of("a\uD83Db\uDE00", "a?b?"),
        Arguments.of("\0\1\7a\177\u0080b", "ab"),
        Arguments.of("\033[1;31mred\033[0m", "red"),
        Arguments.of("\033]8;;file\033\\link\033]8;;\007", "link"),
        Arguments.of("\033(Ba\0337b\u009B2Jc", "abc"),
        Arguments.of("a\033]never ends\nb", "a/b"),
        Arguments.of("one\r\ntwo\u2028three\n", "one/two/three"),
        Arguments.of("abc\rX\tY\bZ", "Xbc     Z"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void givesEachGraphemeOneCellAndDropsTheRest(String text, String cells) {
    assertThat(String.join("/", Lines.of(text, character -> true))).isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource({
    "é,e", "Ł,L", "ệ,ê", "ế,ê", "ἄ,ά", "қ,к", "Ɛ,E", "こ,コ", "Ａ,A", "ガ,カ", "カ,ｶ", "ｶ,?", "Й,И",
    "—,-", "¨,?", "語,?"
  })
  void findsAPlainerCharacter(String fancy, String plain) {
    assertThat(Character.toString(Plain.of(fancy.codePointAt(0)))).isEqualTo(plain);
  }

  @Test
  void everyCharacterBecomesAQuestionMarkInAFewSteps() {
    assertThat(
            IntStream.range(0, 0x20000)
                .map(c -> IntStream.iterate(c, Plain::of).skip(7).findFirst().orElseThrow())
                .distinct())
        .containsExactly((int) '?');
  }

  @Property(tries = 300, seed = "4")
  void textMayBeCutAnywhereAndYieldsNoControls(@ForAll long seed) {
    Random random = new Random(seed);
    String text = random.ints(12, 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());

    List<Integer> whole = decode(Stream.of(text));

    assertThat(decode(text.chars().mapToObj(c -> String.valueOf((char) c)))).isEqualTo(whole);
    assertThat(whole).noneMatch(Character::isISOControl);
  }

  /** Returns the characters, with each layout control negated. */
  private static List<Integer> decode(Stream<String> pieces) {
    List<Integer> cells = new ArrayList<>();
    TextDecoder decoder = new TextDecoder();
    TextDecoder.Sink sink =
        new TextDecoder.Sink() {
          @Override
          public void character(int codePoint) {
            cells.add(codePoint);
          }

          @Override
          public void amend(int codePoint) {
            cells.set(cells.size() - 1, codePoint);
          }

          @Override
          public void control(char control) {
            cells.add(-control);
          }

          @Override
          public boolean isDrawn(int codePoint) {
            return codePoint < 0x180;
          }
        };
    pieces.forEach(piece -> decoder.decode(piece, sink));
    return cells;
  }
}
