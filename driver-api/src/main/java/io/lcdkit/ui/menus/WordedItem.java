package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.Theme;
import java.util.Optional;

/** An item whose words depend on the theme. Asked without one, it answers as with no locale. */
public abstract class WordedItem extends MenuItem {
  protected WordedItem(String label) {
    super(label);
  }

  @Override
  public abstract String value(Theme theme);

  @Override
  public final String value() {
    return value(Theme.cells());
  }

  @Override
  public abstract Optional<Editor> select(Theme theme);

  @Override
  public final Optional<Editor> select() {
    return select(Theme.cells());
  }

  /** Returns the refusal of a number that lies outside a range. */
  static Refusal outside(Theme theme, boolean tooLow, String limit) {
    return new Refusal(theme.word(tooLow ? "min" : "max") + " " + limit);
  }
}
