package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Language;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns under their headings. The last columns give way first. */
public final class Table extends Scrolled {
  private static final int MOST_ROWS = 1000;

  /** What starts like a number is set flush right. */
  private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d.*|-*");

  private record Column(int index, int x, int width, Align align) {}

  private record Measured(List<List<String>> rows, Theme theme, int width, List<Column> columns) {}

  private record Page(List<Column> columns, List<List<String>> rows, boolean headed) {}

  private final List<String> headings;
  private final Supplier<? extends List<? extends List<?>>> rows;
  private @Nullable Measured kept;
  private Page page = new Page(List.of(), List.of(), false);
  private final View painter =
      new Reading<Page>() {
        @Override
        protected Page read(Area area) {
          return page;
        }

        @Override
        protected void paint(Area area, Page now) {
          paintPage(area, now);
        }
      };

  public Table(List<?> headings, Supplier<? extends List<? extends List<?>>> rows) {
    super(false, false);
    if (headings.isEmpty()) {
      throw new IllegalArgumentException("a table needs a heading for each column");
    }
    this.headings = cellsOf(headings, headings.size(), Theme.cells());
    this.rows = requireNonNull(rows, "rows");
  }

  @Override
  public Extent extent(Measure asked) {
    return Extent.atLeast((asked.isHeight() ? 2 : 1) * asked.unit());
  }

  @Override
  public void draw(Area area) {
    List<? extends List<?>> given = rows.get();
    if (given != null && given.size() > MOST_ROWS) {
      throw new IllegalArgumentException(
          "a table has at most " + MOST_ROWS + " rows, not " + given.size());
    }
    List<List<String>> all =
        given == null
            ? List.of()
            : given.stream().map(row -> cellsOf(row, headings.size(), area.theme())).toList();
    Theme theme = area.theme();
    int lines = Math.max(1, area.height() / theme.lineHeight());
    boolean headed = (lines > 1 || all.isEmpty()) && !String.join("", headings).isEmpty();
    int room = Math.max(1, headed ? lines - 1 : lines);
    int width = widthBeside(area, all.size() > room);
    if (kept == null
        || kept.width() != width
        || !kept.theme().equals(theme)
        || !kept.rows().equals(all)) {
      kept = new Measured(all, theme, width, columnsOf(all, area, width));
    }
    int first = place(area, headed ? theme.lineHeight() : 0, room, all.size());
    page = new Page(kept.columns(), all.subList(first, Math.min(all.size(), first + room)), headed);
    area.show(painter, 0, 0, width, area.height());
  }

  /** The first column takes what the others leave, and is shortened to make room for them. */
  private List<Column> columnsOf(List<List<String>> all, Area area, int width) {
    Theme theme = area.theme();
    int gap = theme.letterWidth();
    int[] widths = new int[headings.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = theme.width(headings.get(i));
      for (List<String> row : all) {
        widths[i] = Math.max(widths[i], theme.width(row.get(i)));
      }
    }
    int count = 1;
    int others = 0;
    while (count < widths.length
        && others
                + gap
                + widths[count]
                + (count == 1 ? Math.min(widths[0], width / 3) : Math.min(widths[0], width / 2))
            <= width) {
      others += gap + widths[count++];
    }
    widths[0] = width - others;
    List<Column> columns = new ArrayList<>();
    for (int i = 0, x = 0; i < count; x += widths[i++] + gap) {
      int index = i;
      boolean numbers =
          i > 0 && all.stream().allMatch(row -> NUMBER.matcher(row.get(index)).matches());
      columns.add(new Column(i, x, widths[i], numbers ? Align.RIGHT : Align.LEFT));
    }
    return columns;
  }

  private void paintPage(Area area, Page now) {
    int line = area.theme().lineHeight();
    List<List<String>> lines = new ArrayList<>(now.headed() ? List.of(headings) : List.of());
    lines.addAll(now.rows());
    for (int y = 0; y < lines.size(); y++) {
      for (Column column : now.columns()) {
        area.show(
            Views.text(lines.get(y).get(column.index())).align(column.align()),
            column.x(),
            y * line,
            column.width(),
            line);
      }
    }
    if (now.headed() && area.isGraphic()) {
      // Cells leave no room for a rule, so there the headings are inverted.
      int rule = Look.of(area.theme()).clearance();
      area.fill(
          0,
          rule > 0 ? line - rule : 0,
          area.width(),
          rule > 0 ? rule : line,
          rule > 0 ? Ink.SET : Ink.XOR);
    }
  }

  /** A row that is short has blank cells. */
  private static List<String> cellsOf(List<?> row, int count, Theme theme) {
    return IntStream.range(0, count)
        .mapToObj(i -> i < row.size() ? textOf(row.get(i), theme) : "")
        .toList();
  }

  private static String textOf(@Nullable Object cell, Theme theme) {
    return cell instanceof Number
        ? Language.number(theme, cell.toString())
        : Texts.line(Language.name(theme, cell));
  }
}
