package io.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The built-in font, as glyphs for character cells. It is our own drawing, and approximates the
 * dots of the chips' ROMs.
 */
public final class CellFont {
  private static final int WIDTH = 5;
  private static final long LEFT_COLUMN = 0x1010101010101010L;
  private static final Blocks FILE = new Blocks("font-5x8.txt");

  /** The glyphs that have been read so far. The usual ones come first. */
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  private static volatile boolean allRead;

  private CellFont() {}

  /** Returns every character that the font has, in ascending order. */
  public static IntStream codePoints() {
    readUntil(-1);
    return GLYPHS.keySet().stream().mapToInt(Integer::intValue).sorted();
  }

  /**
   * Returns a character as it fills a cell five to eight dots wide. Letters keep their five dots at
   * the right; box-drawing and block characters reach across, so that neighbours join.
   */
  public static Optional<Glyph> glyph(int codePoint, int cellWidth) {
    if (!allRead && !GLYPHS.containsKey(codePoint)) {
      readUntil(codePoint);
    }
    Glyph glyph = GLYPHS.get(codePoint);
    if (glyph == null || cellWidth == WIDTH) {
      return Optional.ofNullable(glyph);
    }
    long bits = glyph.bits();
    if (codePoint >= '─' && codePoint <= '▟') {
      for (int extra = 1; extra <= cellWidth - WIDTH; extra++) {
        bits |= (glyph.bits() & LEFT_COLUMN) << extra;
      }
    }
    return Optional.of(Glyph.packed(cellWidth, bits));
  }

  private static synchronized void readUntil(int codePoint) {
    while (!allRead && !GLYPHS.containsKey(codePoint)) {
      List<String> header = nextWords();
      if (header.size() == 3 && header.get(1).equals("=")) {
        GLYPHS.put(
            hex(header.get(0)), requireNonNull(GLYPHS.get(hex(header.get(2))), header.get(2)));
      } else if (header.isEmpty()) {
        allRead = true;
      } else {
        readGlyphs(header);
      }
    }
  }

  private static void readGlyphs(List<String> header) {
    long[] bits = new long[header.size()];
    for (int y = 0; y < Glyph.HEIGHT; y++) {
      List<String> art = nextWords();
      for (int i = 0; i < bits.length; i++) {
        bits[i] <<= 8 - WIDTH;
        for (int x = 0; x < WIDTH; x++) {
          bits[i] = bits[i] << 1 | (art.get(i).charAt(x) == '#' ? 1 : 0);
        }
      }
    }
    for (int i = 0; i < bits.length; i++) {
      GLYPHS.put(hex(header.get(i)), Glyph.packed(WIDTH, bits[i]));
    }
  }

  /** Returns the words of the next line that has any, or none after the last. */
  private static List<String> nextWords() {
    for (String line = FILE.nextLine(); line != null; line = FILE.nextLine()) {
      List<String> words =
          Blocks.words(line.contains("//") ? line.substring(0, line.indexOf("//")) : line);
      if (!words.isEmpty()) {
        return words;
      }
    }
    return List.of();
  }

  private static int hex(String digits) {
    return Integer.parseInt(digits, 16);
  }
}
