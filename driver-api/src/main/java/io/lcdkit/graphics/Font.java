package io.lcdkit.graphics;

import io.lcdkit.pen.Dots;
import io.lcdkit.pen.Typeface;
import io.lcdkit.pen.Typefaces;
import io.lcdkit.unicode.Lines;
import io.lcdkit.unicode.Plain;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A bitmap font for drawing text at any dot position. Text is decoded as for printing: a character
 * that the font lacks loses its accent, or else shows as {@code ?}. Immutable.
 *
 * <pre>{@code
 * lcd.draw(Font.builtIn().scaled(2).render("21°C"), 10, 4);
 * }</pre>
 */
public final class Font {
  /** The largest file that {@link #load} reads, in any format, once unpacked. */
  public static final int MAX_BDF_BYTES = 16 << 20;

  /** The most dots that a character or a line may measure either way, after scaling. */
  public static final int MAX_SIZE = 1024;

  private static final int LONGEST_TEXT = 1 << 20;

  /**
   * One character, placed from the pen, which stands on the baseline.
   *
   * @param dots its picture, which must not change afterwards
   * @param left how far the picture starts to the right of the pen
   * @param ascent how many of the picture's rows lie above the baseline
   * @param advance how far the pen then moves to the right
   */
  public record Letter(Bitmap dots, int left, int ascent, int advance) {
    /** Checks that the pen does not move back. */
    public Letter {
      if (advance < 0) {
        throw new IllegalArgumentException("a letter cannot advance by " + advance);
      }
    }
  }

  /** The letters of one font in a chain of fallbacks. */
  private record Face(IntFunction<Optional<Letter>> letters, int scale) {}

  private record ScaledLetter(Letter letter, int scale) {
    long advance() {
      return (long) letter.advance() * scale;
    }

    PlacedLetter at(long pen, long baseline) {
      long left = pen + (long) letter.left() * scale;
      long top = baseline - (long) letter.ascent() * scale;
      return new PlacedLetter(letter.dots(), scale, left, top);
    }
  }

  private record PlacedLetter(Bitmap dots, int scale, long left, long top) {
    long right() {
      return left + (long) dots.width() * scale;
    }

    long bottom() {
      return top + (long) dots.height() * scale;
    }

    void eachDot(DotVisitor visitor) {
      for (int y = 0; y < dots.height(); y++) {
        for (int x = 0; x < dots.width(); x++) {
          if (dots.isDark(x, y)) {
            visitor.visit(left + (long) x * scale, top + (long) y * scale);
          }
        }
      }
    }
  }

  private interface DotVisitor {
    void visit(long left, long top);
  }

  /** A rectangle that grows, as far as a bitmap can. */
  private static final class Box {
    long left;
    long top;
    long right;
    long bottom;

    Box(long width, long height) {
      include(0, 0, width, height);
    }

    void include(PlacedLetter letter) {
      if (letter.left() < left
          || letter.top() < top
          || letter.right() > right
          || letter.bottom() > bottom) {
        letter.eachDot((x, y) -> include(x, y, letter.scale(), letter.scale()));
      }
    }

    private void include(long x, long y, long width, long height) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + width);
      bottom = Math.max(bottom, y + height);
      if (right - left > Bitmap.MAX_DOTS / (bottom - top)) {
        throw new IllegalArgumentException(
            "the text needs %dx%d dots, and a bitmap holds at most %d"
                .formatted(right - left, bottom - top, Bitmap.MAX_DOTS));
      }
    }
  }

  /** The font as the mock looks for it on the glass. */
  private record AsTypeface(List<Face> faces, int height) implements Typeface {
    @Override
    public boolean draw(String line, Dots dots) {
      Font font = new Font(faces, height, 0, BUILT_IN.blank);
      if (!line.codePoints().allMatch(letter -> font.find(letter).isPresent())) {
        return false;
      }
      font.eachLetter(
          List.of(line),
          0,
          0,
          letter ->
              letter.eachDot(
                  (left, top) -> {
                    for (int dot = 0; dot < letter.scale() * letter.scale(); dot++) {
                      dots.set((int) left + dot % letter.scale(), (int) top + dot / letter.scale());
                    }
                  }));
      return true;
    }
  }

  private static final Font BUILT_IN = of(Glyph.HEIGHT - 1, 1, Font::builtInLetter);

  private final List<Face> faces;
  private final int ascent;
  private final int descent;

  /** What stands in for a space or a question mark that no face has. */
  private final ScaledLetter blank;

  private Font(List<Face> faces, int ascent, int descent, ScaledLetter blank) {
    long height = (long) ascent + descent;
    if (height < 1 || height > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a line is 1 to %d dots high, not %d".formatted(MAX_SIZE, height));
    }
    this.faces = faces;
    this.ascent = ascent;
    this.descent = descent;
    this.blank = blank;
  }

  /** Returns the built-in 5x7 font, in cells of 6x8. */
  public static Font builtIn() {
    return BUILT_IN;
  }

  /**
   * Returns lcdkit's proportional typeface. It has Latin, Greek and Cyrillic letters, and takes
   * other signs from the built-in font. Its digits all have one width. A size always gives the same
   * instance.
   *
   * @param capHeight the height of a capital letter, from 5 to 128 dots; a line is higher
   * @throws IllegalArgumentException for any other height
   * @since 0.3.0
   */
  public static Font sans(int capHeight) {
    return Sans.font(new SansSize(capHeight, SansSize.Weight.REGULAR));
  }

  /**
   * Returns {@link #sans} in bold, with the same line height and baseline.
   *
   * @since 0.3.0
   */
  public static Font sansBold(int capHeight) {
    return Sans.font(new SansSize(capHeight, SansSize.Weight.BOLD));
  }

  /**
   * Returns a font whose letters come from a function.
   *
   * @param ascent the rows of a line above the baseline
   * @param descent the rows below it
   * @param letters gives the letter for a code point, always the same; it is asked at every use
   */
  public static Font of(int ascent, int descent, IntFunction<Optional<Letter>> letters) {
    Letter blank = new Letter(new Bitmap(0, 0), 0, 0, Math.max(0, ascent + descent + 1) / 2);
    return new Font(List.of(new Face(letters, 1)), ascent, descent, new ScaledLetter(blank, 1));
  }

  /**
   * Reads a BDF, PSF or Unifont {@code .hex} font, plain or gzipped, whatever its name.
   *
   * @throws IOException if it is unreadable, corrupt or too large; the message gives the cause
   */
  public static Font load(Path file) throws IOException {
    return FontFile.load(file);
  }

  /** Does the same as {@link #load}. */
  public static Font loadBdf(Path file) throws IOException {
    return load(file);
  }

  /** Returns this font with each dot a square of the given side. */
  public Font scaled(int factor) {
    if (factor < 1 || (long) factor * height() > MAX_SIZE) {
      throw new IllegalArgumentException(
          "cannot scale by %d: a line is 1 to %d dots high".formatted(factor, MAX_SIZE));
    }
    return new Font(
        faces.stream().map(face -> new Face(face.letters(), face.scale() * factor)).toList(),
        ascent * factor,
        descent * factor,
        new ScaledLetter(blank.letter(), blank.scale() * factor));
  }

  /**
   * Returns a font that takes from another the characters that this one lacks. The two share a
   * baseline, each keeps its scale, and a line is high enough for both.
   */
  public Font orElse(Font fallback) {
    return new Font(
        Stream.concat(faces.stream(), fallback.faces.stream()).toList(),
        Math.max(ascent, fallback.ascent),
        Math.max(descent, fallback.descent),
        blank);
  }

  /** Returns the height of a line, in dots. */
  public int height() {
    return ascent + descent;
  }

  /** Returns the width of a text's longest line, in dots. */
  public int width(CharSequence text) {
    return widest(lines(text));
  }

  private int widest(List<String> lines) {
    long widest = 0;
    for (String line : lines) {
      long width = 0;
      for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
        width += letter(line.codePointAt(i)).advance();
      }
      widest = Math.max(widest, width);
    }
    return (int) Math.min(Integer.MAX_VALUE, widest);
  }

  /**
   * Returns a text as a bitmap that just holds its lines, and any dots that reach beyond them.
   *
   * @throws IllegalArgumentException beyond 1,048,576 characters or {@link Bitmap#MAX_DOTS}
   */
  public Bitmap render(CharSequence text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "the text has %d characters, and at most %d are rendered"
              .formatted(text.length(), LONGEST_TEXT));
    }
    List<String> lines = lines(text);
    Box box = new Box(widest(lines), (long) lines.size() * height());
    eachLetter(lines, 0, 0, box::include);
    Bitmap bitmap =
        new Bitmap(Math.toIntExact(box.right - box.left), Math.toIntExact(box.bottom - box.top));
    drawLines(bitmap, lines, (int) -box.left, (int) -box.top, Ink.SET);
    return bitmap;
  }

  void draw(Bitmap target, CharSequence text, int x, int y, Ink ink) {
    drawLines(target, lines(text), x, y, ink);
  }

  private void drawLines(Bitmap target, List<String> lines, int x, int y, Ink ink) {
    Typefaces.note(new AsTypeface(faces, height()));
    if (ink == Ink.COPY) {
      for (int i = 0; i < lines.size() && y + (long) i * height() < target.height(); i++) {
        target.fillRectangle(
            x, y + i * height(), widest(lines.subList(i, i + 1)), height(), Ink.CLEAR);
      }
    }
    eachLetter(
        lines,
        x,
        y,
        letter -> {
          if (letter.right() > 0
              && letter.bottom() > 0
              && letter.left() < target.width()
              && letter.top() < target.height()) {
            int side = letter.scale();
            if (side == 1) {
              target.draw(
                  letter.dots(),
                  (int) letter.left(),
                  (int) letter.top(),
                  ink == Ink.COPY ? Ink.SET : ink);
            } else {
              letter.eachDot(
                  (left, top) -> target.fillRectangle((int) left, (int) top, side, side, ink));
            }
          }
        });
  }

  private void eachLetter(List<String> lines, int x, int y, Consumer<PlacedLetter> visitor) {
    long baseline = (long) y + ascent;
    for (String line : lines) {
      long pen = x;
      for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
        ScaledLetter letter = letter(line.codePointAt(i));
        visitor.accept(letter.at(pen, baseline));
        pen += letter.advance();
      }
      baseline += height();
    }
  }

  private List<String> lines(CharSequence text) {
    return Lines.asWritten(text, codePoint -> find(codePoint).isPresent());
  }

  /** A face that lacks a sign such as Ω (ohm) gives the letter that Unicode takes for the same. */
  private Optional<ScaledLetter> find(int codePoint) {
    for (Face face : faces) {
      Optional<Letter> letter = face.letters().apply(codePoint);
      if (letter.isEmpty()) {
        letter = equivalent(codePoint).flatMap(face.letters()::apply);
      }
      if (letter.isPresent()) {
        return Optional.of(new ScaledLetter(letter.get(), face.scale()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> equivalent(int codePoint) {
    String normal = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFC);
    return Optional.of(normal.codePointAt(0)).filter(first -> first != codePoint);
  }

  private ScaledLetter letter(int codePoint) {
    Optional<ScaledLetter> found = find(codePoint);
    return found.isPresent()
        ? found.get()
        : codePoint == '?' || codePoint == ' ' ? blank : letter(Plain.of(codePoint));
  }

  private static Optional<Letter> builtInLetter(int codePoint) {
    return CellFont.glyph(codePoint, 6)
        .map(glyph -> new Letter(glyph.toBitmap(), 0, Glyph.HEIGHT - 1, glyph.width()));
  }
}
