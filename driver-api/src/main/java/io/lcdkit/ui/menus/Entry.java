package io.lcdkit.ui.menus;

import io.lcdkit.ui.MenuItem;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A line of a menu, with what it is known by when the lines have changed.
 *
 * @param value the item, or the entry of the application's list
 */
public record Entry(@Nullable Object value, @Nullable Object id, MenuItem item) {
  /** Labels are compared only this many lines away, since each must be made first. */
  private static final int FURTHEST_LABEL = 256;

  /**
   * Returns where this is among some lines, or -1. A line is the same if it is equal, has the same
   * id, or failing both has the same label. Of several, the one nearest to a line counts.
   */
  int findIn(List<Entry> lines, int near) {
    int found =
        nearest(
            lines,
            near,
            lines.size(),
            other -> Objects.equals(value, other.value) || (id != null && id.equals(other.id)));
    if (found >= 0) {
      return found;
    }
    String label = item.label();
    return nearest(
        lines,
        near,
        FURTHEST_LABEL,
        other -> (id == null || other.id == null) && label.equals(other.item.label()));
  }

  /** Returns the nearest line that passes a test, or -1. */
  static int nearest(List<Entry> lines, int near, int furthest, Predicate<Entry> test) {
    int start = Math.min(near, lines.size() - 1);
    for (int away = 0; away < Math.min(lines.size(), furthest + 1); away++) {
      if (start + away < lines.size() && test.test(lines.get(start + away))) {
        return start + away;
      }
      if (away > 0 && start - away >= 0 && test.test(lines.get(start - away))) {
        return start - away;
      }
    }
    return -1;
  }
}
