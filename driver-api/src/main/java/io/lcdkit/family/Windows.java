package io.lcdkit.family;

import io.lcdkit.family.PagedRam.Costs;
import io.lcdkit.spi.RamMirror;
import java.util.Arrays;

/**
 * Covers what differs in a paged RAM with rectangles. The pages are cut into the cheapest bands,
 * and each band at its wide gaps. Where that is cheaper, the whole is first cut into strips, such
 * as a column of labels, a column of values and a scroll bar, and each strip has its own bands.
 */
final class Windows {
  /** A narrower gap, such as one between letters, does not part two strips. */
  private static final int STRIP_GAP = 3;

  private final RamMirror mirror;
  private final int stride;

  /** For each column, a bit for each page that differs. */
  private final long[] differing;

  /** For each page, the least cost from there down, and the last page of the band that gives it. */
  private final int[] least;

  private final int[] bandEnds;

  /** The rectangles: for each, its first and last page and its first and last column. */
  private final int[] corners;

  private int size;
  private Costs costs = Costs.PARALLEL;

  Windows(RamMirror mirror, int stride, int columns) {
    int pages = mirror.size() / stride;
    this.mirror = mirror;
    this.stride = stride;
    this.differing = new long[columns];
    this.least = new int[pages + 1];
    this.bandEnds = new int[pages];
    this.corners = new int[4 * pages * ((columns + 1) / 2)];
  }

  /** Chooses the rectangles for what the mirror now lacks, and returns what they cost. */
  int plan(Costs costs) {
    this.costs = costs;
    Arrays.fill(differing, 0);
    long pages = 0;
    for (int page = 0; page < bandEnds.length; page++) {
      pages |= noteDifferences(page);
    }
    int left = nextDiffering(pages, 0, differing.length - 1);
    int right = lastDiffering();
    size = 0;
    int inStrips = 0;
    int strips = 0;
    for (int first = left; first <= right; strips++) {
      int last = endOfRun(-1L, first, right, STRIP_GAP - 1);
      inStrips += chooseBands(first, last);
      addBands(first, last);
      first = nextDiffering(pages, last + 1, right);
    }
    if (strips > 1 && chooseBands(left, right) <= inStrips) {
      size = 0;
      addBands(left, right);
    }
    int cost = 0;
    for (int at = 0; at < size; at += 4) {
      int area = (corners[at + 1] - corners[at] + 1) * (corners[at + 3] - corners[at + 2] + 1);
      cost += costs.ofSeek(!isBeside(at)) + costs.ofRun(area);
    }
    return cost;
  }

  /** Sends the rectangles that {@link #plan} chose. */
  void send(PagedRam.Window window, RamMirror.Target target) {
    for (int at = 0; at < size; at += 4) {
      int first = corners[at + 2];
      int last = corners[at + 3];
      if (isBeside(at)) {
        window.openBeside(corners[at], corners[at + 1], first, last);
      } else {
        window.open(corners[at], corners[at + 1], first, last);
      }
      for (int page = corners[at]; page <= corners[at + 1]; page++) {
        mirror.rewrite(page * stride + first, last - first + 1, target);
      }
    }
  }

  /** Notes the columns that differ in a page, and returns the page's bit if there are any. */
  private long noteDifferences(int page) {
    int start = page * stride;
    long any = 0;
    for (int at = mirror.nextDifference(start);
        at >= 0 && at < start + stride;
        at = mirror.nextDifference(at + 1)) {
      any = 1L << page;
      differing[at - start] |= any;
    }
    return any;
  }

  /** Returns the first column from one on that differs in some pages, or the one after the last. */
  private int nextDiffering(long pages, int from, int last) {
    int x = from;
    while (x <= last && (differing[x] & pages) == 0) {
      x++;
    }
    return x;
  }

  private int lastDiffering() {
    int x = differing.length - 1;
    while (x >= 0 && differing[x] == 0) {
      x--;
    }
    return x;
  }

  private long pagesBetween(int left, int right) {
    long pages = 0;
    for (int x = left; x <= right; x++) {
      pages |= differing[x];
    }
    return pages;
  }

  private boolean isBeside(int at) {
    return at > 0 && corners[at] == corners[at - 4] && corners[at + 1] == corners[at - 3];
  }

  /** Finds the cheapest bands for some columns, and returns their cost. */
  private int chooseBands(int left, int right) {
    long pages = pagesBetween(left, right);
    for (int top = bandEnds.length - 1; top >= 0; top--) {
      boolean differs = (pages >>> top & 1) != 0;
      least[top] = differs ? Integer.MAX_VALUE : least[top + 1];
      bandEnds[top] = top;
      for (int bottom = top; differs && bottom < bandEnds.length; bottom++) {
        if ((pages >>> bottom & 1) != 0) {
          int mark = size;
          int cost = addBand(top, bottom, left, right) + least[bottom + 1];
          size = mark;
          if (cost <= least[top]) {
            least[top] = cost;
            bandEnds[top] = bottom;
          }
        }
      }
    }
    return least[0];
  }

  private void addBands(int left, int right) {
    for (int top = 0; top < bandEnds.length; top = bandEnds[top] + 1) {
      addBand(top, bandEnds[top], left, right);
    }
  }

  /** Adds the rectangles of one band, and returns their cost. */
  private int addBand(int top, int bottom, int left, int right) {
    int height = bottom - top + 1;
    long pages = -1L >>> (64 - height) << top;
    int longestGap = (costs.ofSeek(false) + costs.framing()) / height;
    int cost = 0;
    for (int first = nextDiffering(pages, left, right); first <= right; ) {
      int last = endOfRun(pages, first, right, longestGap);
      cost += costs.ofSeek(cost == 0) + costs.ofRun(height * (last - first + 1));
      corners[size++] = top;
      corners[size++] = bottom;
      corners[size++] = first;
      corners[size++] = last;
      first = nextDiffering(pages, last + 1, right);
    }
    return cost;
  }

  /** Returns the last column that differs in some pages before a longer gap. */
  private int endOfRun(long pages, int first, int right, int longestGap) {
    int last = first;
    for (int x = first + 1; x <= right && x - last <= longestGap + 1; x++) {
      last = (differing[x] & pages) != 0 ? x : last;
    }
    return last;
  }
}
