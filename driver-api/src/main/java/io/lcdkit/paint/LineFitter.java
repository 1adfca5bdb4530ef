package io.lcdkit.paint;

import io.lcdkit.engine.compose.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Breaks and cuts lines of text to a width.
 *
 * @param advance gives the width of a code point, in cells or in dots
 */
public record LineFitter(int width, IntUnaryOperator advance) {
  private static final char ELLIPSIS = '…';

  /** Returns one for a number of cells. */
  public static LineFitter ofCells(int columns) {
    return new LineFitter(columns, codePoint -> 1);
  }

  /** Breaks text between words, and within a word only if it is longer than a line. */
  public List<String> wrap(CharSequence text) {
    List<String> wrapped = new ArrayList<>();
    for (String line : CellText.lines(text)) {
      int[] letters = CellText.codePoints(line.stripTrailing());
      int start = 0;
      do {
        int end = breakAfter(letters, start);
        wrapped.add(new String(letters, start, end - start).stripTrailing());
        start = end;
        while (start < letters.length && letters[start] == ' ') {
          start++;
        }
      } while (start < letters.length);
    }
    return wrapped;
  }

  public boolean fits(String line) {
    return clipped(line).length() == line.length();
  }

  /** Returns as much of a line as fits. */
  public String clipped(String line) {
    return start(line, width);
  }

  /** Returns as much of a line as fits with an ellipsis, and that ellipsis. */
  public String withEllipsis(String line) {
    return start(line, width - advance.applyAsInt(ELLIPSIS)) + ELLIPSIS;
  }

  private String start(String line, int room) {
    int[] letters = CellText.codePoints(line);
    return new String(letters, 0, endOfFit(letters, 0, room));
  }

  private int breakAfter(int[] letters, int start) {
    int last = endOfFit(letters, start, width);
    if (last == letters.length) {
      return last;
    }
    for (int end = last; end > start; end--) {
      if (letters[end] == ' ') {
        return end;
      }
    }
    return Math.max(last, start + 1);
  }

  private int endOfFit(int[] letters, int start, int room) {
    int end = start;
    for (int left = room; end < letters.length; end++) {
      left -= advance.applyAsInt(letters[end]);
      if (left < 0) {
        break;
      }
    }
    return end;
  }
}
