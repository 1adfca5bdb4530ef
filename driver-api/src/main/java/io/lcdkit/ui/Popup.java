package io.lcdkit.ui;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.widget.Region;

/** Draws an overlay: in a box over the screen where there is room, and else in place of it. */
final class Popup {
  private Popup() {}

  static void draw(Area screen, View under, View overlay) {
    Extent height = Part.extentAlong(overlay, Extent.Axis.ROWS, screen.isGraphic());
    int rows = Math.max(1, Math.min(screen.rows(), height.most()));
    int top = (screen.rows() - rows) / 2;
    if (!screen.isGraphic() || rows + 2 > screen.rows() || screen.columns() < 8) {
      screen.show(overlay, new Region(0, top, screen.columns(), rows));
      return;
    }
    if (rows + 6 <= screen.rows()) {
      screen.show(under, Region.of(screen));
    }
    int cell = screen.geometry().cellWidth();
    Bitmap box = new Bitmap(screen.columns() * cell, (rows + 2) * Glyph.HEIGHT);
    box.rectangle(1, 2, box.width() - 2, box.height() - 4, Ink.SET);
    box.rectangle(2, 3, box.width() - 4, box.height() - 6, Ink.SET);
    screen.draw(box, 0, (top - 1) * Glyph.HEIGHT);
    screen.show(overlay, new Region(1, top, screen.columns() - 2, rows));
  }
}
