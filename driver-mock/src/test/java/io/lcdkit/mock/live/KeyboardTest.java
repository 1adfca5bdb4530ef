package io.lcdkit.mock.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.port.Key;
import io.lcdkit.port.TypingListener;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyboardTest {
  @Test
  void readsArrowsInBothModesAndPassesOverOtherKeys() {
    List<Key> keys = new ArrayList<>();
    Keyboard.decode("\033[A\033OBx\033[15~\033[1;5A\n\177\033", keys::add);

    assertThat(keys).containsExactly(Key.UP, Key.DOWN, Key.SELECT, Key.BACK, Key.BACK);
  }

  @Test
  void passesOnCharactersButNoControlOrEscapeSequence() {
    StringBuilder typed = new StringBuilder();

    Keyboard.decode("4\033[15~\u00e4\t#\033[A ", (TypingListener) typed::appendCodePoint);

    assertThat(typed).hasToString("4\u00e4#");
  }
}
