package io.lcdkit.ui.menus;

import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A menu's lines at one moment: its entries, and then "Back" if there is somewhere to go. */
record Lines(List<Entry> entries, boolean hasBack) {
  static final Entry BACK = fixed(word("back"));
  static final Entry EMPTY = fixed(word("empty").enabledWhen(() -> false));

  int size() {
    return entries.size() + (hasBack ? 1 : 0);
  }

  Entry get(int line) {
    return line < entries.size() ? entries.get(line) : BACK;
  }

  /** Returns where an entry is now, or -1. With none yet, that is the first line. */
  int find(@Nullable Entry entry, int near) {
    if (entry == null) {
      return 0;
    }
    return BACK.equals(entry) ? (hasBack ? entries.size() : -1) : entry.findIn(entries, near);
  }

  private static MenuItem word(String key) {
    return new MenuItem(key) {
      @Override
      public String label(Theme theme) {
        return theme.word(key);
      }
    };
  }

  /** Such a line is the same as no other, whatever that is called. */
  private static Entry fixed(MenuItem item) {
    return new Entry(item, item, item);
  }
}
