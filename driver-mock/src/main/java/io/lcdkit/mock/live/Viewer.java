package io.lcdkit.mock.live;

import io.lcdkit.mock.screen.Screen;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import java.util.function.Consumer;

/** Somewhere that a module is watched. It is called by one thread at a time. */
interface Viewer {
  /** Shows a screen that differs from the last. */
  void show(Screen screen);

  /** Returns whether it also shows what happens between updates, such as a chip's own blinking. */
  default boolean isLive() {
    return true;
  }

  /** Starts passing on the keyboard, if there is one. */
  default Keypad openKeys(Consumer<Key> listener) {
    return () -> {};
  }

  /** Ends the watching. A later {@link #show} starts it again. */
  void close();
}
