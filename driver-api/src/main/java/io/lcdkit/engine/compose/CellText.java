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
    return String.join(" ", lines(text)).codePoints().toArray();
  }

  static boolean isDrawn(int codePoint) {
    return codePoint < AFTER_LATIN || CellFont.glyph(codePoint, 5).isPresent();
  }
}
