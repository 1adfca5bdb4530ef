package io.lcdkit.ui.look;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import java.util.List;

/**
 * How a theme draws the parts that views share. Views ask it what to do, and never which theme they
 * have. It uses only what a user's view can.
 */
public sealed interface Look permits CellLook, FittedLook {
  /**
   * Where the box of an overlay goes, in dots.
   *
   * @param left from the screen's edge to the box
   * @param side from the screen's edge to the content
   * @param padding from the top of the box to the content
   * @param around the height that the box must leave, for the screen under it to be worth showing
   */
  record Box(int left, int side, int padding, int around) {}

  static Look of(Theme theme) {
    return theme.isCells() ? CellLook.INSTANCE : FittedLook.INSTANCE;
  }

  Typesetter typesetter();

  /** Returns whether content goes in the middle of spare room, and not at its start. */
  boolean centres();

  /** Returns the dots that keep a drawing clear of letters. Cells have their own. */
  int clearance();

  /** Returns the dots that keep an icon clear of its neighbours, besides the gutter. */
  int iconGap();

  /** Returns the height of a title's bar. */
  int titleHeight(Theme theme);

  /** Inverts a rectangle. */
  void highlight(Area area, int x, int y, int width, int height);

  /** Fills an area with a bar for a level from 0 to 1. */
  void level(Area area, double level);

  /** Fills an area with a reading, in figures of a size that would hold the widest one too. */
  void digits(Area area, String reading, String widest);

  MenuLayout menu(Area area);

  void menuTitle(Area area, String title, MenuLayout layout);

  /** Returns the dots before the text of a menu's line. */
  int menuIndent(Theme theme);

  /** Returns where the text of a menu's line ends. */
  int menuEnd(Area line);

  /** Writes as much of a label as is of use beside a value that is being edited. */
  void editedLabel(Area area, String label);

  /** Draws a scroll bar in dots, with its thumb at a position from 0 to 1. */
  void scrollBar(Area track, double position, int visible, int count);

  /** Returns the dots down that a dialog's answers take of its area. */
  int buttonsHeight(Area dialog);

  /** Draws a dialog's answers side by side, and marks the chosen one. */
  void buttons(Area area, List<String> labels, int chosen);

  Box box(Area screen);

  /** Returns the outline of an overlay's box. */
  Bitmap outline(int width, int height);
}
