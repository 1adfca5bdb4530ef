package io.lcdkit.keys;

import io.lcdkit.port.Key;
import io.lcdkit.port.TypingListener;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is printed on the keys of a keypad, row by row. {@code #} is SELECT, {@code *} BACK, {@code
 * A} UP and {@code B} DOWN. The rest are typed.
 */
public record Legend(String keys) {
  /** Returns the usual legend of a keypad with four rows, or an empty one for another size. */
  public static Legend usual(int rows, int columns) {
    return new Legend(
        rows != 4 ? "" : columns == 4 ? "123A456B789C*0#D" : columns == 3 ? "123456789*0#" : "");
  }

  /**
   * Returns the characters of a text that a program wants typed, or refuses a control among them.
   */
  public static int[] typeable(CharSequence text) {
    if (text.codePoints().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a control character cannot be typed; press a Key instead");
    }
    return text.codePoints().toArray();
  }

  /** Gives a listener a typed character. One that takes none gets the key that it stands for. */
  public static void giveTyped(
      Consumer<? super Key> listener, int character, @Nullable Key otherwise) {
    if (listener instanceof TypingListener typing) {
      if (otherwise == null) {
        typing.typed(character);
      } else {
        typing.typed(character, otherwise);
      }
    } else if (otherwise != null) {
      listener.accept(otherwise);
    }
  }

  /** Gives a listener the press of a key with a label. */
  public void give(Consumer<? super Key> listener, int label) {
    switch (label) {
      case '#' -> listener.accept(Key.SELECT);
      case '*' -> listener.accept(Key.BACK);
      case 'A' -> listener.accept(Key.UP);
      case 'B' -> listener.accept(Key.DOWN);
      case '2' -> giveTyped(listener, label, keys.contains("A") ? null : Key.UP);
      case '8' -> giveTyped(listener, label, keys.contains("B") ? null : Key.DOWN);
      default -> giveTyped(listener, label, null);
    }
  }
}
