package io.lcdkit.unicode;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds plainer ways to write a character that cannot be shown. */
public final class Plain {
  /** Pairs that Unicode's decompositions do not give: each character, then its substitute. */
  private static final String PAIRS =
      "ÐDðdıiĸkĿLŀlŉnŊNŋnÆAæaŒOœoßsẞSÞPþpƏEəeƎEǝeĲJĳjǀ|ǁ|ǂ|ǃ!ʔ'ʒzƷZʃsƩSɣgƔGͺι"
          + "‘'’'‚,‛'“\"”\"„\"‟\"«<»>‹<›>′'″\"‵'ʼ'ʻ'ʽ'ʹ'ʺ\"ˈ'´'ˊ'ˋ`ˆ^˜~˚°∘°‐-‑-‒-–-—-―-−-⁃-⁄/∕/∶:꞉:×x∗*•*∙·⋅··.….‼!⁉?¡!〜~∼~"
          + "→>←<↑^↓v⇒→⇐←⇑↑⇓↓⟶→⟵←➜→➔→▶>◀<▸▶◂◀▷▶◁◀⏵▶⏴◀▴▲▾▼△▲▽▼▲^▼v⏹■⏺●▪■◼■☐□◻□◯○★*☆*⏸‖‖|⏩>⏪<⏭>⏮<⌀Ø"
          + "─-│|┌+┐+└+┘+├+┤+┬+┴+┼+█#━─┃│═─║│╔┌╗┐╚└╝┘╭┌╮┐╰└╯┘"
          + "゛ﾞ゜ﾟヮワヰイヱエヵカヶケ『「』」";

  /**
   * The Cyrillic and Greek capitals that do not decompose, each with the Latin letter nearest its
   * sound.
   */
  private static final String LETTERS =
      "АAБBВVГGДDЕEЖZЗZИIКKЛLМMНNОOПPРRСSТTУUФFХHЦCЧCШSЩSЪYЫYЬJЭEЮUЯAЂDЄEЅSІIЈJЉLЊNЋCЏDҐГӘAӨOҮYҰYҺHӀIӔAҤNҴCҨOӠZѢEѲFѴI"
          + "ΑAΒVΓGΔDΕEΖZΗIΘTΙIΚKΛLΜMΝNΞXΟOΠPΡRΣSΤTΥYΦFΧHΨPΩO";

  /** The marks that matter least, and so go first: Greek breathings, then Vietnamese tones. */
  private static final String LIGHT_MARKS =
      "\u0345\u0313\u0314\u0342\u0323\u0309\u0301\u0300\u0303";

  private static final Pattern LETTER_NAME =
      Pattern.compile("(?:LATIN|CYRILLIC|GREEK|MODIFIER) .*?(\\w+)(?: WITH .*| SYMBOL)?");
  private static final int HIRAGANA_TO_KATAKANA = 0x60;
  private static final Map<Integer, Integer> SUBSTITUTES = substitutes();

  private Plain() {}

  /**
   * Returns the character one step plainer: with one mark fewer, in its ordinary width, or as the
   * nearest Latin letter. Repeated steps end at {@code ?}.
   */
  public static int of(int codePoint) {
    Integer substitute = SUBSTITUTES.get(codePoint);
    if (substitute != null) {
      return substitute;
    }
    if (codePoint < 0x80 || isHalfWidthKana(codePoint)) {
      return '?';
    }
    if (codePoint >= 'ぁ' && codePoint <= 'ゖ') {
      return codePoint + HIRAGANA_TO_KATAKANA;
    }
    String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD);
    int base = parts.codePointAt(0);
    boolean onlyMarksFollow = parts.codePoints().skip(1).allMatch(Plain::isMark);
    if (base == codePoint || !onlyMarksFollow) {
      return Character.isLetter(codePoint)
          ? byName(codePoint)
          : Character.isSpaceChar(codePoint) ? ' ' : '?';
    }
    return base == ' ' && parts.length() > 1 ? '?' : withoutAMark(parts);
  }

  /**
   * Returns a character that stands for several as those: a ligature, a unit, a fraction or a
   * voiced kana. Any other, an emoji included, is returned as it is.
   */
  public static String spelt(int codePoint) {
    String itself = Character.toString(codePoint);
    if (SUBSTITUTES.containsKey(codePoint) || codePoint >= 0x1F000) {
      return itself;
    }
    String apart =
        Normalizer.normalize(itself, Normalizer.Form.NFKD)
            .replace('\u3099', 'ﾞ')
            .replace('\u309A', 'ﾟ')
            .replace('⁄', '/');
    int[] parts = Normalizer.normalize(apart, Normalizer.Form.NFC).codePoints().toArray();
    // Half-width kana stay apart; what NFC joins again, such as Hangul, was one character all
    // along.
    boolean readable =
        parts.length > 1
            && Arrays.stream(parts)
                .allMatch(
                    part -> part < 0x80 || isHalfWidthKana(part) || part == '°' || of(part) != '?');
    return readable ? new String(parts, 0, parts.length) : itself;
  }

  private static int withoutAMark(String parts) {
    int marks = parts.offsetByCodePoints(0, 1);
    if (marks == parts.length()) {
      return parts.codePointAt(0);
    }
    int dropped =
        LIGHT_MARKS
            .chars()
            .map(mark -> parts.indexOf(mark, marks))
            .filter(at -> at >= 0)
            .findFirst()
            .orElse(parts.offsetByCodePoints(parts.length(), -1));
    String rest =
        parts.substring(0, dropped) + parts.substring(parts.offsetByCodePoints(dropped, 1));
    return Normalizer.normalize(rest, Normalizer.Form.NFC).codePointAt(0);
  }

  /**
   * A letter with a hook, a stroke or a descender has no decomposition, but its name tells its
   * base.
   */
  private static int byName(int letter) {
    String name = String.valueOf(Character.getName(letter));
    Matcher parts = LETTER_NAME.matcher(name);
    if (!parts.matches()) {
      return '?';
    }
    if (name.contains(" WITH ")) {
      try {
        return Character.codePointOf(name.substring(0, name.indexOf(" WITH ")));
      } catch (IllegalArgumentException noSuchBase) {
        // Its last word serves, as for any other.
      }
    }
    char first = name.startsWith("MODIFIER") ? '\'' : parts.group(1).charAt(0);
    return Character.isUpperCase(letter) ? first : Character.toLowerCase(first);
  }

  private static boolean isMark(int codePoint) {
    return Character.getType(codePoint) == Character.NON_SPACING_MARK;
  }

  private static boolean isHalfWidthKana(int codePoint) {
    return codePoint >= '｡' && codePoint <= 'ﾟ';
  }

  private static Map<Integer, Integer> substitutes() {
    Map<Integer, Integer> map = new HashMap<>();
    String pairs = PAIRS + LETTERS + LETTERS.replace("Σ", "σ").toLowerCase(Locale.ROOT) + "ςs";
    for (int i = 0; i < pairs.length(); i += 2) {
      map.put(pairs.codePointAt(i), pairs.codePointAt(i + 1));
    }
    for (int half = '｡'; isHalfWidthKana(half); half++) {
      map.put(
          Normalizer.normalize(Character.toString(half), Normalizer.Form.NFKC).codePointAt(0),
          half);
    }
    return Map.copyOf(map);
  }
}
