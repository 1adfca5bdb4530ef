package io.lcdkit.unicode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lays text out as lines of unlimited length, in which each code point fills one cell. */
public final class Lines implements TextDecoder.Sink {
  private final List<String> lines = new ArrayList<>();
  private final IntPredicate isDrawn;
  private final boolean keepsDrawn;
  private int[] line = new int[32];
  private int length;
  private int column;

  private Lines(IntPredicate isDrawn, boolean keepsDrawn) {
    this.keepsDrawn = keepsDrawn;
    this.isDrawn = isDrawn;
  }

  /** Returns the lines of a text: at least one, and none for a final line break. */
  public static List<String> of(CharSequence text, IntPredicate isDrawn) {
    return isPlain(text) ? List.of(text.toString()) : decode(text, new Lines(isDrawn, false));
  }

  /** Does the same, but a character that is drawn is not replaced by its normal form. */
  public static List<String> asWritten(CharSequence text, IntPredicate isDrawn) {
    return isPlain(text) ? List.of(text.toString()) : decode(text, new Lines(isDrawn, true));
  }

  /** Printable ASCII is one line as it stands. */
  private static boolean isPlain(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static List<String> decode(CharSequence text, Lines sink) {
    new TextDecoder().decode(text, sink);
    if (sink.length > 0 || sink.lines.isEmpty()) {
      sink.control('\n');
    }
    return sink.lines;
  }

  @Override
  public void character(int codePoint) {
    if (column >= line.length) {
      line = Arrays.copyOf(line, column * 2);
    }
    while (length <= column) {
      line[length++] = ' ';
    }
    line[column++] = codePoint;
  }

  @Override
  public void amend(int codePoint) {
    line[column - 1] = codePoint;
  }

  @Override
  public void control(char control) {
    switch (control) {
      case '\r' -> column = 0;
      case '\t' -> column += TextDecoder.TAB - column % TextDecoder.TAB;
      case '\b' -> column = Math.max(0, column - 1);
      default -> {
        lines.add(new String(line, 0, length));
        length = 0;
        column = 0;
      }
    }
  }

  @Override
  public boolean isDrawn(int codePoint) {
    return isDrawn.test(codePoint);
  }

  @Override
  public boolean keepsDrawn() {
    return keepsDrawn;
  }
}
