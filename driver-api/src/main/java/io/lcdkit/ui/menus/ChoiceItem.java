package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Language;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One of some choices, which UP and DOWN go round. */
public final class ChoiceItem<T> extends WordedItem {
  private final List<T> choices;
  private final Supplier<T> get;
  private final Consumer<T> set;

  public ChoiceItem(String label, List<T> choices, Supplier<T> get, Consumer<T> set) {
    super(label);
    this.choices = List.copyOf(choices);
    this.get = get;
    this.set = set;
    if (choices.isEmpty()) {
      throw new IllegalArgumentException("the item '%s' has no choices".formatted(label));
    }
  }

  @Override
  public String value(Theme theme) {
    return Language.name(theme, get.get());
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    T old = get.get();
    return Optional.of(
        new ValueEditor<>(old, set) {
          private int index = old == null ? 0 : Math.max(0, choices.indexOf(old));

          @Override
          protected T edited() {
            return choices.get(index);
          }

          @Override
          public String current() {
            return Language.name(theme, edited());
          }

          @Override
          public void step(int by) {
            index = Math.floorMod(index + by, choices.size());
          }

          @Override
          public int range() {
            return choices.size();
          }
        });
  }
}
