package io.lcdkit.family;

import io.lcdkit.spi.RamMirror;
import java.util.function.IntSupplier;

/**
 * Places a picture in a ring of up to eight pages, whose start line moves by single dots. A column
 * of the ring fits in a {@code long}, so a rough count of what differs at every start line is
 * cheap. The best few are then priced exactly.
 */
final class StartLine {
  /** The columns that the rough count takes as one, since a short gap is rewritten anyway. */
  private static final int GROUP = 4;

  private static final int MOST_TRIALS = 3;

  /** Fewer matching groups than this may well be chance. */
  private static final int LEAST_FOUND = 6;

  private static final long LOW_SEVENS = 0x7F7F7F7F7F7F7F7FL;

  private final RamMirror mirror;
  private final int stride;
  private final int width;
  private final int shownPages;
  private final int ringLines;
  private final IntSupplier sendCost;
  private final int moveCost;

  /** The columns of the picture and of the RAM, with the top in bit 0, padded to whole groups. */
  private final long[] picture;

  private final long[] ram;

  /** The rough count for each start line. */
  private final int[] counts;

  /** The lines of every page that has been written. */
  private long known;

  /** The start line of the last picture. */
  private int placed = -1;

  /**
   * Creates the search for a RAM in which each page takes {@code stride} addresses.
   *
   * @param sendCost what it would take to send what the mirror now lacks
   * @param moveCost what it takes to set the start line
   */
  StartLine(
      RamMirror mirror, int stride, int width, int shownPages, IntSupplier sendCost, int moveCost) {
    this.mirror = mirror;
    this.stride = stride;
    this.width = width;
    this.shownPages = shownPages;
    this.ringLines = 8 * (mirror.size() / stride);
    this.sendCost = sendCost;
    this.moveCost = moveCost;
    this.picture = new long[(width + GROUP - 1) / GROUP * GROUP];
    this.ram = new long[picture.length];
    this.counts = new int[ringLines];
  }

  void forget() {
    known = 0;
  }

  /** Tells the mirror what the RAM should hold for a scroller's picture, and moves its origin. */
  void place(Scroller scroller) {
    long changed = 0;
    for (int page = 0; page < shownPages; page++) {
      if (!scroller.takeKept(page)) {
        changed |= take(page, scroller.line(page));
      }
    }
    int from = 8 * scroller.origin() + scroller.extraDots();
    want(from, from == placed ? turned(changed, from) : -1);
    // After a restart the glass may still show the picture, which must not jump.
    int line = known == 0 || mirror.nextDifference(0) < 0 ? from : cheapest(from);
    long shown = shown(line);
    noteSent(line, shown);
    known |= (pagesOf(shown) >>> 7) * 0xFF;
    placed = line;
    scroller.moveTo(line / 8, line % 8);
  }

  /** Puts a page into the picture, and returns its lines. */
  private long take(int page, int[] bytes) {
    long lines = 0xFFL << (8 * page);
    for (int x = 0; x < width; x++) {
      picture[x] = (picture[x] & ~lines) | ((long) bytes[x] << (8 * page));
    }
    return lines;
  }

  private void noteSent(int line, long shown) {
    for (int x = 0; x < width; x++) {
      ram[x] = column(x, line, shown);
    }
  }

  private void wantPage(int top, int line, long shown) {
    for (int x = 0; x < width; x++) {
      mirror.want(top / 8 * stride + x, (int) (column(x, line, shown) >>> top) & 0xFF);
    }
  }

  /** Returns the start line that costs least, and leaves the mirror wanting the picture there. */
  private int cheapest(int from) {
    int all = shownPages * picture.length / GROUP;
    int staying = count(from, Integer.MAX_VALUE);
    int limit = Math.min(Math.max(all, staying), staying + staying / 4 + 1);
    for (int line = 0; line < ringLines; line++) {
      counts[line] = line == from ? limit : count(line, limit);
    }
    int best = from;
    int wanted = from;
    int least = 0;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      int line = fewest();
      if (counts[line] >= limit) {
        break;
      }
      int count = counts[line];
      counts[line] = Integer.MAX_VALUE;
      boolean realigns = from % 8 != 0 && line % 8 == 0;
      if (!realigns && !hasScrolledTo(line)) {
        continue;
      }
      limit = Math.min(limit, count + count / 4 + 1);
      least = wanted == from ? sendCost.getAsInt() : least;
      wanted = line;
      want(line, -1);
      int cost = sendCost.getAsInt() + moveCost;
      if (cost < least) {
        least = cost;
        best = line;
      }
    }
    if (wanted != best) {
      want(best, -1);
    }
    return best;
  }

  /** Of equal lines, one at the top of a page wins: there a row of text takes one page, not two. */
  private int fewest() {
    int best = 0;
    for (int dots = 0; dots < 8; dots++) {
      for (int line = dots; line < ringLines; line += 8) {
        best = counts[line] < counts[best] ? line : best;
      }
    }
    return best;
  }

  /** Counts the groups of bytes that would differ at a start line, until a limit is reached. */
  private int count(int line, int limit) {
    long shown = shown(line);
    int count = 0;
    for (int x = 0; x < picture.length && count < limit; x += GROUP) {
      long differing =
          ~known
              | (turned(picture[x], line) ^ ram[x])
              | (turned(picture[x + 1], line) ^ ram[x + 1])
              | (turned(picture[x + 2], line) ^ ram[x + 2])
              | (turned(picture[x + 3], line) ^ ram[x + 3]);
      count += Long.bitCount(pagesOf(differing & shown));
    }
    return count;
  }

  /**
   * Returns whether a fair share of the picture's detail is in the RAM already at a start line.
   * Among so many lines, one often saves a few bytes by chance, and would make later frames dearer.
   */
  private boolean hasScrolledTo(int line) {
    long shown = shown(line);
    int detailed = 0;
    int found = 0;
    for (int first = 0; first < picture.length; first += GROUP) {
      long edges = 0;
      long differing = ~known;
      for (int x = first; x < first + GROUP; x++) {
        long column = turned(picture[x], line);
        edges |= column ^ (column << 1);
        differing |= column ^ ram[x];
      }
      // Only an edge within a byte counts, since blank and solid bytes match anywhere.
      long detail = pagesOf(edges & shown & (shown << 1) & (LOW_SEVENS << 1));
      detailed += Long.bitCount(detail);
      found += Long.bitCount(detail & ~pagesOf(differing & shown));
    }
    return found >= Math.max(LEAST_FOUND, detailed / 16);
  }

  /** Tells the mirror of the pages that hold some lines of RAM. */
  private void want(int line, long lines) {
    long shown = shown(line);
    mirror.discard();
    for (int top = 0; top < ringLines; top += 8) {
      if (((shown & lines) >>> top & 0xFF) != 0) {
        wantPage(top, line, shown);
      }
    }
  }

  /** Lines that are off the glass keep what they hold. */
  private long column(int x, int line, long shown) {
    return (turned(picture[x], line) & shown) | (ram[x] & ~shown);
  }

  /** Returns the lines of RAM that are on the glass. */
  private long shown(int line) {
    return turned(-1L >>> (64 - 8 * shownPages), line) & (-1L >>> (64 - ringLines));
  }

  /** Turns a column round the ring. The bits beyond the ring are junk. */
  private long turned(long column, int line) {
    return (column << line) | (column >>> (ringLines - line));
  }

  /** Returns the top bit of each byte that is not zero. */
  private static long pagesOf(long lines) {
    return (((lines & LOW_SEVENS) + LOW_SEVENS) | lines) & ~LOW_SEVENS;
  }
}
