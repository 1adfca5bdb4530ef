package io.lcdkit.family;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.spi.RamMirror;
import io.lcdkit.spi.Range;
import org.jspecify.annotations.Nullable;

/**
 * What a chip with paged RAM is known to hold, and the sending of what differs. Each byte is a
 * stack of eight dots, with bit 0 on top. A scroll moves the start line where that is cheaper. The
 * column steps after a write, and the page never does.
 */
public final class PagedRam {
  /** The chip's instructions. */
  public interface Target {
    /** Points at a page. */
    void setPage(int page);

    /** Points at a column, counted from the first that is on the glass. */
    void setColumn(int column);

    /** Stores a byte. */
    void write(int value);

    /** Sets the page that shows at the top, by way of the start line. */
    void setTopPage(int page);
  }

  /**
   * The instructions of a chip whose start line moves by single dots, and whose first line follows
   * its last. One that is also a {@link Window} is sent only rectangles by {@link #flush}.
   *
   * @since 0.3.0
   */
  public interface LineTarget extends Target {
    /** Sets the line of RAM that shows at the top. */
    void setStartLine(int line);

    @Override
    default void setTopPage(int page) {
      setStartLine(8 * page);
    }
  }

  /**
   * What a link takes, in bytes. A data byte and the start line take one each.
   *
   * @param page the instruction that sets a page, or a window's pages
   * @param column the instruction that sets a column, or a window's columns
   * @param framing what each run of instructions or of data adds; a run of one byte adds at most
   *     one, unless it is the last
   * @since 0.3.0
   */
  public record Costs(int page, int column, int framing) {
    /** A parallel bus, on which each instruction is one byte. */
    public static final Costs PARALLEL = new Costs(1, 1, 0);

    int ofRun(int bytes) {
      return bytes + (bytes > 1 ? framing : Math.min(bytes, framing));
    }

    int ofSeek(boolean toAnotherPage) {
      return ofRun(column + (toAnotherPage ? page : 0));
    }
  }

  /** The instruction of a chip that can fill a rectangle, page by page, with one run of writes. */
  public interface Window {
    /** Points at a rectangle. */
    void open(int firstPage, int lastPage, int firstColumn, int lastColumn);

    /**
     * Points at a rectangle with the same pages as the last one, which has just been filled.
     *
     * @since 0.3.0
     */
    default void openBeside(int firstPage, int lastPage, int firstColumn, int lastColumn) {
      open(firstPage, lastPage, firstColumn, lastColumn);
    }
  }

  /** For each row of eight dots, its bit n in the lowest bit of byte n. */
  private static final long[] SPREAD = new long[256];

  static {
    for (int row = 1; row < SPREAD.length; row++) {
      SPREAD[row] = SPREAD[row >> 1] << 8 | (row & 1);
    }
  }

  private final int shownPages;
  private final int columns;
  private final int longestGap;

  /** Longer than a page and a gap, so that no run of writes goes on into the next page. */
  private final int stride;

  private final RamMirror mirror;
  private final RamMirror.Target addresses;
  private final Target chip;
  private final Scroller scroller;

  /** Absent for a chip that scrolls only by pages, which the scroller does alone. */
  private final @Nullable StartLine startLine;

  private final Windows windows;

  /** Present for a chip that is sent only rectangles. */
  private final @Nullable Costs windowCosts;

  /** The picture that the mirror was last told of. */
  private @Nullable Bitmap last;

  private int lastLeft;
  private boolean lastMirrored;
  private int page = -1;
  private int pointer = -1;
  private int topLine = -1;

  /**
   * Creates the mirror of a RAM with unknown contents, which scrolls by whole pages.
   *
   * @param shownPages how many of the pages the glass has room for
   * @param longestGap the most unchanged bytes that are worth rewriting to save an address
   */
  public PagedRam(int pages, int shownPages, int columns, int longestGap, Target chip) {
    this(pages, shownPages, columns, longestGap, chip, null);
  }

  /**
   * Creates the mirror of a RAM with unknown contents, which scrolls by any number of dots.
   *
   * @param pages how many pages the RAM has, at most eight
   * @param shownPages how many of them the glass has room for
   * @since 0.3.0
   */
  public PagedRam(int pages, int shownPages, int columns, Costs costs, LineTarget chip) {
    this(
        Range.checked("the pages", pages, 1, 8),
        shownPages,
        columns,
        costs.column + 2 * costs.framing,
        chip,
        costs);
  }

  private PagedRam(
      int pages, int shownPages, int columns, int longestGap, Target chip, @Nullable Costs costs) {
    this.chip = chip;
    this.shownPages = shownPages;
    this.columns = columns;
    this.longestGap = longestGap;
    this.stride = columns + longestGap + 1;
    this.mirror = new RamMirror(pages * stride, longestGap);
    boolean wraps = shownPages == pages || costs != null;
    Scroller.End end = wraps ? Scroller.End.WRAPS : Scroller.End.STOPS;
    this.scroller = new Scroller(mirror, shownPages, columns, stride, end, longestGap + 1);
    this.addresses = RamMirror.Target.of(this::seek, this::write);
    this.windows = new Windows(mirror, stride, columns);
    this.windowCosts = chip instanceof Window ? costs : null;
    this.startLine =
        costs == null
            ? null
            : new StartLine(
                mirror, stride, columns, shownPages, () -> cost(costs), 1 + costs.framing);
  }

  /** Returns what decides the page at the top. */
  public Scroller scroller() {
    return scroller;
  }

  /** Notes that nothing is known of the RAM or its pointers. */
  public void forget() {
    mirror.forget();
    last = null;
    page = pointer = topLine = -1;
    if (startLine != null) {
      startLine.forget();
    }
  }

  /**
   * States the dots that the chip should show.
   *
   * @param left the picture's column at the left edge of this chip's part of the glass
   * @param mirrored whether the chip's columns run from right to left
   */
  public void want(Bitmap dots, int left, boolean mirrored) {
    Bitmap before =
        last != null
                && left == lastLeft
                && mirrored == lastMirrored
                && dots.height() >= 8 * shownPages
                && mirror.nextDifference(0) < 0
            ? last
            : null;
    for (int page = 0; page < shownPages; page++) {
      if (before != null && dots.hasSameRows(before, 8 * page, 8)) {
        scroller.keep(page);
      } else {
        stack(dots, page, left, mirrored);
      }
    }
    last =
        last != null && last.width() == dots.width() && last.height() == dots.height()
            ? last
            : new Bitmap(dots.width(), dots.height());
    last.draw(dots, 0, 0);
    lastLeft = left;
    lastMirrored = mirrored;
    if (startLine != null) {
      startLine.place(scroller);
    } else {
      scroller.place();
    }
  }

  /** Sends one address or byte. Returns false if nothing was left to send. */
  public boolean step() {
    // Starting on the page that the chip points at saves an address.
    return mirror.step(Math.max(0, page) * stride, addresses) || moveTop();
  }

  /**
   * Sends rectangles round all that differs, if that takes no more bytes than {@link #flush}.
   *
   * @param seekCost the bytes that it takes to open a window, or to point at a page and a column
   */
  public void flushWindowIfCheaper(int seekCost, Window window) {
    if (mirror.nextDifference(0) >= 0
        && windows.plan(new Costs(0, seekCost, 0)) <= mirror.cost(seekCost)) {
      sendWindows(window);
    }
  }

  /** Sends every byte that differs. */
  public void flush() {
    if (windowCosts != null) {
      windows.plan(windowCosts);
      sendWindows((Window) chip);
    }
    for (boolean sent = true; sent; ) {
      sent = step();
    }
  }

  /** Turns eight rows of dots into a page's bytes. */
  private void stack(Bitmap dots, int page, int left, boolean mirrored) {
    int[] bytes = scroller.line(page);
    for (int first = 0; first < columns; first += 8) {
      long stacks = 0;
      for (int y = 0; y < 8; y++) {
        stacks |= SPREAD[dots.getEight(left + first, page * 8 + y)] << y;
      }
      for (int x = first; x < Math.min(first + 8, columns); x++, stacks <<= 8) {
        bytes[mirrored ? columns - 1 - x : x] = (int) (stacks >>> 56);
      }
    }
  }

  private void sendWindows(Window window) {
    windows.send(window, addresses);
    page = pointer = -1;
  }

  /** Returns the bytes that it would take to send what differs. */
  private int cost(Costs costs) {
    if (windowCosts != null) {
      return windows.plan(costs);
    }
    int cost = 0;
    int run = 0;
    int end = pointer;
    int onPage = page;
    int first = nextAround(Math.max(0, page) * stride);
    for (int next = first; next >= 0; next = next == first ? -1 : next) {
      if (end >= 0 && next >= end && next - end <= longestGap) {
        run += next - end + 1;
      } else {
        cost += costs.ofRun(run) + costs.ofSeek(next / stride != onPage);
        onPage = next / stride;
        run = 1;
      }
      end = next + 1;
      next = nextAround(end);
    }
    return cost + costs.ofRun(run);
  }

  /** Returns the next address that differs, in the order of {@link #step}, or -1. */
  private int nextAround(int from) {
    int ahead = mirror.nextDifference(from);
    return ahead >= 0 ? ahead : mirror.nextDifference(0);
  }

  private void seek(int address) {
    if (page != address / stride) {
      page = address / stride;
      chip.setPage(page);
    }
    chip.setColumn(address % stride);
    pointer = address;
  }

  private void write(int value) {
    chip.write(value);
    pointer++;
  }

  private boolean moveTop() {
    int line = 8 * scroller.origin() + scroller.extraDots();
    boolean moves = topLine != line;
    if (moves) {
      topLine = line;
      if (chip instanceof LineTarget byDots) {
        byDots.setStartLine(line);
      } else {
        chip.setTopPage(scroller.origin());
      }
    }
    return moves;
  }
}
