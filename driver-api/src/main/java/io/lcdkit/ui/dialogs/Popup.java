package io.lcdkit.ui.dialogs;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.layout.Layout;
import io.lcdkit.ui.look.Corners;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.widget.Align;

/** Draws an overlay: in a box over the screen where there is room, and else in place of it. */
public final class Popup {
  private static final int LETTERS_FOR_A_BOX = 8;

  private Popup() {}

  public static void draw(Area screen, View under, View overlay) {
    Theme theme = screen.theme();
    boolean cells = theme.isCells();
    View content = cells ? overlay : overlay.align(theme.alignOr(Align.CENTER));
    int width = Grid.width(screen);
    int height = Grid.height(screen);
    int line = theme.lineHeight();
    // From the screen's edge to the content, and from the top of the box to it.
    int side =
        cells
            ? theme.letterWidth()
            : 4 + theme.margin() + (height >= 4 * line ? theme.gutter() : 0);
    int padding = cells ? line : 4 + theme.margin() / 2;
    Measure asked = Measure.of(screen, Measure.Axis.HEIGHT).withWidth(width - 2 * side);
    int most = Math.max(line, Math.min(height, Layout.extentOf(content, asked).most()));
    int needed =
        Math.max(line, Math.min(most, Layout.extentOf(content, asked.aboutContent()).most()));
    needed = Grid.down(screen, needed + (cells ? line - 1 : 0));
    if (!screen.isGraphic()
        || needed + 2 * padding > height
        || width < LETTERS_FOR_A_BOX * theme.letterWidth()) {
      screen.show(content, 0, Grid.down(screen, (height - most) / 2), width, most);
      return;
    }
    if (needed + 2 * padding + (cells ? 4 : 2) * line <= height) {
      screen.show(under, 0, 0, width, height);
    }
    int top = Grid.down(screen, (height - needed) / 2);
    int left = cells ? 0 : side - 4 - theme.margin();
    // Slivers of the screen beside the box would only distract.
    screen.fill(0, top - padding, width, needed + 2 * padding, Ink.CLEAR);
    screen.draw(box(width - 2 * left, needed + 2 * padding, cells), left, top - padding);
    screen.show(content, side, top, width - 2 * side, needed);
  }

  /** Returns a thick outline inside a blank border, which parts it from what lies under it. */
  private static Bitmap box(int width, int height, boolean square) {
    Bitmap outline = new Bitmap(width - 2, height - 4);
    outline.fill(Ink.SET);
    outline.fillRectangle(
        square ? 2 : 1,
        square ? 2 : 1,
        outline.width() - (square ? 4 : 3),
        outline.height() - (square ? 4 : 3),
        Ink.CLEAR);
    return (square ? outline : Corners.rounded(outline)).crop(-1, -2, width, height);
  }
}
