package io.lcdkit.ui.dialogs;

import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.layout.Layout;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;

/** Draws an overlay: in a box over the screen where there is room, and else in place of it. */
public final class Popup {
  private static final int LETTERS_FOR_A_BOX = 8;

  private Popup() {}

  public static void draw(Area screen, View under, View overlay) {
    Theme theme = screen.theme();
    Look look = Look.of(theme);
    View content = look.centres() ? overlay.align(theme.alignOr(Align.CENTER)) : overlay;
    int width = Grid.width(screen);
    int height = Grid.height(screen);
    int line = theme.lineHeight();
    Look.Box box = look.box(screen);
    int side = box.side();
    int padding = box.padding();
    Measure asked = Measure.of(screen, Measure.Axis.HEIGHT).withWidth(width - 2 * side);
    int most = Math.max(line, Math.min(height, Layout.extentOf(content, asked).most()));
    int needed =
        Math.max(line, Math.min(most, Layout.extentOf(content, asked.aboutContent()).most()));
    needed = Grid.downAtLeast(screen, needed);
    if (!screen.isGraphic()
        || needed + 2 * padding > height
        || width < LETTERS_FOR_A_BOX * theme.letterWidth()) {
      screen.show(content, 0, Grid.down(screen, (height - most) / 2), width, most);
      return;
    }
    if (needed + 2 * padding + box.around() <= height) {
      screen.show(under, 0, 0, width, height);
    }
    int top = Grid.down(screen, (height - needed) / 2);

    // Slivers of the screen beside the box would only distract.
    screen.fill(0, top - padding, width, needed + 2 * padding, Ink.CLEAR);
    screen.draw(
        look.outline(width - 2 * box.left() - 2, needed + 2 * padding - 4),
        box.left() + 1,
        top - padding + 2);
    screen.show(content, side, top, width - 2 * side, needed);
  }
}
