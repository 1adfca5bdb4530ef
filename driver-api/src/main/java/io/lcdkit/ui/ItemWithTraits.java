package io.lcdkit.ui;

import io.lcdkit.ui.menus.Traits;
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
    return plain.label();
  }

  @Override
  public String value() {
    String value = plain.value();
    return value.isEmpty() || traits.unit().isEmpty() ? value : value + traits.unit();
  }

  @Override
  public Optional<Editor> select() {
    return plain.select().map(traits::appliedTo);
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
  Traits traits() {
    return traits;
  }

  @Override
  MenuItem with(Traits others) {
    return new ItemWithTraits(plain, others);
  }
}
