package io.lcdkit.mock;

/** Makes text safe to print in a message. */
final class Visible {
  private Visible() {}

  /** Returns the text with each control character written as its Java escape. */
  static String of(CharSequence text) {
    StringBuilder visible = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                visible.append(
                    c == '\n'
                        ? "\\n"
                        : Character.isISOControl(c)
                            ? "\\u%04X".formatted(c)
                            : String.valueOf((char) c)));
    return visible.toString();
  }
}
