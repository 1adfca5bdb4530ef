package io.lcdkit.ui.views;

import io.lcdkit.engine.compose.CellText;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads the values that views show as text. */
public final class Texts {
  /** The characters of a text that a view uses. No screen holds more, and none would scroll by. */
  private static final int LONGEST = 1 << 16;

  private Texts() {}

  /** Returns a value's text, which for null is empty. */
  public static String of(Supplier<?> value) {
    return Objects.toString(value.get(), "");
  }

  /** Returns a value's text on one line, with a space for each line break. */
  public static String line(Supplier<?> value) {
    return line(of(value));
  }

  static String line(String text) {
    return CellText.oneLine(limited(text));
  }

  static String limited(String text) {
    return text.length() <= LONGEST ? text : text.substring(0, LONGEST);
  }

  /** Returns as much of a text's end as a view uses. */
  static String end(String text) {
    return text.substring(Math.max(0, text.length() - LONGEST));
  }
}
