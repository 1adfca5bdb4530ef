package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.menus.ToggleItem;
import io.lcdkit.ui.menus.Traits;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A line of a {@link Menu}, whose static methods make the usual ones. To write your own, override
 * {@link #value} and {@link #select}. All its methods run on the {@link Ui}'s thread.
 */
public abstract class MenuItem {
  private final String label;

  /**
   * Creates an item with a label.
   *
   * @since 0.3.0
   */
  protected MenuItem(String label) {
    this.label = requireNonNull(label, "label");
  }

  /**
   * Returns what stands at the left of the line.
   *
   * @since 0.3.0
   */
  public String label() {
    return label;
  }

  /**
   * Returns what stands at the right of the line; by default nothing.
   *
   * @since 0.3.0
   */
  public String value() {
    return "";
  }

  /**
   * Returns the label in a theme's language. By default it is {@link #label()}.
   *
   * @since 0.4.0
   */
  public String label(Theme theme) {
    return label();
  }

  /**
   * Returns the value in a theme's language. By default it is {@link #value()}.
   *
   * @since 0.4.0
   */
  public String value(Theme theme) {
    return value();
  }

  /**
   * Acts on SELECT, with any edit in a theme's language. By default it calls {@link #select()}.
   *
   * @since 0.4.0
   */
  public Optional<Editor> select(Theme theme) {
    return select();
  }

  /**
   * Acts on SELECT, and returns the edit that this begins, if any.
   *
   * @since 0.3.0
   */
  public Optional<Editor> select() {
    return Optional.empty();
  }

  /**
   * Returns the view that SELECT opens in place of the menu, if any. It closes at a BACK or SELECT
   * that it does not use.
   *
   * @since 0.3.0
   */
  public Optional<View> submenu() {
    return Optional.empty();
  }

  /**
   * Returns whether the menu lists this item now.
   *
   * @since 0.3.0
   */
  public boolean isShown() {
    return true;
  }

  /**
   * Returns whether SELECT works now. If not, the label shows in parentheses.
   *
   * @since 0.3.0
   */
  public boolean isEnabled() {
    return true;
  }

  /**
   * Returns whether a held key or a quick turn takes larger steps in this item's edit.
   *
   * @since 0.3.0
   */
  public boolean isAccelerated() {
    return false;
  }

  /**
   * Returns this item, listed only while a condition holds.
   *
   * @since 0.3.0
   */
  public MenuItem shownWhen(BooleanSupplier condition) {
    return with(traits().shownWhen(condition));
  }

  /**
   * Returns this item, which can be selected only while a condition holds.
   *
   * @since 0.3.0
   */
  public MenuItem enabledWhen(BooleanSupplier condition) {
    return with(traits().enabledWhen(condition));
  }

  /**
   * Returns this item with a unit right after its value, such as {@code "%"} or {@code " mm"}.
   *
   * @since 0.3.0
   */
  public MenuItem unit(String unit) {
    return with(traits().withUnit(unit));
  }

  /**
   * Returns this item, which applies each step of an edit at once, and puts the old value back on a
   * cancel.
   *
   * @since 0.3.0
   */
  public MenuItem live() {
    return with(traits().asLive());
  }

  /**
   * Returns this item, in which a held key or a quick turn crosses a wide range in a few seconds.
   *
   * @since 0.3.0
   */
  public MenuItem accelerated() {
    return with(traits().asAccelerated());
  }

  /**
   * Returns this item with something that tells it from all others, by {@code equals}. A menu whose
   * supplier makes its items afresh then knows it again, even if its label changes or is not
   * unique.
   *
   * @since 0.4.0
   */
  public MenuItem id(Object id) {
    return with(traits().withId(id));
  }

  /**
   * Returns this item with a label that changes. Unless it has an {@link #id}, it is still known by
   * its first label.
   *
   * @since 0.4.0
   */
  public MenuItem labelled(Supplier<?> label) {
    return with(traits().labelled(label, label()));
  }

  /** Returns false for a built-in item that is known to open nothing. */
  boolean mayOpen() {
    return !(this instanceof ToggleItem);
  }

  Traits traits() {
    return Traits.NONE;
  }

  MenuItem with(Traits traits) {
    return new ItemWithTraits(this, traits);
  }
}
