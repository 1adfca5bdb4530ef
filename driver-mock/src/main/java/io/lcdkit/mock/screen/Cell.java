package io.lcdkit.mock.screen;

import io.lcdkit.graphics.CellFont;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.text.Style;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One cell of the glass, without the cursor.
 *
 * @param codePoint the character that it reads as. A user glyph that is no character of the
 *     built-in font reads as U+2400 plus its slot, and other such dots as {@link #UNREADABLE}
 * @param dots its dots
 * @param style whether the character is drawn in reverse
 * @param standsFor other characters that this ROM character customarily serves as
 */
public record Cell(int codePoint, Glyph dots, Style style, String standsFor) {
  /** What dots that form no character read as. */
  public static final int UNREADABLE = 0xFFFD;

  private static final int FIRST_SLOT = 0x2400;
  private static final Map<Integer, Map<Long, Integer>> READINGS = new ConcurrentHashMap<>();

  /** Returns a cell that shows a character from a ROM. */
  public static Cell ofCharacter(int codePoint, int width, String standsFor) {
    Glyph dots = CellFont.glyph(codePoint, width).orElseGet(() -> Glyph.packed(width, 0));
    return new Cell(codePoint, dots, Style.NORMAL, standsFor);
  }

  /** Returns a cell that shows a glyph slot. */
  public static Cell ofSlot(int slot, Glyph dots) {
    return new Cell(read(dots).orElse(FIRST_SLOT + slot), dots, Style.NORMAL, "");
  }

  /** Returns a cell of freely drawn dots. */
  public static Cell ofDots(Glyph dots) {
    Optional<Integer> normal = read(dots);
    Optional<Integer> reverse = normal.isPresent() ? Optional.empty() : read(dots.inverted());
    return new Cell(
        normal.or(() -> reverse).orElse(UNREADABLE),
        dots,
        reverse.isPresent() ? Style.REVERSE : Style.NORMAL,
        "");
  }

  /** Returns whether the cell reads as a real character. */
  public boolean isReadable() {
    return codePoint != UNREADABLE && (codePoint < FIRST_SLOT || codePoint > FIRST_SLOT + 0xFF);
  }

  /** Returns whether someone looking at the glass would take the cell for a character. */
  public boolean looksLike(int character) {
    Glyph upright = style == Style.REVERSE ? dots.inverted() : dots;
    return character == codePoint
        || standsFor.indexOf(character) >= 0
        || CellFont.glyph(character, dots.width())
            .filter(look -> look.equals(upright) || look.equals(dots))
            .isPresent();
  }

  private static Optional<Integer> read(Glyph dots) {
    return Optional.ofNullable(
        READINGS.computeIfAbsent(dots.width(), Cell::readings).get(dots.bits()));
  }

  private static Map<Long, Integer> readings(int width) {
    Map<Long, Integer> readings = new HashMap<>();
    CellFont.codePoints()
        // Marks that combine with their neighbour would shorten a line of text.
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .forEach(c -> readings.putIfAbsent(CellFont.glyph(c, width).orElseThrow().bits(), c));
    return readings;
  }
}
