package io.lcdkit.family;

import io.lcdkit.spi.RamMirror;
import java.util.function.IntSupplier;

/**
 * Places a picture of some lines in a RAM whose first line on the glass can be moved. It finds a
 * scroll in the difference between two pictures, and follows it where that sends less.
 */
public final class Scroller {
  /** What lies beyond the last line of the RAM. */
  public enum End {
    /** Its first line. */
    WRAPS,
    /** Nothing, so a picture that has scrolled that far must be written anew. */
    STOPS
  }

  private final RamMirror mirror;
  private final int[][] lines;
  private final int stride;
  private final int ramLines;
  private final End end;
  private final IntSupplier sendCost;
  private final int moveCost;
  private final ShiftFinder finder;
  private final boolean[] kept;
  private int origin;

  /** For a line that is a page, how many of its dots lie above the glass. */
  private int extraDots;

  /**
   * Creates a scroller whose picture starts at the RAM's first line.
   *
   * @param mirror the RAM, in which each line takes {@code stride} addresses
   * @param seekCost what it takes to move the pointer or the origin, counted in writes
   */
  public Scroller(RamMirror mirror, int lines, int width, int stride, End end, int seekCost) {
    this(mirror, lines, width, stride, end, () -> mirror.cost(seekCost), seekCost);
  }

  /**
   * Creates such a scroller for a link whose costs are known exactly, in any one unit.
   *
   * @param sendCost what it would take to send what the mirror lacks at that moment
   * @param moveCost what it takes to move the origin
   * @since 0.3.0
   */
  public Scroller(
      RamMirror mirror,
      int lines,
      int width,
      int stride,
      End end,
      IntSupplier sendCost,
      int moveCost) {
    this.mirror = mirror;
    this.lines = new int[lines][width];
    this.kept = new boolean[lines];
    this.stride = stride;
    this.ramLines = mirror.size() / stride;
    this.end = end;
    this.sendCost = sendCost;
    this.moveCost = moveCost;
    this.finder = new ShiftFinder(lines, width);
  }

  /** Returns a line of the picture, for the caller to fill before {@link #place}. */
  public int[] line(int line) {
    // A frame that failed before it was placed may have kept it.
    kept[line] = false;
    return lines[line];
  }

  /**
   * Notes that a line is as it was in the last picture, all of which has been sent. It then need
   * not be filled for the next {@link #place}, which does less work.
   *
   * @since 0.4.0
   */
  public void keep(int line) {
    kept[line] = true;
  }

  /** Returns whether a line has been kept, and forgets that. */
  boolean takeKept(int line) {
    boolean was = kept[line];
    kept[line] = false;
    return was;
  }

  /** Returns the line of RAM that must show at the top. */
  public int origin() {
    return origin;
  }

  int extraDots() {
    return extraDots;
  }

  /** Starts from an origin, if that is one that the RAM can have. */
  void moveTo(int line, int dots) {
    boolean possible = fits(line) && dots >= 0 && dots < 8;
    origin = possible ? line : 0;
    extraDots = possible ? dots : 0;
  }

  /** Chooses the origin, and tells the mirror what the RAM should hold. */
  public void place() {
    finder.see(lines, kept);
    mirror.discard();
    for (int line = 0; line < lines.length; line++) {
      if (!takeKept(line)) {
        want(origin, line);
      }
    }
    int best = origin;
    int wanted = origin;
    int staying = 0;
    long least = 0;
    for (int shift = finder.nextShift(); shift != 0; shift = finder.nextShift()) {
      if (wanted == origin && best == origin) {
        staying = sendCost.getAsInt();
        least = staying;
      }
      wanted = Math.floorMod(origin + shift, ramLines);
      long cost = costOfMoving(wanted);
      if (end == End.STOPS && !fits(origin + shift)) {
        int room = ramLines - lines.length;
        if (cost >= staying || Math.abs(shift) > room) {
          continue;
        }
        // Starting again at the far end costs a whole picture, which the next scrolls have to earn.
        long earnings = (staying - cost) * (room / Math.abs(shift)) / 2;
        wanted = shift > 0 ? 0 : room;
        cost = Math.max(cost, costOfMoving(wanted) - earnings);
      }
      if (cost < least) {
        least = cost;
        best = wanted;
      }
    }
    if (wanted != best) {
      want(best);
    }
    moveTo(best, 0);
  }

  private boolean fits(int first) {
    return first >= 0 && first <= ramLines - (end == End.WRAPS ? 1 : lines.length);
  }

  private int costOfMoving(int first) {
    want(first);
    return sendCost.getAsInt() + moveCost;
  }

  private void want(int first) {
    mirror.discard();
    for (int line = 0; line < lines.length; line++) {
      want(first, line);
    }
  }

  private void want(int first, int line) {
    int start = (first + line) % ramLines * stride;
    int[] values = lines[line];
    for (int at = 0; at < values.length; at++) {
      mirror.want(start + at, values[at]);
    }
  }
}
