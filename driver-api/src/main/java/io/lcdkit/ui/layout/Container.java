package io.lcdkit.ui.layout;

import io.lcdkit.port.Key;
import io.lcdkit.ui.View;

/** A view that takes its keys in one place, whether or not they come with a count of repeats. */
public interface Container extends View {
  @Override
  default boolean press(Key key) {
    return press(key, 0);
  }

  @Override
  boolean press(Key key, int repeats);
}
