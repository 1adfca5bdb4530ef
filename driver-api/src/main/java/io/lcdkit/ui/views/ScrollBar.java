package io.lcdkit.ui.views;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.look.Look;

/** Shows how far down a list or a text is. */
public final class ScrollBar {
  private static final Glyph TRACK = Glyph.ofRows(1, 1, 1, 1, 1, 1, 1, 1).orElse('|');

  private ScrollBar() {}

  /**
   * Draws a track with a thumb at a position from 0 to 1. On a character module that takes two
   * glyph slots.
   */
  public static void draw(Area track, double share, int visible, int count) {
    if (track.isGraphic()) {
      Look.of(track.theme()).scrollBar(track, share, visible, count);
      return;
    }
    int dot = (int) Math.round(share * (track.rows() * 6 - 1));
    long thumb = 0x0707070000000000L >>> (8 * (dot % 6));
    for (int row = 0; row < track.rows(); row++) {
      track.put(0, row, row == dot / 6 ? Glyph.packed(5, thumb | TRACK.bits()).orElse('#') : TRACK);
    }
  }
}
