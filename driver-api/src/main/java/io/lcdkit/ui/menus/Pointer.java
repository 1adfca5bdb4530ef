package io.lcdkit.ui.menus;

import io.lcdkit.ui.MenuItem;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The selected line of a menu, which stays on its item as the items change. */
final class Pointer {
  /** In a list no longer than this, an entry that has changed is known again by its label. */
  private static final int MOST_COMPARED = 256;

  private int index;
  private @Nullable MenuItem item;

  int index() {
    return index;
  }

  void reset() {
    index = 0;
    item = null;
  }

  void moveTo(List<MenuItem> lines, int line) {
    index = Math.max(0, Math.min(lines.size() - 1, line));
    item = lines.get(index);
  }

  /**
   * Finds the item again, and returns false if it has gone. Then the pointer is on its successor.
   */
  boolean follow(List<MenuItem> lines, int items) {
    MenuItem wanted = item;
    int found = wanted == null ? 0 : nearest(lines.size(), line -> wanted.equals(lines.get(line)));
    boolean stayed = found >= 0;
    if (wanted != null && !stayed && items <= MOST_COMPARED) {
      String label = wanted.label();
      found = nearest(items, line -> label.equals(lines.get(line).label()));
    }
    moveTo(lines, found >= 0 ? found : Math.min(index, items - 1));
    return stayed;
  }

  private int nearest(int count, IntPredicate matches) {
    int start = Math.min(index, count - 1);
    for (int away = 0; away < count; away++) {
      if (start + away < count && matches.test(start + away)) {
        return start + away;
      }
      if (away > 0 && start - away >= 0 && matches.test(start - away)) {
        return start - away;
      }
    }
    return -1;
  }
}
