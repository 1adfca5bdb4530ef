package io.lcdkit.ui.look;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.views.Title;

/**
 * Where the parts of a menu go in an area. All figures are in dots.
 *
 * @param titleHeight 0 if there is no room for a title
 * @param top where the first line starts
 * @param pitch from one line to the next
 * @param lines how many lines there is room for
 * @param barAbove how far the selected line's bar reaches above the line
 * @param barHeight 0 where rows touch, so that a bar would run into its neighbours; then a pointer
 *     marks the line
 * @param trackWidth what the scroll bar takes
 */
public record MenuLayout(
    int titleHeight, int top, int pitch, int lines, int barAbove, int barHeight, int trackWidth) {
  private static final int ROWS_FOR_A_TITLE = 3;
  private static final int ROWS_FOR_SPACING = 8;
  private static final int LINES_UNDER_A_TITLE = 3;

  public static MenuLayout of(Area area) {
    Theme theme = area.theme();
    int line = theme.lineHeight();
    int height = Grid.height(area);
    if (theme.isCells()) {
      // A tall glass gives each line two rows, which leaves room for a bar round the selected one.
      boolean spaced = area.isGraphic() && area.rows() >= ROWS_FOR_SPACING;
      int pitch = spaced ? 2 * line : line;
      int top = area.rows() < ROWS_FOR_A_TITLE ? 0 : 2 * pitch - line;
      return new MenuLayout(
          top == 0 ? 0 : pitch,
          top,
          pitch,
          Math.max(1, (height - top) / pitch),
          3,
          spaced ? 13 : 0,
          theme.letterWidth());
    }
    int bar = Title.barHeight(theme);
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
}
