package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Any number of some choices, which a submenu switches on and off. */
public final class ChoicesItem<T> extends WordedItem {
  private final List<T> choices;
  private final Supplier<? extends Collection<T>> get;
  private final Menu submenu;

  public ChoicesItem(
      String label, List<T> choices, Supplier<? extends Collection<T>> get, Consumer<Set<T>> set) {
    super(label);
    this.choices = List.copyOf(choices);
    this.get = requireNonNull(get, "get");
    requireNonNull(set, "set");
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("the item '%s' has no choices".formatted(label));
    }
    this.submenu =
        Menu.of(
            label,
            this.choices.stream()
                .map(
                    choice ->
                        new ToggleItem(
                            choice,
                            () -> chosen().contains(choice),
                            on -> set.accept(with(choice, on))))
                .toArray(MenuItem[]::new));
  }

  @Override
  public String value(Theme theme) {
    long count = choices.stream().filter(chosen()::contains).count();
    return count == 0
        ? theme.word("none")
        : count == choices.size() ? theme.word("all") : count + "/" + choices.size();
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    return Optional.empty();
  }

  @Override
  public Optional<View> submenu() {
    return Optional.of(submenu);
  }

  private Collection<T> chosen() {
    Collection<T> now = get.get();
    return now == null ? List.of() : now;
  }

  /** The set is in the order of the choices, and keeps whatever else the application had in it. */
  private Set<T> with(T changed, boolean on) {
    Set<T> wanted = new LinkedHashSet<>(chosen());
    wanted.add(changed);
    Set<T> ordered = new LinkedHashSet<>(choices);
    ordered.retainAll(wanted);
    ordered.addAll(wanted);
    ordered.removeIf(choice -> !on && changed.equals(choice));
    return ordered;
  }
}
