package io.lcdkit.mock.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.port.Key;
import org.junit.jupiter.api.Test;

class KeyboardTest {
  @Test
  void readsArrowsInBothModesAndPassesOverOtherKeys() {
    assertThat(Keyboard.decode("\033[A\033OBx\033[15~\033[1;5A\n\177\033"))
        .containsExactly(Key.UP, Key.DOWN, Key.SELECT, Key.BACK, Key.BACK);
  }
}
