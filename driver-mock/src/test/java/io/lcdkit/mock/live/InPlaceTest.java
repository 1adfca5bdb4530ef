package io.lcdkit.mock.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InPlaceTest {
  @Test
  void goesBackOverWhatItDrewAndNeverOverMoreThanTheTerminalHolds() {
    InPlace block = new InPlace(3);

    assertThat(block.redraw(List.of("a", "b", "c")))
        .doesNotContain("A", "c")
        .contains("a\n", "b\n");
    assertThat(block.redraw(List.of("d"))).startsWith("\033[2A").endsWith("d\n\033[?7h\033[J");
    assertThat(block.redraw(List.of())).startsWith("\033[1A");
  }
}
