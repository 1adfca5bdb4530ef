package io.lcdkit.unicode;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Finds a plainer character for one that cannot be shown. */
public final class Plain {
  /** Pairs that Unicode's decompositions do not give: each character, then its substitute. */
  private static final String PAIRS =
      "ØOøoĐDđdÐDðdĦHħhıiĸkŁLłlĿLŀlŉnŊNŋnŦTŧtƒfÆAæaŒOœoßsÞPþpҐГґг"
          + "‘'’'‚,“\"”\"„\"«<»>‹<›>‐-‑-‒-–-—-―-−-×x•*·.….→>←<↑^↓v▶>◀<"
          + "─-│|┌+┐+└+┘+├+┤+┬+┴+┼+█#";

  private static final Map<Integer, Integer> SUBSTITUTES = substitutes();

  private Plain() {}

  /**
   * Returns the character one step plainer: without its accent, or in its ordinary width. Repeated
   * steps end at {@code ?}.
   */
  public static int of(int codePoint) {
    Integer substitute = SUBSTITUTES.get(codePoint);
    if (substitute != null) {
      return substitute;
    }
    if (isHalfWidthKana(codePoint)) {
      return '?';
    }
    String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD);
    int base = parts.codePointAt(0);
    boolean onlyAccentsFollow =
        parts
            .codePoints()
            .skip(1)
            .allMatch(c -> Character.getType(c) == Character.NON_SPACING_MARK);
    boolean loneAccent = base == ' ' && parts.length() > 1;
    return base != codePoint && onlyAccentsFollow && !loneAccent ? base : '?';
  }

  private static boolean isHalfWidthKana(int codePoint) {
    return codePoint >= '｡' && codePoint <= 'ﾟ';
  }

  private static Map<Integer, Integer> substitutes() {
    Map<Integer, Integer> map = new HashMap<>();
    for (int i = 0; i < PAIRS.length(); i += 2) {
      map.put(PAIRS.codePointAt(i), PAIRS.codePointAt(i + 1));
    }
    for (int half = '｡'; isHalfWidthKana(half); half++) {
      map.put(
          Normalizer.normalize(Character.toString(half), Normalizer.Form.NFKC).codePointAt(0),
          half);
    }
    return Map.copyOf(map);
  }
}
