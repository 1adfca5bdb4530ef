package io.lcdkit.ui.look;

import io.lcdkit.ui.Theme;

/** The small letters in which charts are labelled. */
public final class Captions {
  private Captions() {}

  public static Theme theme(Theme theme) {
    return theme.isCells() ? theme : theme.withFont(theme.smallFont()).withLineHeight(1);
  }
}
