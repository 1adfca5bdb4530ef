package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Refusal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An editor of a value that has a setter. It remembers the old value for a cancel. */
public abstract class ValueEditor<T> implements Editor {
  private final @Nullable T old;
  private final Consumer<T> set;
  private boolean saved;

  protected ValueEditor(@Nullable T old, Consumer<T> set) {
    this.old = old;
    this.set = set;
  }

  /** Returns the value as it stands. */
  protected abstract T edited();

  @Override
  public void save() {
    boolean before = saved;
    saved = true;
    try {
      set.accept(edited());
    } catch (Refusal refusal) {
      saved = before;
      throw refusal;
    }
  }

  @Override
  @SuppressWarnings("NullAway") // A null came from the application's own getter.
  public void cancel() {
    if (saved) {
      set.accept(old);
    }
  }
}
