package io.lcdkit.paint;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Ink;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Where a font's letters lie in its line, measured from their dots.
 *
 * @param top the rows above a capital
 * @param capHeight the height of a capital
 * @param descender the rows that a g or a p reaches below the baseline
 * @param spacing the blank columns that end a letter
 */
public record FontMetrics(int top, int capHeight, int descender, int spacing) {
  private static final String SAMPLE = "Temperature and time";
  private static final Map<Font, FontMetrics> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  public static FontMetrics of(Font font) {
    return KNOWN.computeIfAbsent(font, FontMetrics::measure);
  }

  /** Returns the width to allow for a letter or a digit. */
  public static int averageWidth(Font font) {
    int ofSigns = Math.max((font.width("100%") + 2) / 4, font.width("0"));
    return Math.max(1, Math.max(ofSigns, font.width(SAMPLE) / SAMPLE.length()));
  }

  /**
   * Returns where the font's line starts, so that capitals sit in the middle of a line of a height.
   */
  public int offsetIn(int lineHeight) {
    int spare = lineHeight - capHeight;
    // The rows above a capital are its accent's, and are cut only if the line has no room for them.
    return Math.max(0, Math.min(Math.max(top, spare / 2), spare - descender)) - top;
  }

  private static FontMetrics measure(Font font) {
    Bitmap capital = drawn(font, "H");
    int[] rows = inkRows(capital);
    int[] tails = inkRows(drawn(font, "gp"));

    if (rows.length == 0) {
      return new FontMetrics(0, font.height(), 0, 0);
    }
    int baseline = rows[rows.length - 1];
    return new FontMetrics(
        rows[0],
        baseline + 1 - rows[0],
        tails.length == 0 ? 0 : Math.max(0, tails[tails.length - 1] - baseline),
        capital.crop(capital.width() - 1, 0, 1, capital.height()).isBlank() ? 1 : 0);
  }

  private static Bitmap drawn(Font font, String text) {
    Bitmap dots = new Bitmap(font.width(text), font.height());
    dots.text(font, text, 0, 0, Ink.SET);
    return dots;
  }

  private static int[] inkRows(Bitmap dots) {
    int[] rows = new int[dots.height()];
    int count = 0;
    for (int y = 0; y < rows.length; y++) {
      if (!dots.crop(0, y, dots.width(), 1).isBlank()) {
        rows[count++] = y;
      }
    }
    return Arrays.copyOf(rows, count);
  }
}
