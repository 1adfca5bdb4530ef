package io.lcdkit.ui;

import io.lcdkit.spi.Range;
import io.lcdkit.ui.menus.Traits;
import io.lcdkit.ui.menus.TypedItem;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An item whose value is typed, one character at a time. UP and DOWN turn a wheel of characters,
 * which also has OK, Del and Cancel, and SELECT takes what it shows. BACK erases, or with nothing
 * left cancels.
 *
 * @since 0.3.0
 */
public final class TextItem extends ItemWithTraits {
  private static final String USUAL =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!#$%&*+,/:;=?'\"()<>[]{}\\^`|~";
  private static final int USUAL_LENGTH = 64;
  private static final int LONGEST = 1024;

  private final TypedItem typed;

  TextItem(String label, Supplier<String> get, Consumer<String> set) {
    this(
        new TypedItem(label, get, set, new TypedItem.Rules(USUAL, 0, USUAL_LENGTH, false)),
        Traits.NONE);
  }

  private TextItem(TypedItem typed, Traits traits) {
    super(typed, traits);
    this.typed = typed;
  }

  /**
   * Returns this item with other characters on its wheel, in their order. The usual ones are all of
   * ASCII.
   */
  public TextItem characters(String characters) {
    if (characters.isEmpty() || characters.codePoints().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "the item '%s' needs at least one character, and no controls".formatted(label()));
    }
    TypedItem.Rules old = typed.rules();
    return with(new TypedItem.Rules(characters, old.shortest(), old.longest(), old.masked()));
  }

  /** Returns this item with limits to the length, up to 1024. The usual ones are 0 and 64. */
  public TextItem length(int least, int most) {
    Range.checked("a text's greatest length", most, 1, LONGEST);
    Range.checked("a text's least length", least, 0, most);
    return with(
        new TypedItem.Rules(typed.rules().characters(), least, most, typed.rules().masked()));
  }

  /** Returns this item for a secret, which shows as stars and never reaches the screen or a log. */
  public TextItem masked() {
    TypedItem.Rules old = typed.rules();
    return with(new TypedItem.Rules(old.characters(), old.shortest(), old.longest(), true));
  }

  @Override
  public TextItem shownWhen(BooleanSupplier condition) {
    return with(traits().shownWhen(condition));
  }

  @Override
  public TextItem enabledWhen(BooleanSupplier condition) {
    return with(traits().enabledWhen(condition));
  }

  @Override
  public TextItem unit(String unit) {
    return with(traits().withUnit(unit));
  }

  @Override
  public TextItem live() {
    return with(traits().asLive());
  }

  @Override
  public TextItem accelerated() {
    return with(traits().asAccelerated());
  }

  @Override
  public TextItem id(Object id) {
    return with(traits().withId(id));
  }

  @Override
  public TextItem labelled(Supplier<?> label) {
    return with(traits().labelled(label, label()));
  }

  @Override
  TextItem with(Traits traits) {
    return new TextItem(typed, traits);
  }

  TextItem forPrompt() {
    return new TextItem(typed.withBlanks(), traits());
  }

  private TextItem with(TypedItem.Rules rules) {
    return new TextItem(typed.with(rules), traits());
  }
}
