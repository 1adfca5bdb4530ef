package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Language;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A value that is on or off, and changes at once. */
public final class ToggleItem extends WordedItem {
  private final Object subject;
  private final BooleanSupplier get;
  private final Consumer<Boolean> set;

  /** Creates the item of a label, or of one of some choices. */
  public ToggleItem(Object subject, BooleanSupplier get, Consumer<Boolean> set) {
    super(subject.toString());
    this.subject = subject;
    this.get = get;
    this.set = set;
  }

  @Override
  public String label(Theme theme) {
    return Language.name(theme, subject);
  }

  @Override
  public String value(Theme theme) {
    return theme.word(get.getAsBoolean() ? "on" : "off");
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    set.accept(!get.getAsBoolean());
    return Optional.empty();
  }
}
