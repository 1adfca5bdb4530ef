package io.lcdkit.ui;

import io.lcdkit.ui.menus.Traits;
import io.lcdkit.ui.views.Texts;
import java.util.Optional;

/** An item with all that {@link MenuItem#unit} and its like have added, in whatever order. */
class ItemWithTraits extends MenuItem {
  private final MenuItem plain;
  private final Traits traits;

  ItemWithTraits(MenuItem plain, Traits traits) {
    super("");
    this.plain = plain;
    this.traits = traits;
  }

  @Override
  public String label() {
    return traits.label() == null ? plain.label() : Texts.of(traits.label());
  }

  @Override
  public String label(Theme theme) {
    return traits.label() == null ? plain.label(theme) : label();
  }

  @Override
  public String value(Theme theme) {
    String value = plain.value(theme);
    return value.isEmpty() || traits.unit().isEmpty() ? value : value + traits.unit();
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    return plain.select(theme).map(traits::appliedTo);
  }

  @Override
  public String value() {
    return value(Theme.cells());
  }

  @Override
  public Optional<Editor> select() {
    return select(Theme.cells());
  }

  @Override
  public Optional<View> submenu() {
    return plain.submenu();
  }

  @Override
  public boolean isShown() {
    return plain.isShown() && traits.shown().getAsBoolean();
  }

  @Override
  public boolean isEnabled() {
    return plain.isEnabled() && traits.enabled().getAsBoolean();
  }

  @Override
  public boolean isAccelerated() {
    return plain.isAccelerated() || traits.accelerated();
  }

  @Override
  boolean mayOpen() {
    return plain.mayOpen();
  }

  @Override
  Traits traits() {
    return traits;
  }

  @Override
  MenuItem with(Traits others) {
    return new ItemWithTraits(plain, others);
  }
}
