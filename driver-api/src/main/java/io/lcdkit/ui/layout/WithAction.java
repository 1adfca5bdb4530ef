package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.View;

/** A view with an action for one key or one typed character. */
public final class WithAction extends Wrapper {
  private final Object trigger;
  private final Runnable action;

  public WithAction(View view, Object trigger, Runnable action) {
    super(view);
    this.trigger = trigger;
    this.action = requireNonNull(action, "action");
  }

  @Override
  public boolean press(Key key, int repeats) {
    boolean mine = key.equals(trigger) && !inner.isEditing();
    return mine ? act() : inner.press(key, repeats);
  }

  @Override
  public boolean type(int character) {
    return inner.type(character) || (trigger instanceof Character own && own == character && act());
  }

  private boolean act() {
    action.run();
    return true;
  }
}
