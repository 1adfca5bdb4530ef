package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.spi.Range;
import io.lcdkit.ui.look.Language;
import io.lcdkit.ui.look.Typesetter;
import io.lcdkit.widget.Align;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fonts, spacing and marks that views draw with. Immutable.
 *
 * <pre>{@code
 * Ui ui = Ui.on(lcd, Theme.fitted().withFont(Font.sans(9)).withGutter(6));
 * }</pre>
 *
 * <p>What you do not set is chosen to suit the module. A view gets the result from {@link
 * Area#theme}; asked outside a view, a theme answers for 128x64 dots. A character module has only
 * its cells, so there every theme is {@link #cells}, with its own marks.
 *
 * @since 0.3.0
 */
@SuppressWarnings("exports") // Users need no JSpecify of their own.
public final class Theme {
  private static final int MOST_DOTS = 1024;

  /** What a user can choose. */
  private enum Choice {
    FITTED,
    FONT,
    SMALL_FONT,
    HEADING_FONT,
    LINE_HEIGHT,
    MARGIN,
    GUTTER,
    POINTER,
    SUBMENU_MARK,
    LANGUAGE,
    ALIGN
  }

  /** The usual measures for a size of glass. */
  private enum Scale {
    TINY(5, 8, 2, 2),
    SHORT(7, 10, 2, 3),
    USUAL(7, 12, 3, 4),
    TALL(9, 15, 4, 6);

    final int capHeight;
    final int lineHeight;
    final int margin;
    final int gutter;

    Scale(int capHeight, int lineHeight, int margin, int gutter) {
      this.capHeight = capHeight;
      this.lineHeight = lineHeight;
      this.margin = margin;
      this.gutter = gutter;
    }

    static Scale of(Geometry glass) {
      int height = glass.height();
      return height < 20 || glass.width() < 80
          ? TINY
          : height < 56 ? SHORT : height < 96 || glass.width() < 128 ? USUAL : TALL;
    }
  }

  private static final Theme CELLS = new Theme(new EnumMap<>(Choice.class), Scale.USUAL, 6, true);

  private final EnumMap<Choice, Object> chosen;
  private final Scale scale;
  private final int cellWidth;
  private final boolean graphic;
  private final boolean cells;

  // Views ask the same at every drawing. A race between threads only has it worked out twice.
  private final Map<Choice, Theme> derived = new EnumMap<>(Choice.class);
  private @Nullable Font font;
  private @Nullable Font headingFont;
  private int letterWidth;

  private Theme(EnumMap<Choice, Object> chosen, Scale scale, int cellWidth, boolean graphic) {
    this.chosen = chosen;
    this.scale = scale;
    this.cellWidth = cellWidth;
    this.graphic = graphic;
    this.cells =
        !graphic || !(chosen.containsKey(Choice.FITTED) || chosen.containsKey(Choice.FONT));
  }

  /** Returns the theme whose lines and letters are the module's cells, as on a character module. */
  public static Theme cells() {
    return CELLS;
  }

  /** Returns the theme that looks best on the module: on graphic glass, proportional letters. */
  public static Theme fitted() {
    return CELLS.with(Choice.FITTED, true);
  }

  /** Returns this theme with another font for text, and for titles unless they have their own. */
  public Theme withFont(Font font) {
    return with(Choice.FONT, font);
  }

  /** Returns this theme with another font for the labels of charts. */
  public Theme withSmallFont(Font font) {
    return with(Choice.SMALL_FONT, font);
  }

  /** Returns this theme with another font for titles. */
  public Theme withHeadingFont(Font font) {
    return with(Choice.HEADING_FONT, font);
  }

  /**
   * Returns this theme with lines so many dots apart. They are never closer than the font's letters
   * need.
   */
  public Theme withLineHeight(int dots) {
    return with(Choice.LINE_HEIGHT, Range.checked("a line's height", dots, 1, MOST_DOTS));
  }

  /**
   * Returns this theme with so many dots between the ends of a title or a highlight and its text.
   */
  public Theme withMargin(int dots) {
    return with(Choice.MARGIN, Range.checked("a margin", dots, 0, MOST_DOTS));
  }

  /** Returns this theme with so many dots between columns. */
  public Theme withGutter(int dots) {
    return with(Choice.GUTTER, Range.checked("a gutter", dots, 0, MOST_DOTS));
  }

  /**
   * Returns this theme with other marks for menus.
   *
   * @param pointer stands before the selected line, where there is no room to highlight it
   * @param submenu stands after an item that opens a list
   */
  public Theme withMarks(char pointer, char submenu) {
    return with(Choice.POINTER, pointer).with(Choice.SUBMENU_MARK, submenu);
  }

  /** Returns this theme with text, digits and pictures placed to one side, or in the middle. */
  public Theme withAlign(Align align) {
    return with(Choice.ALIGN, align);
  }

  /**
   * Returns this theme with a locale's words, decimal separator and order of a date. A language
   * that lcdkit does not have keeps the English words. The JVM's own locale is never used.
   *
   * @since 0.4.0
   */
  public Theme withLocale(Locale locale) {
    return with(Choice.LANGUAGE, language().with(requireNonNull(locale, "locale")));
  }

  /**
   * Returns this theme with some built-in words replaced, whatever its locale.
   *
   * @param words by the keys of {@link #word}
   * @throws IllegalArgumentException for any other key
   * @since 0.4.0
   */
  public Theme withWords(Map<String, String> words) {
    return with(Choice.LANGUAGE, language().with(words));
  }

  /**
   * Returns the locale that has been set, or else {@link Locale#ROOT}.
   *
   * @since 0.4.0
   */
  public Locale locale() {
    return language().locale();
  }

  /**
   * Returns a built-in word.
   *
   * @param key back, empty, on, off, yes, no, ok, delete, cancel, space, min, max, error, none or
   *     all
   * @throws IllegalArgumentException for any other key
   * @since 0.4.0
   */
  public String word(String key) {
    return language().word(key);
  }

  /**
   * Returns whether text keeps to the module's cells. Then the fonts and the spacing are not used.
   */
  public boolean isCells() {
    return cells;
  }

  /** Returns whether the module's dots can be set freely. */
  public boolean isGraphic() {
    return graphic;
  }

  /** Returns the font for text. */
  public Font font() {
    Font known = font;
    if (known == null) {
      known =
          cells
              ? Font.builtIn()
              : chosen.get(Choice.FONT) instanceof Font own ? own : Font.sans(scale.capHeight);
      font = known;
    }
    return known;
  }

  /** Returns the font for the labels of charts. */
  public Font smallFont() {
    return isCells()
        ? Font.builtIn()
        : chosen.get(Choice.SMALL_FONT) instanceof Font own
            ? own
            : Font.sans(scale == Scale.TALL ? 7 : 5);
  }

  /** Returns the font for titles. */
  public Font headingFont() {
    Font known = headingFont;
    if (known == null) {
      known = findHeadingFont();
      headingFont = known;
    }
    return known;
  }

  private Font findHeadingFont() {
    if (!isCells() && chosen.get(Choice.HEADING_FONT) instanceof Font own) {
      return own;
    }
    return isCells() || chosen.containsKey(Choice.FONT) || scale == Scale.TINY
        ? font()
        : Font.sansBold(scale.capHeight);
  }

  /** Returns the dots from one line of text to the next. */
  public int lineHeight() {
    if (isCells()) {
      return Glyph.HEIGHT;
    }
    if (chosen.get(Choice.LINE_HEIGHT) instanceof Integer dots) {
      return Math.max(dots, font().height());
    }
    return chosen.containsKey(Choice.FONT)
        ? font().height() + (scale.compareTo(Scale.USUAL) < 0 ? 0 : 1)
        : scale.lineHeight;
  }

  /** Returns the dots that an average letter or a digit takes. */
  public int letterWidth() {
    if (letterWidth == 0) {
      letterWidth = cells ? cellWidth : FontMetrics.averageWidth(font());
    }
    return letterWidth;
  }

  /** Returns the dots between the ends of a title or a highlight and its text. */
  public int margin() {
    return isCells() ? 0 : (int) chosen.getOrDefault(Choice.MARGIN, scale.margin);
  }

  /** Returns the dots between columns. */
  public int gutter() {
    return isCells() ? 0 : (int) chosen.getOrDefault(Choice.GUTTER, scale.gutter);
  }

  /** Returns the mark before a menu's selected line. */
  public char pointer() {
    return (char) chosen.getOrDefault(Choice.POINTER, graphic ? '▶' : '>');
  }

  /** Returns the mark after a menu's item that opens a list. */
  public char submenuMark() {
    return (char) chosen.getOrDefault(Choice.SUBMENU_MARK, isCells() ? '→' : '›');
  }

  /** Returns the alignment that has been asked for, or else the view's usual one. */
  public Align alignOr(Align usual) {
    return (Align) chosen.getOrDefault(Choice.ALIGN, usual);
  }

  /** Returns the dots that the longest line of a text takes. */
  public int width(CharSequence text) {
    return Typesetter.of(this).width(this, text);
  }

  /** Returns the lines of a text that is broken between words, to a width in dots. */
  public List<String> wrap(CharSequence text, int width) {
    return Typesetter.of(this).fitter(this, width).wrap(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Theme that
            && chosen.equals(that.chosen)
            && scale == that.scale
            && cellWidth == that.cellWidth
            && graphic == that.graphic);
  }

  @Override
  public int hashCode() {
    return chosen.hashCode();
  }

  /** Returns this theme as it is on a module. */
  Theme on(Canvas glass) {
    return new Theme(
        chosen, Scale.of(glass.geometry()), glass.geometry().cellWidth(), glass.isGraphic());
  }

  /** Returns this theme on the module of another, with cells of a width. */
  Theme beside(Theme other, int cellWidth) {
    boolean same = scale == other.scale && this.cellWidth == cellWidth && graphic == other.graphic;
    return same ? this : new Theme(chosen, other.scale, cellWidth, other.graphic);
  }

  private Language language() {
    return (Language) chosen.getOrDefault(Choice.LANGUAGE, Language.NONE);
  }

  private Theme with(Choice choice, Object value) {
    if (value.equals(chosen.get(choice))) {
      return this;
    }
    Theme known = derived.get(choice);
    if (known == null || !value.equals(known.chosen.get(choice))) {
      EnumMap<Choice, Object> more = new EnumMap<>(chosen);
      more.put(choice, value);
      known = new Theme(more, scale, cellWidth, graphic);
      derived.put(choice, known);
    }
    return known;
  }
}
