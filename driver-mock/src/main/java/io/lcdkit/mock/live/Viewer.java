package io.lcdkit.mock.live;

import io.lcdkit.mock.screen.Screen;

/** Somewhere that a module is watched. It is called by one thread at a time. */
interface Viewer {
  /** Shows a screen that differs from the last. */
  void show(Screen screen);

  /** Returns whether it also shows what happens between updates, such as a chip's own blinking. */
  default boolean isLive() {
    return true;
  }

  /** Ends the watching. A later {@link #show} starts it again. */
  void close();
}
