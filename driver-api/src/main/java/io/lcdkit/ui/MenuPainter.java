package io.lcdkit.ui;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.text.Style;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a menu's list in any area, and remembers how far it has scrolled. */
final class MenuPainter {
  /**
   * Where rows touch, a dark bar would run into the letters beside it, so a pointer marks the line.
   */
  private enum Mark {
    NONE,
    POINTER,
    BAR
  }

  private static final int BAR_MARGIN = 3;
  private static final int COLUMNS_FOR_A_MARGIN = 16;
  private static final int ROWS_FOR_A_TITLE = 3;
  private static final int ROWS_FOR_SPACING = 8;
  private static final Glyph TRACK = Glyph.ofRows(1, 1, 1, 1, 1, 1, 1, 1).orElse('|');

  /** All that shows of a list: the lines from {@code top} that fit, out of {@code count}. */
  private record Sight(
      String title, List<Line> lines, int top, int selected, int count, boolean editing) {}

  private record Line(String label, String value) {}

  private Sight sight = new Sight("", List.of(), 0, 0, 0, false);
  private final View painting = new Reading<>(Extent.SHARED, area -> sight, MenuPainter::paintList);

  void paint(Area area, String title, List<MenuItem> items, int selected, @Nullable String edited) {
    int visible = (area.rows() - firstRow(area)) / pitch(area);
    int top =
        Math.max(
            Math.min(Math.min(sight.top(), selected), Math.max(0, items.size() - visible)),
            selected - visible + 1);
    List<Line> lines = new ArrayList<>();
    for (int i = top; i < Math.min(items.size(), top + visible); i++) {
      MenuItem item = items.get(i);
      lines.add(
          new Line(
              item.label,
              i == selected && edited != null ? "[" + edited + "]" : valueOf(item, area)));
    }
    sight = new Sight(title, lines, top, selected, items.size(), edited != null);
    painting.draw(area);
  }

  private static String valueOf(MenuItem item, Area area) {
    try {
      return item.value();
    } catch (Throwable e) {
      area.pass().failures.report("a view", e);
      return "! error";
    }
  }

  /** A tall glass gives each line two rows, which leaves room for a bar round the selected one. */
  private static int pitch(Area area) {
    return area.isGraphic() && area.rows() >= ROWS_FOR_SPACING ? 2 : 1;
  }

  private static int firstRow(Area area) {
    return area.rows() < ROWS_FOR_A_TITLE ? 0 : 2 * pitch(area) - 1;
  }

  private static void paintList(Area area, Sight sight) {
    String title = sight.title();
    int pitch = pitch(area);
    int first = firstRow(area);
    boolean scrolls = sight.count() > sight.lines().size() && area.columns() > 4;
    int columns = area.columns() - (scrolls ? 1 : 0);
    if (first > 0) {
      area.show(
          Views.text(title).large().align(Align.CENTER), new Region(0, 0, area.columns(), pitch));
    }
    if (pitch > 1) {
      fill(area, 0, 2 * Glyph.HEIGHT + 1, area.width(), 1);
    } else if (first > 0 && area.isGraphic()) {
      int cell = area.geometry().cellWidth();
      int spare = Math.max(0, area.columns() - CellText.joined(title).length);
      int right = Math.max(0, (spare + 1) / 2 - 1) * cell;
      fill(area, 0, 3, Math.max(0, spare / 2 - 1) * cell, 1);
      fill(area, area.columns() * cell - right, 3, right, 1);
    }
    for (int i = 0; i < sight.lines().size(); i++) {
      Line item = sight.lines().get(i);
      boolean isSelected = sight.top() + i == sight.selected();
      Mark mark = !isSelected ? Mark.NONE : pitch > 1 ? Mark.BAR : Mark.POINTER;
      int row = first + i * pitch;
      area.show(
          line -> paintLine(line, item, mark, isSelected && sight.editing()),
          new Region(0, row, columns, 1));
      if (mark == Mark.BAR) {
        int width = columns * area.geometry().cellWidth();
        fill(area, 0, row * Glyph.HEIGHT - BAR_MARGIN, width, BAR_MARGIN);
        fill(area, 0, (row + 1) * Glyph.HEIGHT, width, BAR_MARGIN - 1);
      }
    }
    if (scrolls) {
      area.show(
          track -> paintPosition(track, (double) sight.selected() / (sight.count() - 1)),
          new Region(columns, first, 1, area.rows() - first));
    }
  }

  private static void paintLine(Area line, Line item, Mark mark, boolean editing) {
    String value = item.value();
    int end = line.columns() - (line.columns() > COLUMNS_FOR_A_MARGIN ? 1 : 0);
    int length = CellText.joined(value).length;
    // An edited value comes first, as does a number, which would mislead if it were cut.
    // Any other leaves the label half of the line.
    int share =
        value.matches("-?[0-9.]+")
            ? end - 1
            : Math.max(end / 2, end - 2 - CellText.joined(item.label()).length);
    int valueColumns = Math.min(length, editing ? end : share);
    int labelColumns = end - 1 - valueColumns - (valueColumns > 0 ? 1 : 0);
    line.setStyle(mark == Mark.BAR ? Style.REVERSE : Style.NORMAL);
    Region.of(line).clear(line);
    line.put(0, 0, mark != Mark.POINTER || editing ? "" : line.isGraphic() ? "▶" : ">");
    if (labelColumns > 0) {
      new Label(new Region(1, 0, labelColumns, 1)).show(line, item.label());
    }
    if (valueColumns > 0) {
      new Label(new Region(end - valueColumns, 0, valueColumns, 1), Align.RIGHT, Overflow.ELLIPSIS)
          .show(line, value);
    }
  }

  /** Draws a dotted track with a thumb. On a character module that takes two glyph slots. */
  private static void paintPosition(Area track, double share) {
    if (track.isGraphic()) {
      int x = track.width() - 3;
      int length = Math.max(4, track.height() / 5);
      for (int y = 0; y < track.height(); y += 2) {
        fill(track, x, y, 1, 1);
      }
      fill(track, x - 1, (int) Math.round(share * (track.height() - length)), 3, length);
      return;
    }
    int dot = (int) Math.round(share * (track.rows() * 6 - 1));
    long thumb = 0x0707070000000000L >>> (8 * (dot % 6));
    for (int row = 0; row < track.rows(); row++) {
      track.put(0, row, row == dot / 6 ? Glyph.packed(5, thumb | TRACK.bits()).orElse('#') : TRACK);
    }
  }

  private static void fill(Area area, int x, int y, int width, int height) {
    Bitmap block = new Bitmap(width, height);
    block.fill(Ink.SET);
    area.draw(block, x, y);
  }
}
