package io.lcdkit.ui.menus;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.View;
import io.lcdkit.ui.layout.Container;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A menu in use: its pointer, the edit in progress, and the submenu that is open. */
public final class MenuList implements Container {
  private static final MenuItem BACK = new MenuItem("Back") {};

  private static final MenuItem EMPTY = new MenuItem("empty") {}.enabledWhen(() -> false);

  /** This many keys of a quick run are single steps. */
  private static final int SLOW_REPEATS = 5;

  private static final double GROWTH = 1.25;

  /** At full speed, this many keys cross any range. */
  private static final int KEYS_TO_CROSS = 30;

  private final String title;
  private final Supplier<List<MenuItem>> source;
  private final boolean picksOne;
  private final boolean accelerated;
  private final MenuPainter painter = new MenuPainter();
  private final Pointer pointer = new Pointer();

  private boolean canLeave = true;
  private @Nullable View open;
  private @Nullable Editor edit;

  /** Creates a list. One that picks an entry closes once it has, and says when it has none. */
  public MenuList(
      String title, Supplier<List<MenuItem>> source, boolean picksOne, boolean accelerated) {
    this.title = title;
    this.source = source;
    this.picksOne = picksOne;
    this.accelerated = accelerated;
  }

  public MenuList accelerated() {
    return new MenuList(title, source, picksOne, true);
  }

  @Override
  public void draw(Area area) {
    Lines lines = lines();
    follow(lines);
    if (open != null) {
      area.show(open);
    } else {
      painter.paint(area, title, lines, pointer.index(), edit);
    }
  }

  @Override
  public boolean press(Key key, int repeats) {
    Lines lines;
    try {
      lines = lines();
    } catch (RuntimeException e) {
      // A list that cannot be read shows its failure when it is drawn, and must still let go.
      leave();
      return false;
    }
    boolean stayed = follow(lines);
    boolean moves = key == Key.UP || key == Key.DOWN;
    if (open != null) {
      View submenu = open;
      if (!submenu.press(key, repeats) && !moves) {
        leave();
      }
    } else if (edit != null) {
      pressInEdit(
          edit, key, accelerated || lines.get(pointer.index()).isAccelerated() ? repeats : 0);
    } else if (moves) {
      return move(lines, key, repeats);
    } else {
      // What the user saw has gone, and its successor was not asked for.
      return key == Key.SELECT && (!stayed || select(lines.get(pointer.index())));
    }
    return true;
  }

  @Override
  public boolean isEditing() {
    return edit != null || (open != null && open.isEditing());
  }

  @Override
  public void enter(boolean canLeave) {
    leave();
    this.canLeave = canLeave;
    pointer.reset();
  }

  @Override
  public void leave() {
    View submenu = open;
    Editor editor = edit;
    open = null;
    edit = null;
    if (submenu != null) {
      forEachIn(submenu, View::leave);
    }
    if (editor != null) {
      editor.cancel();
    }
  }

  /** An edit or a submenu ends with its item. */
  private boolean follow(Lines lines) {
    boolean stayed = pointer.follow(lines, lines.items.size());
    if ((open != null || edit != null) && !(stayed && lines.get(pointer.index()).isEnabled())) {
      leave();
      return false;
    }
    return stayed;
  }

  private boolean move(Lines lines, Key key, int repeats) {
    int was = pointer.index();
    int last = lines.size() - 1;
    int to = was + (key == Key.DOWN ? 1 : -1) * steps(accelerated ? repeats : 0, lines.size());
    if (picksOne && canLeave && repeats == 0) {
      // So "Back" is one key from the top of any list.
      to = Math.floorMod(to, lines.size());
    } else if (to - was > 1) {
      to = Math.min(to, Math.max(was + 1, lines.items.size() - 1));
    }
    pointer.moveTo(lines, Math.min(to, last));
    return pointer.index() != was;
  }

  /** Returns false to leave this list. */
  private boolean select(MenuItem item) {
    if (item == BACK || !item.isEnabled()) {
      return item != BACK;
    }
    View submenu = item.submenu().orElse(null);
    if (submenu != null) {
      forEachIn(submenu, view -> view.enter(true));
      open = submenu;
    } else {
      edit = item.select().orElse(null);
    }
    return !picksOne || !canLeave;
  }

  private void pressInEdit(Editor editor, Key key, int repeats) {
    if (key == Key.UP || key == Key.DOWN) {
      editor.step((key == Key.UP ? 1 : -1) * steps(repeats, editor.range()));
      return;
    }
    // An editor that fails has ended, so that it cannot trap the user.
    edit = null;
    switch (editor.press(key)) {
      case CONTINUE -> edit = editor;
      case SAVE -> editor.save();
      case CANCEL -> editor.cancel();
    }
  }

  private Lines lines() {
    List<MenuItem> items = source.get();
    return new Lines(picksOne && items.isEmpty() ? List.of(EMPTY) : items, canLeave);
  }

  private static int steps(int repeats, int range) {
    return (int)
        Math.max(
            1,
            Math.min(
                Math.floorDiv(range, KEYS_TO_CROSS), Math.pow(GROWTH, repeats - SLOW_REPEATS)));
  }

  private static void forEachIn(View view, Consumer<View> visitor) {
    visitor.accept(view);
    view.children().forEach(child -> forEachIn(child, visitor));
  }

  /** The items, and then "Back" if there is somewhere to go or nothing else to show. */
  private static final class Lines extends AbstractList<MenuItem> {
    final List<MenuItem> items;
    private final int size;

    Lines(List<MenuItem> items, boolean canLeave) {
      this.items = items;
      this.size = items.size() + (canLeave || items.isEmpty() ? 1 : 0);
    }

    @Override
    public MenuItem get(int line) {
      return line < items.size() ? items.get(line) : BACK;
    }

    @Override
    public int size() {
      return size;
    }
  }
}
