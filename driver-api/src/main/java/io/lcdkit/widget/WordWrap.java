package io.lcdkit.widget;

import io.lcdkit.engine.compose.CellText;
import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines between words, and within a word only if it is longer than a line. */
final class WordWrap {
  private WordWrap() {}

  static List<String> of(CharSequence text, int width) {
    List<String> wrapped = new ArrayList<>();
    for (String line : CellText.lines(text)) {
      int[] cells = line.stripTrailing().codePoints().toArray();
      int start = 0;
      do {
        int end = breakAfter(cells, start, width);
        wrapped.add(new String(cells, start, end - start).stripTrailing());
        start = end;
        while (start < cells.length && cells[start] == ' ') {
          start++;
        }
      } while (start < cells.length);
    }
    return wrapped;
  }

  private static int breakAfter(int[] cells, int start, int width) {
    if (cells.length - start <= width) {
      return cells.length;
    }
    for (int end = start + width; end > start; end--) {
      if (cells[end] == ' ') {
        return end;
      }
    }
    return start + width;
  }
}
