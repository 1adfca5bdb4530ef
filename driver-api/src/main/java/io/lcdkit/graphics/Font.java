package io.lcdkit.graphics;

import io.lcdkit.unicode.Lines;
import io.lcdkit.unicode.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A bitmap font for drawing text at any dot position. Text is decoded as for printing: a character
 * that the font lacks loses its accent, or else shows as {@code ?}. Immutable.
 *
 * <pre>{@code
 * lcd.draw(Font.builtIn().scaled(2).render("21°C"), 10, 4);
 * }</pre>
 */
public final class Font {
  /** The largest BDF file that is read. */
  public static final int MAX_BDF_BYTES = 16 << 20;

  /** The most dots that a character or a line may measure either way, after scaling. */
  public static final int MAX_SIZE = 1024;

  /**
   * One character.
   *
   * @param left how far its dots start to the right of the pen
   * @param top how far they start below the top of the line
   * @param advance how far the pen then moves
   */
  record Letter(Bitmap dots, int left, int top, int advance) {}

  private static final Font BUILT_IN = new Font(Font::builtInLetter, Glyph.HEIGHT, 1);

  private final IntFunction<Optional<Letter>> letters;
  private final int lineHeight;
  private final int scale;

  Font(IntFunction<Optional<Letter>> letters, int lineHeight, int scale) {
    this.letters = letters;
    this.lineHeight = lineHeight;
    this.scale = scale;
  }

  /** Returns the built-in 5x7 font, in cells of 6x8. */
  public static Font builtIn() {
    return BUILT_IN;
  }

  /**
   * Reads a font in the Glyph Bitmap Distribution Format, in Unicode or a charset that Java knows.
   *
   * @throws IOException if it is unreadable, corrupt or too large; the message gives the line
   */
  public static Font loadBdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BDF_BYTES + 1);
      if (bytes.length > MAX_BDF_BYTES) {
        throw new IOException(
            "%s: a BDF font may be at most %d MB".formatted(file, MAX_BDF_BYTES >> 20));
      }
      return new BdfParser(file.toString(), new String(bytes, StandardCharsets.ISO_8859_1)).parse();
    }
  }

  /** Returns this font with each dot a square of the given side. */
  public Font scaled(int factor) {
    if (factor < 1 || (long) factor * height() > MAX_SIZE) {
      throw new IllegalArgumentException(
          "cannot scale by %d: a line is 1 to %d dots high".formatted(factor, MAX_SIZE));
    }
    return new Font(letters, lineHeight, scale * factor);
  }

  /** Returns the height of a line, in dots. */
  public int height() {
    return lineHeight * scale;
  }

  /** Returns the width of a text's longest line, in dots. */
  public int width(CharSequence text) {
    long widest =
        Lines.of(text, this::has).stream()
            .mapToLong(line -> line.codePoints().mapToLong(c -> letter(c).advance()).sum())
            .max()
            .orElse(0);
    return (int) Math.min(Integer.MAX_VALUE, widest * scale);
  }

  /** Returns a text as a bitmap that just holds it. */
  public Bitmap render(CharSequence text) {
    Bitmap bitmap =
        new Bitmap(width(text), Math.multiplyExact(Lines.of(text, this::has).size(), height()));
    draw(bitmap, text, 0, 0, Ink.SET);
    return bitmap;
  }

  void draw(Bitmap target, CharSequence text, int x, int y, Ink ink) {
    long top = y;
    for (String line : Lines.of(text, this::has)) {
      if (ink == Ink.COPY && top < target.height()) {
        target.fillRectangle(x, (int) top, width(line), height(), Ink.CLEAR);
      }
      long pen = x;
      for (int codePoint : line.codePoints().toArray()) {
        Letter letter = letter(codePoint);
        for (int dot = 0; dot < letter.dots().width() * letter.dots().height(); dot++) {
          int across = dot % letter.dots().width();
          int down = dot / letter.dots().width();
          long left = pen + (long) (letter.left() + across) * scale;
          long upper = top + (long) (letter.top() + down) * scale;
          if (letter.dots().isDark(across, down) && left == (int) left && upper == (int) upper) {
            target.fillRectangle((int) left, (int) upper, scale, scale, ink);
          }
        }
        pen += (long) letter.advance() * scale;
      }
      top += height();
    }
  }

  private boolean has(int codePoint) {
    return letters.apply(codePoint).isPresent();
  }

  private Letter letter(int codePoint) {
    return letters
        .apply(codePoint)
        .orElseGet(
            () ->
                codePoint == '?' || codePoint == ' '
                    ? new Letter(new Bitmap(0, 0), 0, 0, (lineHeight + 1) / 2)
                    : letter(Plain.of(codePoint)));
  }

  private static Optional<Letter> builtInLetter(int codePoint) {
    return CellFont.glyph(codePoint, 6)
        .map(glyph -> new Letter(glyph.toBitmap(), 0, 0, glyph.width()));
  }
}
