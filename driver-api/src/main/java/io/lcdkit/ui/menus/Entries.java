package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An application's list as the lines of a menu, each made only when it is asked for. */
public final class Entries<T> extends AbstractList<Entry> {
  /** How entries are told apart, how they show, and what picking one does. */
  public record Kind<T>(
      Function<? super T, ? extends @Nullable Object> id,
      Function<? super T, ?> name,
      Function<? super T, ?> value,
      Consumer<? super T> pick) {}

  private final List<? extends T> entries;
  private final Kind<T> kind;

  public Entries(@Nullable List<? extends T> entries, Kind<T> kind) {
    this.entries =
        entries == null
            ? List.of()
            : entries instanceof RandomAccess ? entries : new ArrayList<>(entries);
    this.kind = kind;
  }

  @Override
  public Entry get(int index) {
    return lineOf(entries.get(index));
  }

  /** Returns the line that an object would be, if it is of the same class as the entries. */
  @SuppressWarnings("unchecked")
  @Nullable Entry entryLike(Object other) {
    T first = entries.isEmpty() ? null : entries.get(0);
    return first != null && first.getClass() == other.getClass() ? lineOf((T) other) : null;
  }

  private Entry lineOf(T entry) {
    return new Entry(
        entry,
        kind.id().apply(entry),
        new MenuItem("") {
          @Override
          public String label() {
            return Objects.toString(kind.name().apply(entry), "");
          }

          @Override
          public String value() {
            return Objects.toString(kind.value().apply(entry), "");
          }

          @Override
          public Optional<Editor> select() {
            kind.pick().accept(entry);
            return Optional.empty();
          }
        });
  }

  @Override
  public int size() {
    return entries.size();
  }
}
