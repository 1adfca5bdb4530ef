package io.lcdkit.ui.views;

import io.lcdkit.engine.compose.CellText;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads the values that views show as text. */
public final class Texts {
  private Texts() {}

  /** Returns a value's text, which for null is empty. */
  public static String of(Supplier<?> value) {
    return Objects.toString(value.get(), "");
  }

  /** Returns a value's text on one line, with a space for each line break. */
  public static String line(Supplier<?> value) {
    return String.join(" ", CellText.lines(of(value)));
  }
}
