package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.spi.Range;
import io.lcdkit.ui.menus.ValueEditor;
import io.lcdkit.ui.views.Texts;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An item whose value is typed, one character at a time. UP and DOWN turn a wheel of characters,
 * which also has OK, Del and Cancel, and SELECT takes what it shows. BACK erases, or with nothing
 * left cancels.
 *
 * @since 0.3.0
 */
public final class TextItem extends MenuItem {
  private static final String USUAL =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .-_@!#$%&*+,/:;=?'\"()<>[]{}\\^`|~";
  private static final int USUAL_LENGTH = 64;
  private static final int LONGEST = 1024;

  /** The wheel starts at OK. The characters lie above it, and the other two below. */
  private static final int OK = 0;

  private static final int DELETE = -1;
  private static final int CANCEL = -2;

  private final Supplier<String> get;
  private final Consumer<String> set;
  private final String characters;
  private final int shortest;
  private final int longest;
  private final boolean masked;

  TextItem(String label, Supplier<String> get, Consumer<String> set) {
    this(
        label,
        requireNonNull(get, "get"),
        requireNonNull(set, "set"),
        USUAL,
        0,
        USUAL_LENGTH,
        false);
  }

  private TextItem(
      String label,
      Supplier<String> get,
      Consumer<String> set,
      String characters,
      int shortest,
      int longest,
      boolean masked) {
    super(label);
    this.get = get;
    this.set = set;
    this.characters = characters;
    this.shortest = shortest;
    this.longest = longest;
    this.masked = masked;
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
    return new TextItem(label(), get, set, characters, shortest, longest, masked);
  }

  /** Returns this item with limits to the length, up to 1024. The usual ones are 0 and 64. */
  public TextItem length(int least, int most) {
    Range.checked("a text's greatest length", most, 1, LONGEST);
    return new TextItem(
        label(),
        get,
        set,
        characters,
        Range.checked("a text's least length", least, 0, most),
        most,
        masked);
  }

  /** Returns this item for a secret, which shows as stars and never reaches the screen or a log. */
  public TextItem masked() {
    return new TextItem(label(), get, set, characters, shortest, longest, true);
  }

  @Override
  public String value() {
    String now = Texts.of(get);
    return masked && !now.isEmpty() ? "****" : now;
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  public Optional<Editor> select() {
    return Optional.of(new Wheel(get.get()));
  }

  private void setDiscreetly(String text) {
    try {
      set.accept(text);
    } catch (RuntimeException | Error e) {
      if (!masked) {
        throw e;
      }
      // Its message, or a cause's, may quote the secret.
      String what = "the setter of '%s' threw %s".formatted(label(), e.getClass().getName());
      if (e instanceof AssertionError) {
        throw withStackOf(e, new AssertionError(what));
      }
      throw withStackOf(e, new IllegalStateException(what));
    }
  }

  private static <T extends Throwable> T withStackOf(Throwable original, T stand) {
    stand.setStackTrace(original.getStackTrace());
    return stand;
  }

  private final class Wheel extends ValueEditor<String> {
    private final int[] letters = characters.codePoints().distinct().toArray();
    private final StringBuilder typed;
    private int at = OK;

    Wheel(@Nullable String old) {
      super(old, TextItem.this::setDiscreetly);
      typed = new StringBuilder(Objects.toString(old, ""));
    }

    @Override
    protected String edited() {
      return typed.toString();
    }

    @Override
    public String before() {
      return masked ? "*".repeat(count()) : edited();
    }

    @Override
    public String current() {
      return switch (at) {
        case OK ->
            count() < shortest ? "Min " + shortest : count() > longest ? "Max " + longest : "OK";
        case DELETE -> "Del";
        case CANCEL -> "Cancel";
        default -> letters[at - 1] == ' ' ? "Space" : Character.toString(letters[at - 1]);
      };
    }

    @Override
    public void step(int by) {
      at = CANCEL + Math.floorMod(at - CANCEL + by, range());
    }

    /** A text that is full has no characters on its wheel. */
    @Override
    public int range() {
      return 1 - CANCEL + (count() < longest ? letters.length : 0);
    }

    @Override
    public void save() {
      if (isAllowed()) {
        super.save();
      }
    }

    @Override
    public Outcome press(Key key) {
      if (key == Key.BACK ? typed.isEmpty() : at == CANCEL) {
        return Outcome.CANCEL;
      }
      if (key == Key.BACK || at == DELETE) {
        typed.setLength(typed.isEmpty() ? 0 : typed.offsetByCodePoints(typed.length(), -1));
      } else if (at == OK) {
        return isAllowed() ? Outcome.SAVE : Outcome.CONTINUE;
      } else {
        typed.appendCodePoint(letters[at - 1]);
        // A wheel that stayed would go on showing the secret's last character.
        at = masked || count() == longest ? OK : at;
      }
      return Outcome.CONTINUE;
    }

    private boolean isAllowed() {
      return count() >= shortest && count() <= longest;
    }

    private int count() {
      return typed.codePointCount(0, typed.length());
    }
  }
}
