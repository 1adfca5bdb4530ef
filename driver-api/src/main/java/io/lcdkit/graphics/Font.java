package io.lcdkit.graphics;

import io.lcdkit.unicode.Lines;
import io.lcdkit.unicode.Plain;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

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

  private interface DotVisitor {
    void visit(long left, long top);
  }

  /** A rectangle that grows. */
  private static final class Box {
    long left;
    long top;
    long right;
    long bottom;

    Box(int width, int height) {
      right = width;
      bottom = height;
    }

    void include(long x, long y, int side) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + side);
      bottom = Math.max(bottom, y + side);
    }
  }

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
   * Reads a font in the Glyph Bitmap Distribution Format, plain or gzipped, in Unicode or a charset
   * that Java knows.
   *
   * @throws IOException if it is unreadable, corrupt or too large; the message gives the line
   */
  public static Font loadBdf(Path file) throws IOException {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = read(in, file);
    }
    if (text.startsWith("\u001F\u008B")) {
      try (InputStream in =
          new GZIPInputStream(
              new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)))) {
        text = read(in, file);
      } catch (ZipException | EOFException e) {
        throw new IOException(file + ": the gzip data is corrupt or truncated", e);
      }
    }
    return new BdfParser(file.toString(), text).parse();
  }

  private static String read(InputStream in, Path file) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BDF_BYTES + 1);
    if (bytes.length > MAX_BDF_BYTES) {
      throw new IOException(
          "%s: a BDF font may be at most %d MB".formatted(file, MAX_BDF_BYTES >> 20));
    }
    return new String(bytes, StandardCharsets.ISO_8859_1);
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
    return widest(Lines.of(text, this::has));
  }

  private int widest(List<String> lines) {
    long widest =
        lines.stream()
            .mapToLong(line -> line.codePoints().mapToLong(c -> letter(c).advance()).sum())
            .max()
            .orElse(0);
    return (int) Math.min(Integer.MAX_VALUE, widest * scale);
  }

  /** Returns a text as a bitmap that just holds its lines, and any dots that reach beyond them. */
  public Bitmap render(CharSequence text) {
    List<String> lines = Lines.of(text, this::has);
    Box box = new Box(widest(lines), Math.multiplyExact(lines.size(), height()));
    eachDot(lines, 0, 0, (left, top) -> box.include(left, top, scale));
    Bitmap bitmap =
        new Bitmap(Math.toIntExact(box.right - box.left), Math.toIntExact(box.bottom - box.top));
    drawLines(bitmap, lines, (int) -box.left, (int) -box.top, Ink.SET);
    return bitmap;
  }

  void draw(Bitmap target, CharSequence text, int x, int y, Ink ink) {
    drawLines(target, Lines.of(text, this::has), x, y, ink);
  }

  private void drawLines(Bitmap target, List<String> lines, int x, int y, Ink ink) {
    if (ink == Ink.COPY) {
      for (int i = 0; i < lines.size() && y + (long) i * height() < target.height(); i++) {
        target.fillRectangle(
            x, y + i * height(), widest(lines.subList(i, i + 1)), height(), Ink.CLEAR);
      }
    }
    eachDot(
        lines,
        x,
        y,
        (left, top) -> {
          if (left == (int) left && top == (int) top) {
            target.fillRectangle((int) left, (int) top, scale, scale, ink);
          }
        });
  }

  private void eachDot(List<String> lines, int x, int y, DotVisitor visitor) {
    long top = y;
    for (String line : lines) {
      long pen = x;
      for (int codePoint : line.codePoints().toArray()) {
        Letter letter = letter(codePoint);
        for (int dot = 0; dot < letter.dots().width() * letter.dots().height(); dot++) {
          int across = dot % letter.dots().width();
          int down = dot / letter.dots().width();
          long left = pen + (long) (letter.left() + across) * scale;
          long upper = top + (long) (letter.top() + down) * scale;
          if (letter.dots().isDark(across, down)) {
            visitor.visit(left, upper);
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
