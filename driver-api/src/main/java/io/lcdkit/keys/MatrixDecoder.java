package io.lcdkit.keys;

import io.lcdkit.port.Key;
import java.util.Set;
import java.util.function.Consumer;

/** Turns scans of a key matrix, some 10 ms apart, into presses. It keeps no time of its own. */
public final class MatrixDecoder {
  private final Legend legend;
  private final int columns;
  private final Consumer<Key> listener;

  /** UP and DOWN repeat as buttons do. */
  private final KeyDecoder arrows;

  private long last;
  private long down;

  /**
   * Creates a decoder. A scan has a bit for each closed key, in the legend's order. A key that is
   * closed in the first is no press.
   */
  public MatrixDecoder(Legend legend, int columns, long first, Consumer<Key> listener) {
    this.legend = legend;
    this.columns = columns;
    this.listener = listener;
    this.arrows = new KeyDecoder(Set.of(), listener);
    this.last = first;
    this.down = first;
  }

  /** Returns whether no key is down, so that nothing can happen before an edge. */
  public boolean isIdle() {
    return last == 0 && down == 0;
  }

  /** Takes a scan, which counts if it is the same as the one before and can hold no ghost key. */
  public void see(long scan, long now) {
    boolean steady = scan == last;
    last = scan;
    if (!steady || hasRectangle(scan)) {
      return;
    }
    long changed = scan ^ down;
    down = scan;
    for (; changed != 0; changed &= changed - 1) {
      int key = Long.numberOfTrailingZeros(changed);
      char label = legend.keys().charAt(key);
      boolean closes = (scan >>> key & 1) != 0;
      if (label == 'A' || label == 'B') {
        arrows.edge(label == 'A' ? "UP" : "DOWN", closes, now);
      } else if (closes) {
        legend.give(listener, label);
      }
    }
    arrows.tick(now);
  }

  /** Three closed corners of a rectangle make the fourth look closed too. */
  private boolean hasRectangle(long scan) {
    long row = (1L << columns) - 1;
    for (long upper = scan; upper != 0; upper >>>= columns) {
      for (long lower = upper >>> columns; lower != 0; lower >>>= columns) {
        if (Long.bitCount(upper & lower & row) >= 2) {
          return true;
        }
      }
    }
    return false;
  }
}
