package io.lcdkit.spi;

import static io.lcdkit.spi.CommonOptions.CLOCKWISE_IS_NEXT;
import static io.lcdkit.spi.CommonOptions.DETENT;
import static io.lcdkit.spi.CommonOptions.ENCODER;
import static io.lcdkit.spi.CommonOptions.KEYS;

import io.lcdkit.keys.Legend;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.Port;
import io.lcdkit.port.TypingListener;
import io.lcdkit.port.Wiring;
import java.util.List;
import java.util.function.Consumer;

/** The buttons, the encoder and the keypad that a spec's common options describe. */
record KeySource(Spec options) {
  private static final int MOST_LINES = 8;

  /** Refuses a wrong value of an option that describes them. */
  void checkValues() {
    DETENT.get(options);
    CLOCKWISE_IS_NEXT.get(options);
    if (options.has(CommonOptions.KEYPAD.name())) {
      legend();
    } else if (options.has(CommonOptions.LEGEND.name())) {
      throw new IllegalArgumentException(
          "legend needs a keypad; give its pins with the option keypad");
    }
  }

  /** Refuses either option where there is no encoder for it to describe. */
  void requireEncoder() {
    for (String key : List.of(DETENT.name(), CLOCKWISE_IS_NEXT.name())) {
      if (options.has(key) && !options.has(ENCODER.name())) {
        throw new IllegalArgumentException(
            "%s=%s needs a rotary encoder; give its pins with the option encoder, or leave out %1$s"
                .formatted(key, options.path(key)));
      }
    }
  }

  Wiring pins() {
    return withMatrix(switches());
  }

  private Wiring switches() {
    return ENCODER.get(options).apply(KEYS.get(options).apply(Wiring.idlingHigh()));
  }

  Keypad open(Port port, Consumer<Key> listener) {
    Keypad switches =
        port.openKeys(
            switches(),
            DETENT.get(options),
            CLOCKWISE_IS_NEXT.get(options) ? listener : withoutTurns(listener));
    if (!options.has(CommonOptions.KEYPAD.name())) {
      return switches;
    }
    try {
      Keypad matrix = port.openKeypad(withMatrix(Wiring.idlingHigh()), legend(), listener);
      return () -> {
        try (switches) {
          matrix.close();
        }
      };
    } catch (RuntimeException e) {
      switches.close();
      throw e;
    }
  }

  private Wiring withMatrix(Wiring others) {
    Wiring all = others;
    String key = CommonOptions.KEYPAD.name();
    for (int side = 0; side < 2 && options.has(key); side++) {
      String[] names = new String[count(side)];
      for (int i = 0; i < names.length; i++) {
        names[i] = "RC".charAt(side) + "" + (i + 1);
      }
      all = options.with(key, sides()[side]).withList(all, key, names.length, names);
    }
    return all;
  }

  /** Returns the pins of the rows, and those of the columns. */
  private String[] sides() {
    String typed = CommonOptions.KEYPAD.get(options);
    if (!typed.matches("[^/:]+(:[^/:]+){0,%d}/[^/:]+(:[^/:]+){0,%1$d}".formatted(MOST_LINES - 1))) {
      throw new IllegalArgumentException(
          "keypad=%s: expected the pins of 1 to %d rows, a slash, and those of 1 to %2$d columns, as in 5:6:13:19/12:16:20"
              .formatted(typed, MOST_LINES));
    }
    return typed.split("/", -1);
  }

  private int count(int side) {
    return sides()[side].split(":", -1).length;
  }

  private String legend() {
    String legend = CommonOptions.LEGEND.get(options, Legend.usual(count(0), count(1)).keys());
    if (legend.length() != count(0) * count(1)
        || legend
            .chars()
            .anyMatch(key -> Character.isSurrogate((char) key) || Character.isISOControl(key))) {
      throw new IllegalArgumentException(
          "a keypad of %d rows and %d columns needs the option legend, with its %d keys row by row"
              .formatted(count(0), count(1), count(0) * count(1)));
    }
    return legend;
  }

  /** Returns a listener to which an encoder's clicks come as ordinary keys. */
  private static Consumer<Key> withoutTurns(Consumer<Key> listener) {
    return new TypingListener() {
      @Override
      public void accept(Key key) {
        listener.accept(key);
      }

      @Override
      public void typed(int character) {
        Legend.giveTyped(listener, character, null);
      }
    };
  }
}
