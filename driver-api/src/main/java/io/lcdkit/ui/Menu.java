package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.menus.ChoiceItem;
import io.lcdkit.ui.menus.ChoicesItem;
import io.lcdkit.ui.menus.Entries;
import io.lcdkit.ui.menus.Entry;
import io.lcdkit.ui.menus.FieldsItem;
import io.lcdkit.ui.menus.MenuModel;
import io.lcdkit.ui.menus.MenuPainter;
import io.lcdkit.ui.menus.NumberItem;
import io.lcdkit.ui.menus.ToggleItem;
import io.lcdkit.ui.views.Texts;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A list of things to do and set. UP and DOWN move, SELECT opens or confirms, and BACK leaves or
 * cancels. A list that can be left ends in "Back", so that three keys are enough. It works on a
 * single row.
 *
 * <pre>{@code
 * ui.push(Menu.of("Settings",
 *     Menu.number("Volume", 0, 100, 5, mixer::volume, mixer::setVolume),
 *     Menu.toggle("Shuffle", queue::shuffles, queue::setShuffle)));
 * }</pre>
 */
public final class Menu extends MenuItem implements View {
  private final MenuModel model;
  private final MenuPainter painter;

  private Menu(String title, MenuModel model) {
    super(title);
    this.model = model;
    this.painter = new MenuPainter(title, model);
  }

  /** Returns a menu, which is a view, and a submenu where it is an item of another. */
  public static Menu of(String title, MenuItem... items) {
    List<MenuItem> all = List.of(items);
    return of(title, () -> all);
  }

  /**
   * Returns a menu whose items may change while it shows. The selection stays on its item, which is
   * known by {@code equals}, by its {@link #id}, or else by its label. For many entries of one
   * kind, {@link #list} is simpler and quicker.
   *
   * @since 0.3.0
   */
  public static Menu of(String title, Supplier<List<MenuItem>> items) {
    requireNonNull(items, "items");
    return new Menu(
        title,
        new MenuModel(() -> shownOf(items.get()), Menu::modelOf, MenuModel.Kind.ITEMS, false));
  }

  /**
   * Returns a menu of entries that may change while it shows, each as its {@code toString}. SELECT
   * picks one, and leaves the list. The selection stays on its entry, which is known by {@code
   * equals}, or else by its text.
   *
   * @param entries gives a list that no other thread changes; it is asked at every drawing and key
   * @since 0.3.0
   */
  public static <T> Menu list(
      String title, Supplier<? extends List<? extends T>> entries, Consumer<? super T> pick) {
    return Menu.<T>list(title, entries, entry -> entry, entry -> "", pick);
  }

  /**
   * Returns such a menu, with a name at the left of each entry's line and a value at the right.
   *
   * @since 0.3.0
   */
  public static <T> Menu list(
      String title,
      Supplier<? extends List<? extends T>> entries,
      Function<? super T, ?> name,
      Function<? super T, ?> value,
      Consumer<? super T> pick) {
    return listOf(title, entries, entry -> null, name, value, pick);
  }

  /**
   * Returns such a menu, in which an entry is known by an id. Use it where names change or are not
   * unique.
   *
   * @since 0.4.0
   */
  public static <T> Menu list(
      String title,
      Supplier<? extends List<? extends T>> entries,
      Function<? super T, ?> id,
      Function<? super T, ?> name,
      Function<? super T, ?> value,
      Consumer<? super T> pick) {
    return listOf(title, entries, requireNonNull(id, "id"), name, value, pick);
  }

  /**
   * Returns an item that only shows a value.
   *
   * @since 0.3.0
   */
  public static MenuItem value(String label, Supplier<?> value) {
    requireNonNull(value, "value");
    return item(label, () -> Texts.of(value), () -> {});
  }

  /**
   * Returns an item that only shows a text.
   *
   * @since 0.4.0
   */
  public static MenuItem value(String label, CharSequence value) {
    return value(label, value.toString()::toString);
  }

  /** Returns an item that does something. */
  public static MenuItem action(String label, Runnable action) {
    requireNonNull(action, "action");
    return item(label, () -> "", action);
  }

  /** Returns an item that is on or off, and changes at once. */
  public static MenuItem toggle(String label, BooleanSupplier get, Consumer<Boolean> set) {
    return new ToggleItem(requireNonNull(label, "label"), get, set);
  }

  /** Returns an item that is one of some choices, each shown as its {@code toString}. */
  public static <T> MenuItem choice(
      String label, List<T> choices, Supplier<T> get, Consumer<T> set) {
    return new ChoiceItem<>(label, choices, get, set);
  }

  /**
   * Returns an item that is any number of some choices. SELECT opens a list in which each is
   * switched on or off at once.
   *
   * @param set gets a new set, in the order of the choices
   * @since 0.4.0
   */
  public static <T> MenuItem choices(
      String label, List<T> choices, Supplier<? extends Collection<T>> get, Consumer<Set<T>> set) {
    return new ChoicesItem<>(label, choices, get, set);
  }

  /**
   * Returns an item that is a date from 1900 to 2199. It is edited in the order of the theme's
   * locale, and without one as year, month, day. An edit of null starts from today.
   *
   * @since 0.4.0
   */
  public static MenuItem date(String label, Supplier<LocalDate> get, Consumer<LocalDate> set) {
    return FieldsItem.date(label, get, set);
  }

  /** Returns an item that is a whole number, changed in steps within a range. */
  public static MenuItem number(
      String label, int least, int most, int step, IntSupplier get, IntConsumer set) {
    return decimal(label, least, most, step, get::getAsInt, value -> set.accept((int) value));
  }

  /**
   * Returns an item that is a number with a fraction, shown with as many decimals as its step and
   * range have.
   */
  public static MenuItem decimal(
      String label,
      double least,
      double most,
      double step,
      DoubleSupplier get,
      DoubleConsumer set) {
    return new NumberItem(label, least, most, step, get, set);
  }

  /**
   * Returns an item that is a text, typed in place.
   *
   * @since 0.3.0
   */
  public static TextItem text(String label, Supplier<String> get, Consumer<String> set) {
    return new TextItem(label, get, set);
  }

  /**
   * Returns an item that is a time of day. SELECT goes from the hour to the minute, and BACK
   * returns.
   *
   * @since 0.3.0
   */
  public static MenuItem time(String label, Supplier<LocalTime> get, Consumer<LocalTime> set) {
    return FieldsItem.time(label, get, set);
  }

  /**
   * Returns an item that is an IPv4 address, such as {@code "192.168.1.42"}, edited one number at a
   * time.
   *
   * @since 0.3.0
   */
  public static MenuItem address(String label, Supplier<String> get, Consumer<String> set) {
    return FieldsItem.address(label, get, set);
  }

  /**
   * Returns a menu like this one, whose list and edits all go faster under a held key or a quick
   * turn.
   */
  @Override
  public Menu accelerated() {
    return new Menu(label(), model.accelerated());
  }

  /**
   * Returns a {@link #list} like this one, which stays open after a pick.
   *
   * @since 0.4.0
   */
  public Menu staysOpen() {
    return new Menu(label(), model.stayingOpen());
  }

  /**
   * Returns the selected item, or of a {@link #list} the selected entry. It is empty on "Back", and
   * in a list with no entries.
   *
   * @since 0.4.0
   */
  public Optional<Object> selection() {
    return model.selection();
  }

  /**
   * Moves the selection, and ends any edit or submenu. If the menu is not showing, it opens there
   * the next time. While it is showing, call this from an action or through {@link Ui#post}.
   *
   * @param wanted an item, an entry of a {@link #list}, an id or a label
   * @return false if the menu has no such line; then nothing has changed
   * @since 0.4.0
   */
  public boolean setSelection(Object wanted) {
    return model.select(
        requireNonNull(wanted, "wanted"), wanted instanceof MenuItem item ? entryOf(item) : null);
  }

  /**
   * Does the same, and then what SELECT does: it runs the action, begins the edit or opens the
   * submenu. The menu itself stays open.
   *
   * @return false if there is no such line, or it is disabled
   * @since 0.4.0
   */
  public boolean open(Object wanted) {
    return setSelection(wanted) && model.open();
  }

  @Override
  public Optional<View> submenu() {
    return Optional.of(this);
  }

  @Override
  public void draw(Area area) {
    painter.draw(area);
  }

  @Override
  public boolean press(Key key) {
    return model.press(key, 0);
  }

  @Override
  public boolean press(Key key, int repeats) {
    return model.press(key, repeats);
  }

  @Override
  public boolean isEditing() {
    return model.isEditing();
  }

  @Override
  public void enter(boolean canLeave) {
    model.enter(canLeave);
  }

  @Override
  public void enter(boolean canLeave, Theme theme) {
    model.enter(canLeave, theme);
  }

  @Override
  public boolean type(int character) {
    return model.type(character);
  }

  @Override
  public void leave() {
    model.leave();
  }

  static View prompt(MenuItem item) {
    if (!item.mayOpen()) {
      throw new IllegalArgumentException(
          "a prompt needs an item that is edited or opened, and '%s' is neither"
              .formatted(item.label()));
    }
    List<Entry> only = List.of(entryOf(item instanceof TextItem text ? text.forPrompt() : item));
    return new Menu("", new MenuModel(() -> only, Menu::modelOf, MenuModel.Kind.PROMPT, false));
  }

  private static <T> Menu listOf(
      String title,
      Supplier<? extends List<? extends T>> entries,
      Function<? super T, ? extends @Nullable Object> id,
      Function<? super T, ?> name,
      Function<? super T, ?> value,
      Consumer<? super T> pick) {
    requireNonNull(entries, "entries");
    Entries.Kind<T> kind =
        new Entries.Kind<>(
            id,
            requireNonNull(name, "name"),
            requireNonNull(value, "value"),
            requireNonNull(pick, "pick"));
    return new Menu(
        title,
        new MenuModel(
            () -> new Entries<>(entries.get(), kind), Menu::modelOf, MenuModel.Kind.PICK, true));
  }

  private static List<Entry> shownOf(List<MenuItem> items) {
    List<Entry> shown = new ArrayList<>(items.size());
    for (MenuItem item : items) {
      if (item.isShown()) {
        shown.add(entryOf(item));
      }
    }
    return shown;
  }

  private static Optional<MenuModel> modelOf(View view) {
    return view instanceof Menu menu ? Optional.of(menu.model) : Optional.empty();
  }

  private static Entry entryOf(MenuItem item) {
    return new Entry(item, item.traits().id(), item);
  }

  private static MenuItem item(String label, Supplier<String> value, Runnable select) {
    return new MenuItem(label) {
      @Override
      public String value() {
        return value.get();
      }

      @Override
      public Optional<Editor> select() {
        select.run();
        return Optional.empty();
      }

      @Override
      boolean mayOpen() {
        return false;
      }
    };
  }
}
