package io.lcdkit.ui.views;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.layout.Container;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;

/**
 * Lines of which some show at a time. UP and DOWN move them, and at either end go to other views.
 */
abstract class Scrolled implements Container {
  /** A held key moves a screenful after this many single lines. */
  private static final int SLOW_REPEATS = 10;

  private final boolean startsAtEnd;
  private final boolean follows;
  private int top;
  private boolean atEnd;

  /** What last showed: the highest that the top can be, and the lines in sight. */
  private int lastTop;

  private int visible = 1;

  Scrolled(boolean follows, boolean startsAtEnd) {
    this.follows = follows;
    this.startsAtEnd = startsAtEnd;
    this.atEnd = startsAtEnd;
  }

  @Override
  public Extent extent(Measure asked) {
    return Extent.atLeast(asked.unit());
  }

  @Override
  public void enter(boolean canLeave) {
    top = 0;
    atEnd = startsAtEnd;
  }

  @Override
  public boolean press(Key key, int repeats) {
    int by = key == Key.DOWN ? 1 : key == Key.UP ? -1 : 0;
    int to =
        Math.max(
            0,
            Math.min(
                lastTop,
                top + by * (repeats < SLOW_REPEATS ? 1 : Math.max(visible, lastTop / 50))));
    boolean moves = to != top;
    top = to;
    atEnd = moves ? to == lastTop : atEnd;
    return moves;
  }

  /** Returns the dots across that are left for some lines beside any scroll bar. */
  static int widthBeside(Area area, boolean scrolls) {
    int track = Look.of(area.theme()).menu(area).trackWidth();
    return Grid.width(area) - (scrolls && Grid.width(area) > 4 * track ? track : 0);
  }

  /** Returns the first of some lines to show, and draws any scroll bar from some way down. */
  final int place(Area area, int y, int room, int count) {
    int highest = Math.max(0, count - room);
    int first = follows && atEnd ? highest : Math.min(top, highest);
    area.whenShown(
        () -> {
          top = first;
          atEnd = first == highest && (count > 1 || atEnd);
          lastTop = highest;
          visible = room;
        });
    int width = widthBeside(area, highest > 0);
    area.show(
        track -> ScrollBar.draw(track, (double) first / highest, room, count),
        width,
        y,
        Grid.width(area) - width,
        Grid.height(area) - y);
    return first;
  }
}
