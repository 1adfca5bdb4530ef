package io.lcdkit.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class GlyphTest {
  @Test
  void artAndNumbersGiveEqualValues() {
    assertThat(Glyph.of("#....", ".#...", "..#..", "...#.", "....#", ".....", "#####"))
        .isEqualTo(Glyph.ofRows(16, 8, 4, 2, 1, 0, 31, 0))
        .hasSameHashCodeAs(Glyph.ofRows(16, 8, 4, 2, 1, 0, 31));
  }

  @Test
  void aMalformedGlyphNamesItsFault() {
    assertThatThrownBy(() -> Glyph.of("#####", "#####")).hasMessageContaining("not 5x2");
    assertThatThrownBy(() -> Glyph.of("#########\n".repeat(8))).hasMessageContaining("not 9x8");
    assertThatThrownBy(() -> Glyph.ofRows(0, 0, 0x20, 0, 0, 0, 0))
        .hasMessageContaining("row 2 is 0x20");
    assertThatThrownBy(() -> Glyph.packed(5, 1).orElse('\n')).hasMessageContaining("U+000A");
  }
}
