package io.lcdkit.ui.look;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.paint.BigReading;
import io.lcdkit.paint.FontMetrics;
import io.lcdkit.paint.Plots;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Overflow;
import java.util.List;
import java.util.Optional;

/** The look that makes the most of graphic glass: margins, bars and round corners. */
enum FittedLook implements Look {
  INSTANCE;

  private static final Typesetter TYPESETTER = new FontTypesetter();
  private static final int LINES_UNDER_A_TITLE = 3;

  @Override
  public Typesetter typesetter() {
    return TYPESETTER;
  }

  @Override
  public boolean centres() {
    return true;
  }

  @Override
  public int clearance() {
    return 1;
  }

  @Override
  public int iconGap() {
    return 0;
  }

  /** The bar has as many dots above its capitals as below. */
  @Override
  public int titleHeight(Theme theme) {
    int line = Math.max(theme.lineHeight(), theme.headingFont().height());
    return line <= Glyph.HEIGHT
        ? line
        : line + (line - FontMetrics.of(theme.headingFont()).capHeight()) % 2;
  }

  @Override
  public void highlight(Area area, int x, int y, int width, int height) {
    Bitmap bar = new Bitmap(Math.max(0, width), Math.max(0, height));
    bar.fill(Ink.SET);
    area.draw(rounded(bar), x, y, Ink.XOR);
  }

  /** On one line the bar reaches a dot above and below the capitals beside it. */
  @Override
  public void level(Area area, double level) {
    Theme theme = area.theme();
    int capHeight = FontMetrics.of(theme.font()).capHeight();
    int spare = Math.min(area.height() - 1, Math.max(0, theme.lineHeight() - capHeight - 2));
    int height = area.height() - spare;
    area.draw(rounded(Plots.level(area.width(), height, height < 5 ? 0 : 2, level)), 0, spare / 2);
  }

  @Override
  public void digits(Area area, String reading, String widest) {
    Align align = area.theme().alignOr(Align.CENTER);
    int[] text = BigReading.plain(reading);
    int[] most = BigReading.plain(widest);
    Optional<BigReading> size =
        BigReading.fitting(
            most, area.width(), area.height() - area.theme().margin() / 2, BigReading.Letters.SANS);
    if (size.isEmpty()) {
      area.show(Views.text(reading).large().align(align));
      return;
    }
    int room = size.get().width(most);
    Bitmap dots = new Bitmap(area.width(), area.height());
    size.get().draw(dots, text, align.indent(area.width() - room) + room - size.get().width(text));
    area.draw(dots, 0, 0);
  }

  @Override
  public MenuLayout menu(Area area) {
    Theme theme = area.theme();
    int line = theme.lineHeight();
    int height = area.height();
    int bar = titleHeight(theme);
    int title = height > bar + LINES_UNDER_A_TITLE * line ? bar : 0;
    int free = height - (title == 0 ? 0 : title + 1);
    int lines = Math.max(1, free / line);
    int pitch = Math.min(free / lines, line + 1);
    int spare = free - lines * pitch;
    int top = height - free + (title == 0 ? (spare + 1) / 2 : Math.min(spare, theme.margin()));
    // Letters that fill their line get a dot more of the bar above them.
    int above = line <= theme.font().height() && top > 0 ? 1 : 0;
    return new MenuLayout(
        title, top + (pitch - Math.min(line, pitch)), pitch, lines, above, line + above, 5);
  }

  /** It is underlined, since a second bar would look like a second selection. */
  @Override
  public void menuTitle(Area area, String title, MenuLayout layout) {
    Theme theme = area.theme();
    int height = layout.titleHeight() - 1;
    View heading = Views.text(title).font(theme.headingFont()).align(Align.LEFT);
    area.show(heading, theme.margin(), 0, area.width() - 2 * theme.margin(), height);
    area.fill(0, height, area.width(), 1, Ink.SET);
  }

  @Override
  public int menuIndent(Theme theme) {
    return theme.margin();
  }

  @Override
  public int menuEnd(Area line) {
    return line.width() - line.theme().margin();
  }

  @Override
  public void editedLabel(Area area, String label) {
    if (area.width() >= 2 * area.theme().letterWidth()) {
      area.write(label, Overflow.ELLIPSIS);
    }
  }

  @Override
  public void scrollBar(Area track, double position, int visible, int count) {
    int length = Math.max(4, track.height() * visible / count);
    track.fill(track.width() - 2, 0, 1, track.height(), Ink.SET);
    track.fill(
        track.width() - 3,
        (int) Math.round(position * (track.height() - length)),
        3,
        length,
        Ink.SET);
  }

  @Override
  public int buttonsHeight(Area dialog) {
    int line = dialog.theme().lineHeight();
    int lines = dialog.height() / line;
    return line + (lines < 3 ? 0 : lines < 4 ? 1 : 1 + dialog.theme().margin());
  }

  @Override
  public void buttons(Area area, List<String> labels, int chosen) {
    Theme theme = area.theme();
    int line = theme.lineHeight();
    int count = labels.size();
    int gap = 2 * theme.gutter();
    int longest = 0;
    for (String label : labels) {
      longest = Math.max(longest, theme.width(label));
    }
    int width =
        Math.min(
            Math.max(7 * theme.letterWidth(), longest), (area.width() - gap * (count - 1)) / count);
    int height = Math.min(area.height(), line + 1);
    for (int i = 0; i < count; i++) {
      int x = (area.width() - count * (width + gap) + gap) / 2 + i * (width + gap);
      area.show(Views.text(labels.get(i)).align(Align.CENTER), x, height - line, width, line);
      if (i == chosen) {
        highlight(area, x, 0, width, height);
      } else if (width > 0 && height > Glyph.HEIGHT) {
        // A lower outline would run through the text.
        Bitmap box = new Bitmap(width, height);
        box.rectangle(0, 0, width, height, Ink.SET);
        area.draw(rounded(box), x, 0, Ink.SET);
      }
    }
  }

  @Override
  public Box box(Area screen) {
    Theme theme = screen.theme();
    int left = screen.height() >= 4 * theme.lineHeight() ? theme.gutter() : 0;
    return new Box(left, left + 4 + theme.margin(), 4 + theme.margin() / 2, 2 * theme.lineHeight());
  }

  /** It is thicker at the right and below, like a shadow. */
  @Override
  public Bitmap outline(int width, int height) {
    Bitmap outline = new Bitmap(width, height);
    outline.fill(Ink.SET);
    outline.fillRectangle(1, 1, width - 3, height - 3, Ink.CLEAR);
    return rounded(outline);
  }

  /** Clears the dot in each corner of a bitmap, and returns that bitmap. */
  private static Bitmap rounded(Bitmap box) {
    for (int corner = 0; corner < 4; corner++) {
      box.pixel(corner % 2 * (box.width() - 1), corner / 2 * (box.height() - 1), Ink.CLEAR);
    }
    return box;
  }
}
