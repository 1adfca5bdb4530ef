package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A menu in use: its entries, its selection, and what the keys do to them. It draws nothing. */
public final class MenuModel {
  /** This many keys of a quick run are single steps. */
  private static final int SLOW_REPEATS = 5;

  private static final double GROWTH = 1.25;

  /** At full speed, this many keys cross any range. */
  private static final int KEYS_TO_CROSS = 30;

  /** So many in a row end an edit, which without a BACK key could else not be left. */
  private static final int MOST_REFUSALS = 3;

  /** What a menu is for. */
  public enum Kind {
    ITEMS,
    /** A list that closes at a pick. */
    PICK,
    /** A list that stays open. */
    LIST,
    /** One item, on a whole screen. */
    PROMPT;

    boolean isList() {
      return this == PICK || this == LIST;
    }
  }

  /** The menu as it is now. Nothing changes until it has been shown. */
  record Sight(Lines lines, Place before, Place place, boolean replaced) {}

  private final Supplier<List<Entry>> source;
  private final Function<View, Optional<MenuModel>> modelOf;
  private final Kind kind;
  private final boolean accelerated;
  private final AtomicReference<Place> place = new AtomicReference<>(Place.START);
  private volatile boolean canLeave = true;
  private volatile Theme theme = Theme.cells();

  /** Whether the program has set a selection that has not shown yet. */
  private volatile boolean preset;

  private int refusals;
  private boolean showsFailure;

  /** While this is open as a submenu, the menu that a supplier has made afresh in its place. */
  private @Nullable MenuModel latest;

  public MenuModel(
      Supplier<List<Entry>> source,
      Function<View, Optional<MenuModel>> modelOf,
      Kind kind,
      boolean accelerated) {
    this.modelOf = modelOf;
    this.source = source;
    this.kind = kind;
    this.accelerated = accelerated;
  }

  public MenuModel accelerated() {
    return new MenuModel(source, modelOf, kind, true);
  }

  public MenuModel stayingOpen() {
    return new MenuModel(source, modelOf, kind == Kind.PICK ? Kind.LIST : kind, accelerated);
  }

  boolean isPrompt() {
    return kind == Kind.PROMPT;
  }

  public Optional<Object> selection() {
    Sight now = look();
    Entry entry = now.lines().get(now.place().line());
    return Lines.BACK.equals(entry) || Lines.EMPTY.equals(entry)
        ? Optional.empty()
        : Optional.ofNullable(entry.value());
  }

  /** Selects the entry that has a value, an id or a label, and returns whether there is one. */
  public boolean select(Object wanted, @Nullable Entry asItem) {
    Lines lines = lines();
    List<Entry> all = lines.entries();
    Entry like =
        asItem != null ? asItem : all instanceof Entries<?> list ? list.entryLike(wanted) : null;
    int found =
        Entry.nearest(
            all, 0, all.size(), entry -> wanted.equals(entry.value()) || wanted.equals(entry.id()));
    if (found < 0 && like != null) {
      found = like.findIn(all, 0);
    }
    if (found < 0 && wanted instanceof CharSequence label) {
      found = Entry.nearest(all, 0, all.size(), entry -> entry.item().label().contentEquals(label));
    }
    if (found >= 0) {
      preset = true;
      moveTo(Place.on(lines, found));
    }
    return found >= 0;
  }

  /** Acts on the selected line, and returns false if that is disabled. */
  public boolean open() {
    boolean enabled = requireNonNull(place().entry()).item().isEnabled();
    act();
    return enabled;
  }

  /** Acts on the selected line, and returns false if that is to leave this menu. */
  private boolean act() {
    Place at = place();
    MenuItem item = requireNonNull(at.entry()).item();
    if (Lines.BACK.equals(at.entry()) || !item.isEnabled()) {
      return !Lines.BACK.equals(at.entry());
    }
    View view = item.submenu().orElse(null);
    if (view != null) {
      Place.Submenu submenu = new Place.Submenu(item, view, new ArrayList<>());
      place.set(at.with(submenu, null));
      submenu.enter(view, theme);
    } else {
      // An action may itself have moved the selection, or left the menu.
      item.select(theme).ifPresent(edit -> place.compareAndSet(at, at.with(null, edit)));
    }
    return kind != Kind.PICK || !canLeave;
  }

  public boolean press(Key key, int repeats) {
    if (!isPrompt()) {
      return pressInMenu(key, repeats);
    }
    if (place().isOpen()) {
      return pressInPrompt(key, repeats);
    }
    // A prompt that cannot be left rests between its edits, so that other views can have UP and
    // DOWN.
    return !canLeave && key == Key.SELECT && pressInMenu(key, repeats);
  }

  public boolean type(int character) {
    refusals = 0;
    if (!isPrompt() || place().isOpen()) {
      return typeInEdit(character);
    }
    openPrompt();
    boolean used = typeInEdit(character);
    if (!used) {
      closeAll();
    }
    return used;
  }

  /**
   * A prompt that a refusal has ended must still leave, which only an unused key can bring about.
   */
  private boolean pressInPrompt(Key key, int repeats) {
    try {
      return pressInMenu(key, repeats) && (place().isOpen() || !canLeave);
    } catch (Refusal refusal) {
      if (place().isOpen() || !canLeave) {
        throw refusal;
      }
      return false;
    }
  }

  private void openPrompt() {
    moveTo(Place.on(lines(), 0));
    act();
  }

  private boolean typeInEdit(int character) {
    Place before = place();
    Place at = before.isOpen() && !showsFailure ? follow(before, lines()) : before;
    if (at == null) {
      return true;
    }
    return at.submenu() != null
        ? at.submenu().view().type(character)
        : at.edit() != null && at.edit().type(character);
  }

  private boolean pressInMenu(Key key, int repeats) {
    if (showsFailure) {
      // A menu that cannot be read must still let go.
      closeAll();
      return false;
    }
    Lines lines = lines();
    Place before = place();
    Place at = follow(before, lines);
    boolean moves = key == Key.UP || key == Key.DOWN;
    preset = false;
    if (at == null && (before.isOpen() || key == Key.SELECT)) {
      // What the key was aimed at has gone, and its successor has not been seen.
      return true;
    }
    at = at == null ? before.successor(lines) : at;
    moveTo(at);
    if (at.submenu() != null) {
      if (!at.submenu().view().press(key, repeats) && !moves) {
        closeAll();
      }
    } else if (at.edit() != null) {
      boolean quick = accelerated || lines.get(at.line()).item().isAccelerated();
      pressInEdit(at, at.edit(), key, quick ? repeats : 0);
    } else {
      return moves ? move(lines, at.line(), key, repeats) : key == Key.SELECT && act();
    }
    return true;
  }

  public boolean isEditing() {
    Place at = place();
    return at.edit() != null || (at.submenu() != null && at.submenu().view().isEditing());
  }

  public void enter(boolean canLeave) {
    enter(canLeave, theme);
  }

  public void enter(boolean canLeave, Theme theme) {
    this.theme = theme;

    this.canLeave = canLeave;
    showsFailure = false;
    moveTo(preset ? place().with(null, null) : Place.START);
    if (isPrompt() && canLeave) {
      openPrompt();
    }
  }

  public void leave() {

    latest = null;
    closeAll();
  }

  Sight look() {
    Place before = place();
    Lines lines = lines();
    Place same = follow(before, lines);
    return new Sight(lines, before, same == null ? before.successor(lines) : same, same == null);
  }

  /** Takes what has been shown as the selection, unless the program has set another meanwhile. */
  void noteShown(Sight sight, Theme theme) {
    this.theme = theme;
    showsFailure = false;
    if (place.compareAndSet(sight.before(), sight.place())) {
      preset = false;
      close(sight.before(), sight.place());
    }
  }

  void noteFailure() {
    showsFailure = true;
  }

  /** Finds a place again. An open submenu keeps its selection, and reads the newest entries. */
  private @Nullable Place follow(Place old, Lines lines) {
    Place same = old.among(lines);
    Place.Submenu open = same == null ? null : same.submenu();
    if (same != null && open != null) {
      Entry now = lines.get(same.line());
      Optional<MenuModel> fresh =
          now.item().equals(open.item()) ? Optional.empty() : now.item().submenu().flatMap(modelOf);
      modelOf.apply(open.view()).ifPresent(submenu -> submenu.latest = fresh.orElse(null));
    }
    return same;
  }

  private Place place() {
    return requireNonNull(place.get());
  }

  private void closeAll() {
    moveTo(place().with(null, null));
  }

  private void moveTo(Place next) {
    close(requireNonNull(place.getAndSet(next)), next);
  }

  /** Ends what was open in one place, and is not in the next. */
  private static void close(Place old, Place next) {
    if (old.submenu() != null && next.submenu() == null) {
      old.submenu().leave();
    }
    if (old.edit() != null && next.edit() == null) {
      old.edit().cancel();
    }
  }

  private boolean move(Lines lines, int from, Key key, int repeats) {
    int to = from + (key == Key.DOWN ? 1 : -1) * steps(accelerated ? repeats : 0, lines.size());
    if (kind.isList() && canLeave && repeats == 0) {
      // So "Back" is one key from the top of any list.
      to = Math.floorMod(to, lines.size());
    } else if (to - from > 1) {
      to = Math.min(to, Math.max(from + 1, lines.entries().size() - 1));
    }
    Place next = Place.on(lines, to);
    moveTo(next);
    return next.line() != from;
  }

  private void pressInEdit(Place at, Editor editor, Key key, int repeats) {
    int refusedBefore = refusals;
    refusals = 0;
    if (key == Key.UP || key == Key.DOWN) {
      editor.step((key == Key.UP ? 1 : -1) * steps(repeats, editor.range()));
      return;
    }
    // An editor that fails has ended, so that it cannot trap the user.
    Place closed = at.with(null, null);
    place.set(closed);
    try {
      switch (editor.press(key)) {
        case CONTINUE -> place.compareAndSet(closed, at);
        case SAVE -> editor.save();
        case CANCEL -> editor.cancel();
      }
    } catch (Refusal refusal) {
      if (refusedBefore + 1 < MOST_REFUSALS) {
        refusals = refusedBefore + 1;
        place.compareAndSet(closed, at);
      } else {
        editor.cancel();
      }
      throw refusal;
    }
  }

  private Lines lines() {
    List<Entry> entries = (latest == null ? source : latest.source).get();
    return kind.isList() && entries.isEmpty()
        ? new Lines(List.of(Lines.EMPTY), canLeave)
        : new Lines(entries, canLeave || entries.isEmpty());
  }

  private static int steps(int repeats, int range) {
    return (int)
        Math.max(
            1,
            Math.min(
                Math.floorDiv(range, KEYS_TO_CROSS), Math.pow(GROWTH, repeats - SLOW_REPEATS)));
  }
}
