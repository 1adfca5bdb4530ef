package io.lcdkit.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.text.Rom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFontTest {
  @ParameterizedTest
  @CsvSource({
    "0020,007E",
    "00A0,00AC",
    "00AE,017F",
    "0391,03A1",
    "03A3,03CE",
    "0400,045F",
    "2190,2199",
    "2580,259F",
    "FF61,FF9F"
  })
  void coversTheRange(String first, String last) {
    assertThat(CellFont.codePoints().boxed().toList())
        .containsAll(
            IntStream.rangeClosed(Integer.parseInt(first, 16), Integer.parseInt(last, 16))
                .boxed()
                .toList());
  }

  @Test
  void coversEveryRom() {
    for (Rom rom : List.of(Rom.A00, Rom.A02, Rom.CYRILLIC, Rom.ST0B, Rom.T6963C)) {
      assertThat(CellFont.codePoints().boxed().toList()).containsAll(rom.codes().keySet());
    }
  }

  @Test
  void asciiAndLatinLettersAllLookDifferent() {
    IntStream characters =
        IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.rangeClosed('À', 'ÿ'));

    assertThat(characters.mapToObj(c -> CellFont.glyph(c, 5).orElseThrow()))
        .doesNotHaveDuplicates();
  }

  @Test
  void blocksReachAcrossAWideCellButLettersDoNot() {
    assertThat(CellFont.glyph('█', 8).orElseThrow().isSolid()).isTrue();
    assertThat(CellFont.glyph('T', 8).orElseThrow().row(0)).isEqualTo(0b00011111);
  }

  @Test
  void noSignLooksLikeAnotherCharacterEvenUnderTheCursor() {
    Map<Long, Integer> first = new HashMap<>();
    CellFont.codePoints()
        .filter(c -> c < '▀' || c > '▟')
        .forEach(c -> first.putIfAbsent(CellFont.glyph(c, 5).orElseThrow().bits() | 0x1F, c));

    assertThat(
            "★☆♫♡⏸⏩⏪⏭⏮⏯⏏🔀🔁🔊🔇⚠⚡🔋🔒🔓📶⏰⌛⚙✉☎⏻☺☹☑☀☁☂❄☾⛅🌧⛈🌡💧🔥₽₴₺₹₩₫₪฿₱₸₦₿₼₾₮₡₲₵₭֏"
                .codePoints()
                .boxed())
        .allMatch(first::containsValue);
  }
}
