package io.lcdkit.graphics;

import io.lcdkit.graphics.Font.Letter;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One size of the sans typeface. It makes each letter at its first use, and keeps it. */
final class Sans {
  private static final int FIGURE_SPACE = 0x2007;
  private static final Map<SansSize, Font> FONTS = new ConcurrentHashMap<>();

  private static final class Recipes {
    static final Map<Integer, String> ALL = SansFiles.table("recipes");
  }

  private final SansSize size;
  private final SansSheet sheet;
  private final Map<Integer, Letter> made = new ConcurrentHashMap<>();

  private Sans(SansSize size) {
    this.size = size;
    this.sheet = SansSheet.of(size);
  }

  static Font font(SansSize size) {
    return FONTS.computeIfAbsent(
        size, key -> Font.of(key.ascent(), key.descent(), new Sans(key)::letter));
  }

  /** Characters that the font lacks are not remembered, so no text can make the map grow far. */
  private Optional<Letter> letter(int codePoint) {
    Letter known = made.get(codePoint);
    if (known != null) {
      return Optional.of(known);
    }
    Optional<Letter> letter = Accents.isMark(codePoint) ? Optional.empty() : make(codePoint);
    letter.ifPresent(found -> made.put(codePoint, found));
    return letter;
  }

  private Optional<Letter> make(int codePoint) {
    if (codePoint == ' ' || codePoint == '\u00A0') {
      return Optional.of(blank(size.space()));
    }
    if (codePoint == FIGURE_SPACE) {
      return letter('0').map(zero -> blank(zero.advance()));
    }
    return figure(codePoint)
        .or(() -> SansFallback.sign(size, codePoint))
        .map(ink -> new Letter(ink.dots(), 0, ink.top(), advance(codePoint, ink)))
        .or(() -> SansFallback.tile(size, codePoint));
  }

  private int advance(int codePoint, Figure ink) {
    boolean likeZero = codePoint >= '1' && codePoint <= '9';
    return (likeZero ? figure('0').orElseThrow() : ink).width() + size.gap();
  }

  private static Letter blank(int advance) {
    return new Letter(new Bitmap(0, 0), 0, 0, advance);
  }

  private Optional<Figure> figure(int codePoint) {
    return sheet
        .figure(codePoint)
        .or(() -> fromParts(parts(codePoint)))
        .or(() -> SansOutline.figure(size, codePoint));
  }

  /** Returns what a character is made of: its recipe, or else a letter and one accent, or none. */
  private static int[] parts(int codePoint) {
    String recipe = Recipes.ALL.get(codePoint);
    if (recipe != null) {
      return Blocks.words(recipe).stream().mapToInt(SansFiles::codePoint).toArray();
    }
    if (codePoint < 0x80) {
      return new int[0];
    }
    String apart = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
    int[] parts = apart.codePoints().toArray();
    if (parts.length != 2 || !Character.isLetter(parts[0]) || !Accents.isMark(parts[1])) {
      return new int[0];
    }
    if (Accents.isAbove(parts[1]) && (parts[0] == 'i' || parts[0] == 'j')) {
      parts[0] = parts[0] == 'i' ? 'ı' : 'ȷ';
    }
    return parts;
  }

  private Optional<Figure> fromParts(int[] parts) {
    if (parts.length == 0) {
      return Optional.empty();
    }
    Optional<Figure> whole = figure(parts[0]);
    if (Accents.isMark(parts[0])) {
      return whole.map(mark -> Accents.alone(size, parts[0], mark));
    }
    for (int i = 1; i < parts.length; i++) {
      int part = parts[i];
      whole = whole.flatMap(base -> figure(part).map(next -> join(parts[0], base, part, next)));
    }
    return whole;
  }

  private Figure join(int letter, Figure base, int part, Figure next) {
    return Accents.isMark(part)
        ? Accents.add(size, letter, base, part, next)
        : base.with(next, base.width() + size.gap());
  }
}
