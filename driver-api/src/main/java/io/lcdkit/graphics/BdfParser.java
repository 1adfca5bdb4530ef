package io.lcdkit.graphics;

import io.lcdkit.graphics.Font.Letter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/** Reads one BDF font. */
final class BdfParser {
  private static final int MOST_LETTERS = 1 << 17;
  private static final int LONGEST_LINE = 1 << 16;
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,7}");

  /** The X names of charsets that Java spells otherwise. The double-byte ones are read as EUC. */
  private static final Map<String, String> CHARSETS =
      Map.of(
          "JISX0201",
          "JIS_X0201",
          "JISX0208",
          "EUC-JP",
          "GB2312",
          "GB2312",
          "KSC5601",
          "EUC-KR",
          "ISO8859-11",
          "TIS-620");

  private final String name;
  private final Iterator<String> lines;
  private final Map<String, String[]> properties = new HashMap<>();
  private final String advice;
  private int lineNumber;
  private String[] words = {""};

  BdfParser(String name, String text) {
    this.name = name;
    this.advice = adviceFor(text);
    // A UTF-8 byte-order mark, as Latin-1 shows it.
    this.lines =
        (text.startsWith("\u00EF\u00BB\u00BF") ? text.substring(3) : text).lines().iterator();
  }

  /** Returns what to do with a font of another format, known by its first bytes. */
  private static String adviceFor(String text) {
    String start = text.substring(0, Math.min(text.length(), 8));
    if (start.startsWith("\1fcp")) {
      return "; convert a PCF font with pcf2bdf";
    }
    if (start.matches("(?s)(\0\1\0\0|OTTO|true|ttcf).*")) {
      return "; convert a TrueType or OpenType font with otf2bdf";
    }
    if (start.matches("(?s)(\\x36\\x04|\\x72\\xB5\\x4A\\x86).*")) {
      return "; convert a PSF font with psf2bdf";
    }
    return start.matches("(?s)\\p{XDigit}{4,6}:.*") ? "; convert a .hex font with hex2bdf" : "";
  }

  Font parse() throws IOException {
    if (!lines.hasNext() || !next().equals("STARTFONT")) {
      throw error("this is not a BDF font" + advice);
    }
    while (!next().equals("STARTCHAR")) {
      if (words[0].matches(
          "FONTBOUNDINGBOX|FONT_ASCENT|FONT_DESCENT|CHARSET_(REGISTRY|ENCODING)|DWIDTH")) {
        // Some fonts repeat the box as a quoted property.
        properties.putIfAbsent(words[0], words);
      } else if (words[0].equals("ENDFONT")) {
        throw error("the font has no characters");
      }
    }
    String[] box = properties.get("FONTBOUNDINGBOX");
    if (box == null) {
      throw error("FONTBOUNDINGBOX is missing");
    }
    int ascent = property("FONT_ASCENT", size(box, 2) + size(box, 4));
    int height = ascent + property("FONT_DESCENT", -size(box, 4));
    if (height < 1) {
      ascent = size(box, 2) + size(box, 4);
      height = size(box, 2);
    }
    if (height < 1 || height > Font.MAX_SIZE) {
      throw error("the font is %d dots high; it must be 1 to %d".formatted(height, Font.MAX_SIZE));
    }
    IntUnaryOperator unicode = toUnicode();
    int advance = property("DWIDTH", size(box, 1));
    Map<Integer, Letter> letters = new HashMap<>();
    for (; !words[0].equals("ENDFONT"); next()) {
      if (!words[0].equals("STARTCHAR")) {
        throw error("expected STARTCHAR or ENDFONT");
      }
      if (letters.size() == MOST_LETTERS) {
        throw error("a font may have at most " + MOST_LETTERS + " characters");
      }
      readLetter(letters, unicode, ascent, advance);
    }
    return new Font(codePoint -> Optional.ofNullable(letters.get(codePoint)), height, 1);
  }

  private void readLetter(
      Map<Integer, Letter> letters, IntUnaryOperator unicode, int ascent, int usualAdvance)
      throws IOException {
    int code = -1;
    int advance = usualAdvance;
    String[] box = null;
    while (!next().equals("BITMAP")) {
      switch (words[0]) {
        case "ENCODING" -> code = number(words, 1);
        case "DWIDTH" -> advance = size(words, 1);
        case "BBX" -> box = words;
        case "ENDCHAR", "STARTCHAR" -> throw error("the character has no BITMAP");
        default -> {} // Scalable and vertical metrics are not used.
      }
    }
    if (box == null || size(box, 1) < 0 || size(box, 2) < 0) {
      throw error("the character has no valid BBX");
    }
    Bitmap dots = new Bitmap(size(box, 1), size(box, 2));
    // Rows may be too short, too few or too many: the box decides.
    for (int y = 0; !next().equals("ENDCHAR"); y++) {
      String row = words[0];
      if (!row.chars().allMatch(HexFormat::isHexDigit)) {
        throw error("expected a row of dots in hexadecimal, or ENDCHAR");
      }
      for (int x = 0; x < Math.min(dots.width(), row.length() * 4); x++) {
        if ((HexFormat.fromHexDigit(row.charAt(x / 4)) << x % 4 & 8) != 0) {
          dots.pixel(x, y, Ink.SET);
        }
      }
    }
    Letter letter =
        new Letter(dots, size(box, 3), ascent - size(box, 4) - dots.height(), Math.max(0, advance));
    if (code >= 0) {
      letters.putIfAbsent(unicode.applyAsInt(code), letter);
    }
  }

  /** Returns the mapping from the font's codes. In an unknown charset they stand as they are. */
  private IntUnaryOperator toUnicode() {
    String registry = text("CHARSET_REGISTRY").replaceAll("\\..*", "");
    String both = registry + "-" + text("CHARSET_ENCODING");
    String javaName =
        registry.matches("MICROSOFT|IBM")
            ? text("CHARSET_ENCODING")
            : CHARSETS.getOrDefault(registry, CHARSETS.getOrDefault(both, both));
    if (!javaName.matches("[A-Z][\\w-]*") || !Charset.isSupported(javaName)) {
      return code -> code;
    }
    Charset charset = Charset.forName(javaName);
    return code -> {
      byte[] bytes =
          code > 0xFF
              ? new byte[] {(byte) (code >> 8 | 0x80), (byte) (code | 0x80)}
              : new byte[] {(byte) code};
      return new String(bytes, charset).codePoints().findFirst().orElse(code);
    };
  }

  private String text(String key) {
    String[] value = properties.get(key);
    return value == null || value.length < 2
        ? ""
        : value[1].replace("\"", "").toUpperCase(Locale.ROOT);
  }

  private int property(String key, int otherwise) throws IOException {
    String[] value = properties.get(key);
    return value == null ? otherwise : size(value, 1);
  }

  private int size(String[] line, int index) throws IOException {
    int value = number(line, index);
    if (Math.abs(value) > Font.MAX_SIZE) {
      throw error(
          "%s has %d, beyond the limit of %d dots".formatted(line[0], value, Font.MAX_SIZE));
    }
    return value;
  }

  private int number(String[] line, int index) throws IOException {
    if (index >= line.length || !NUMBER.matcher(line[index]).matches()) {
      throw error(line[0] + " lacks a number");
    }
    return Integer.parseInt(line[index]);
  }

  /** Moves to the next line that is not blank or a comment, and returns its first word. */
  private String next() throws IOException {
    do {
      if (!lines.hasNext()) {
        throw error("the file is truncated");
      }
      String line = lines.next();
      lineNumber++;
      if (line.length() > LONGEST_LINE) {
        throw error("the line is too long for a BDF font");
      }
      words = SPACES.split(line.strip(), 6);
    } while (words[0].isEmpty() || words[0].equals("COMMENT"));
    return words[0];
  }

  private IOException error(String problem) {
    return new IOException("%s, line %d: %s".formatted(name, Math.max(1, lineNumber), problem));
  }
}
