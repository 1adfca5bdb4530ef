package io.lcdkit.ui.look;

import static java.util.stream.Collectors.joining;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Views;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.BigDigits;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import java.util.List;
import java.util.stream.IntStream;

/** The look of a character module, on any module. */
enum CellLook implements Look {
  INSTANCE;

  private static final Typesetter TYPESETTER = new CellTypesetter();
  private static final int ROWS_FOR_A_TITLE = 3;
  private static final int ROWS_FOR_SPACING = 8;
  private static final int COLUMNS_FOR_A_MARGIN = 16;

  @Override
  public Typesetter typesetter() {
    return TYPESETTER;
  }

  @Override
  public boolean centres() {
    return false;
  }

  @Override
  public int clearance() {
    return 0;
  }

  @Override
  public int iconGap() {
    return 2;
  }

  @Override
  public int titleHeight(Theme theme) {
    return theme.lineHeight();
  }

  @Override
  public void highlight(Area area, int x, int y, int width, int height) {
    area.fill(x, y, width, height, Ink.XOR);
  }

  @Override
  public void level(Area area, double level) {
    Bar.horizontal(Region.of(area)).showFitted(area, level);
  }

  @Override
  public void digits(Area area, String reading, String widest) {
    Align align = area.theme().alignOr(Align.CENTER);
    if (area.rows() < 2) {
      new Label(Region.of(area), align, Overflow.ELLIPSIS).show(area, reading);
    } else {
      new BigDigits(Region.of(area), align).showFitted(area, reading);
    }
  }

  /** A tall glass gives each line two rows, which leaves room for a bar round the selected one. */
  @Override
  public MenuLayout menu(Area area) {
    int line = area.theme().lineHeight();
    boolean spaced = area.isGraphic() && area.rows() >= ROWS_FOR_SPACING;
    int pitch = spaced ? 2 * line : line;
    int top = area.rows() < ROWS_FOR_A_TITLE ? 0 : 2 * pitch - line;
    int lines = Math.max(1, (Grid.height(area) - top) / pitch);
    return new MenuLayout(
        top == 0 ? 0 : pitch, top, pitch, lines, 3, spaced ? 13 : 0, area.theme().letterWidth());
  }

  @Override
  public void menuTitle(Area area, String title, MenuLayout layout) {
    area.show(
        Views.text(title).large().align(Align.CENTER),
        0,
        0,
        Grid.width(area),
        layout.titleHeight());
    if (layout.barHeight() > 0) {
      area.fill(0, layout.titleHeight() + 1, area.width(), 1, Ink.SET);
    } else if (area.isGraphic()) {
      int cell = area.theme().letterWidth();
      int spare = Math.max(0, area.columns() - CellText.joined(title).length);
      int right = Math.max(0, (spare + 1) / 2 - 1) * cell;
      area.fill(0, 3, Math.max(0, spare / 2 - 1) * cell, 1, Ink.SET);
      area.fill(area.columns() * cell - right, 3, right, 1, Ink.SET);
    }
  }

  @Override
  public int menuIndent(Theme theme) {
    return theme.letterWidth();
  }

  @Override
  public int menuEnd(Area line) {
    return line.width() - (line.columns() > COLUMNS_FOR_A_MARGIN ? line.theme().letterWidth() : 0);
  }

  @Override
  public void editedLabel(Area area, String label) {
    area.write(label, Overflow.CLIP);
  }

  @Override
  public void scrollBar(Area track, double position, int visible, int count) {
    Bitmap dots = new Bitmap(track.width(), track.height());
    for (int y = 0; y < track.height(); y += 2) {
      dots.pixel(track.width() - 3, y, Ink.SET);
    }
    int length = Math.max(4, track.height() / 5);
    dots.fillRectangle(
        track.width() - 4,
        (int) Math.round(position * (track.height() - length)),
        3,
        length,
        Ink.SET);
    track.draw(dots, 0, 0);
  }

  @Override
  public int buttonsHeight(Area dialog) {
    return dialog.theme().lineHeight();
  }

  @Override
  public void buttons(Area area, List<String> labels, int chosen) {
    String spaced =
        IntStream.range(0, labels.size())
            .mapToObj(i -> i == chosen ? "[" + labels.get(i) + "]" : " " + labels.get(i) + " ")
            .collect(joining(" "));
    boolean fits = area.theme().width(spaced) <= area.width();
    String close = fits ? spaced : spaced.strip().replaceAll(" +", " ");
    // Where not even that fits, the chosen answer shows alone.
    area.show(
        Views.text(
                area.theme().width(close) <= area.width() || labels.size() == 1
                    ? close
                    : "[" + labels.get(chosen) + "]")
            .align(Align.CENTER));
  }

  @Override
  public Box box(Area screen) {
    int line = screen.theme().lineHeight();
    return new Box(0, screen.theme().letterWidth(), line, 4 * line);
  }

  @Override
  public Bitmap outline(int width, int height) {
    Bitmap outline = new Bitmap(width, height);
    outline.fill(Ink.SET);
    outline.fillRectangle(2, 2, width - 4, height - 4, Ink.CLEAR);
    return outline;
  }
}
