package io.lcdkit.port;

import java.util.function.Consumer;

/**
 * A listener to typed characters, from a keypad or a keyboard. If it also overrides {@link
 * #accept}, it hears keys and characters in their order.
 *
 * @since 0.4.0
 */
public interface TypingListener extends Consumer<Key> {
  /** Takes a character, as a Unicode code point. It is never a control character. */
  void typed(int character);

  /**
   * Takes a character that stands for a key wherever it is of no use, as 2 and 8 do on a keypad
   * with no keys for UP and DOWN. By default it is only typed.
   */
  default void typed(int character, Key otherwise) {
    typed(character);
  }

  /** Takes a key. By default it does nothing. */
  @Override
  default void accept(Key key) {}
}
