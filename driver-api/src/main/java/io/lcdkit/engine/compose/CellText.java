package io.lcdkit.engine.compose;

import io.lcdkit.graphics.CellFont;
import io.lcdkit.unicode.Lines;
import java.util.List;

/** Text as the cells that it takes, which are the same on every module. */
public final class CellText {
  private static final int AFTER_LATIN = 0x180;

  private CellText() {}

  /** Returns the lines of a text, with one code point for each cell. */
  public static List<String> lines(CharSequence text) {
    return Lines.of(text, CellText::isDrawn);
  }

  /** Returns the cells of a text on one line, with a space for each line break. */
  public static int[] joined(CharSequence text) {
    return codePoints(oneLine(text));
  }

  /** Returns a text on one line, with a space for each line break. */
  public static String oneLine(CharSequence text) {
    List<String> lines = lines(text);
    return lines.size() == 1 ? lines.get(0) : String.join(" ", lines);
  }

  /** Returns the code points of a line, with less work than a stream takes. */
  public static int[] codePoints(String line) {
    int[] letters = new int[line.codePointCount(0, line.length())];
    for (int i = 0, at = 0; i < letters.length; at += Character.charCount(letters[i++])) {
      letters[i] = line.codePointAt(at);
    }
    return letters;
  }

  static boolean isDrawn(int codePoint) {
    return codePoint < AFTER_LATIN || CellFont.glyph(codePoint, 5).isPresent();
  }
}
