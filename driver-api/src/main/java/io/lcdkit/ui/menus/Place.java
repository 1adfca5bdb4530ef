package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the user is in a menu: on a line, and perhaps in its submenu or its edit.
 *
 * @param entry what stood on the line; null until the menu has been read
 */
record Place(int line, @Nullable Entry entry, @Nullable Submenu submenu, @Nullable Editor edit) {
  static final Place START = new Place(0, null, null, null);

  /** A view that is open in place of the menu, and those in it that have been told so. */
  record Submenu(MenuItem item, View view, List<View> entered) {
    void enter(View inner, Theme theme) {
      entered.add(inner);
      inner.enter(true, theme);
      inner.children().forEach(child -> enter(child, theme));
    }

    void leave() {
      entered.forEach(View::leave);
    }
  }

  static Place on(Lines lines, int line) {
    int within = Math.max(0, Math.min(lines.size() - 1, line));
    return new Place(within, lines.get(within), null, null);
  }

  boolean isOpen() {
    return submenu != null || edit != null;
  }

  /**
   * Returns this place among new lines, or null if its entry has gone or has ended what is open.
   */
  @Nullable Place among(Lines lines) {
    int found = lines.find(entry, line);
    Entry now = found < 0 ? null : lines.get(found);
    return now == null || (isOpen() && !now.item().isEnabled())
        ? null
        : new Place(found, now, submenu, edit);
  }

  /** Returns the line on which the selection lands when this place has gone. */
  Place successor(Lines lines) {
    int found = lines.find(entry, line);
    return on(lines, found >= 0 ? found : Math.min(line, lines.entries().size() - 1));
  }

  Place with(@Nullable Submenu submenu, @Nullable Editor edit) {
    return new Place(line, entry, submenu, edit);
  }
}
