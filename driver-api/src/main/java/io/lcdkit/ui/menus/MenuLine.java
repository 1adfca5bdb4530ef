package io.lcdkit.ui.menus;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Language;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.views.Texts;
import io.lcdkit.widget.Align;
import java.util.regex.Pattern;

/**
 * One line of a menu. The selected one scrolls what does not fit, and the others end it in an
 * ellipsis.
 */
final class MenuLine implements View {

  /** A number, perhaps with a short unit. It would mislead if it were cut. */
  private static final Pattern NUMBER = Pattern.compile("-?[0-9.:]+\\D{0,5}");

  /**
   * What a line shows.
   *
   * @param from where the part in brackets starts in the value; with {@code to}, 0 outside an edit
   */
  record Words(String label, String value, int from, int to) {
    static Words editing(String label, Editor edit) {
      String before = Texts.line(edit::before);
      String current = "[" + Texts.line(edit::current) + "]";
      return new Words(
          label,
          before + current + Texts.line(edit::after),
          before.length(),
          before.length() + current.length());
    }

    boolean isEditing() {
      return to > 0;
    }
  }

  /** How a line stands out. */
  enum Mark {
    NONE,
    POINTER,
    /** Its caller draws the bar. */
    BAR
  }

  /** Scrolls the part of a line that does not fit, whichever that is. */
  static final class Scroller {
    private String text = "";
    private final View view = Views.scrolling(() -> text);

    View of(String part) {
      text = part;
      return view;
    }

    boolean isUsed() {
      return !text.isEmpty();
    }
  }

  private final Words words;
  private final Mark mark;
  private final Scroller scroller;

  MenuLine(Words words, Mark mark, Scroller scroller) {
    this.words = words;
    this.mark = mark;
    this.scroller = scroller;
  }

  @Override
  public void draw(Area line) {
    Theme theme = line.theme().withAlign(Align.LEFT);
    line.setTheme(theme);
    int letter = theme.letterWidth();
    String label = Texts.line(words::label);
    String value = Texts.line(words::value);
    Look look = Look.of(theme);
    int start = look.menuIndent(theme);
    int end = look.menuEnd(line);
    int labelWidth = theme.width(label);
    int wanted = theme.width(value);
    // An edited value comes first, as does a number. Any other leaves the label half of the line.
    int share =
        words.isEditing()
            ? end - theme.margin()
            : NUMBER.matcher(value.replace(Language.decimalSeparator(theme), '.')).matches()
                ? end - start
                : Math.max(Grid.across(line, end / 2), end - start - letter - labelWidth);
    int valueWidth = Math.min(wanted, share);
    int room = end - start - (valueWidth > 0 ? valueWidth + letter : 0);
    if (mark == Mark.POINTER && !words.isEditing()) {
      line.write(String.valueOf(theme.pointer()), 0, 0);
    }
    if (words.isEditing()) {
      line.show(area -> look.editedLabel(area, label), start, 0, room, line.height());
      line.show(this::drawEdit, end - valueWidth, 0, valueWidth, line.height());
    } else if (mark != Mark.NONE && (valueWidth < wanted || (room <= 0 && labelWidth > 0))) {
      scroll(line, label + "  " + value, start, end - start);
    } else {
      if (mark != Mark.NONE && labelWidth > room) {
        scroll(line, label, start, room);
      } else {
        line.show(Views.text(label), start, 0, room, line.height());
      }
      line.show(
          Views.text(value).align(Align.RIGHT), end - valueWidth, 0, valueWidth, line.height());
    }
  }

  private void drawEdit(Area area) {
    String current = words.value().substring(words.from(), words.to());
    if (area.theme().width(current) <= area.width()) {
      area.write(words.value(), -shift(area.theme(), area.width()), 0);
    } else if (area.width() > 2 * area.theme().letterWidth()) {
      // The brackets stay, and what is between them scrolls.
      int bracket = area.theme().width("[") + Look.of(area.theme()).clearance();
      area.write("[", 0, 0);
      area.write("]", area.width() - area.theme().width("]"), 0);
      scroll(area, current.substring(1, current.length() - 1), bracket, area.width() - 2 * bracket);
    }
  }

  /** Returns how far a long value moves to the left, so that the part in brackets is in sight. */
  private int shift(Theme theme, int room) {
    return Math.max(0, theme.width(words.value().substring(0, words.to())) - room);
  }

  private void scroll(Area area, String text, int x, int width) {
    area.show(scroller.of(text), x, 0, width, area.height());
  }
}
