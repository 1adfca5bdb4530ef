package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.views.Texts;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text that is typed with a wheel of characters. */
public final class TypedItem extends WordedItem {
  /** The wheel starts at OK. The characters lie above it, and the other two below. */
  private static final int OK = 0;

  private static final int DELETE = -1;
  private static final int CANCEL = -2;

  private static final int MOST_BLANKS = 6;

  /** What may be typed, and whether it is a secret. */
  public record Rules(String characters, int shortest, int longest, boolean masked) {}

  private final Supplier<String> get;
  private final Consumer<String> set;
  private final Rules rules;

  /**
   * Whether a text that is too short shows a blank for each missing character, as a prompt does.
   */
  private final boolean blanks;

  public TypedItem(String label, Supplier<String> get, Consumer<String> set, Rules rules) {
    this(label, get, set, rules, false);
  }

  private TypedItem(
      String label, Supplier<String> get, Consumer<String> set, Rules rules, boolean blanks) {
    super(label);
    this.blanks = blanks;
    this.get = requireNonNull(get, "get");
    this.set = requireNonNull(set, "set");
    this.rules = rules;
  }

  public Rules rules() {
    return rules;
  }

  public TypedItem with(Rules others) {
    return new TypedItem(label(), get, set, others);
  }

  public TypedItem withBlanks() {
    return new TypedItem(label(), get, set, rules, rules.shortest() <= MOST_BLANKS);
  }

  @Override
  public String value(Theme theme) {
    String now = Texts.of(get);
    return now.isEmpty()
        ? "_".repeat(blanks ? rules.shortest() : 0)
        : rules.masked() ? "****" : now;
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    return Optional.of(new Wheel(get.get(), rules.masked() ? this::setDiscreetly : set, theme));
  }

  /** The message of a failure, or of its cause, may quote the secret. */
  private void setDiscreetly(String secret) {
    try {
      set.accept(secret);
    } catch (Refusal forTheUser) {
      throw forTheUser;
    } catch (Throwable failure) {
      String what = "the setter of '%s' threw %s".formatted(label(), failure.getClass().getName());
      if (failure instanceof Error) {
        throw withStackOf(failure, errorLike(failure.getClass(), what));
      }
      throw withStackOf(failure, new IllegalStateException(what));
    }
  }

  /** Returns an error of the nearest kind that can be given a message. */
  private static Error errorLike(Class<?> kind, String message) {
    try {
      return (Error) kind.getConstructor(String.class, Throwable.class).newInstance(message, null);
    } catch (ReflectiveOperationException e) {
      return errorLike(kind.getSuperclass(), message);
    }
  }

  private static <T extends Throwable> T withStackOf(Throwable original, T stand) {
    stand.setStackTrace(original.getStackTrace());
    return stand;
  }

  private final class Wheel extends ValueEditor<String> {
    private final int[] letters = rules.characters().codePoints().distinct().toArray();
    private final StringBuilder typed;
    private final Theme theme;
    private int at = OK;

    Wheel(@Nullable String old, Consumer<String> save, Theme theme) {
      super(old, save);
      this.theme = theme;
      typed = new StringBuilder(Objects.toString(old, ""));
    }

    @Override
    protected String edited() {
      return typed.toString();
    }

    @Override
    public String before() {
      return rules.masked() ? "*".repeat(count()) : edited();
    }

    @Override
    public String current() {
      return switch (at) {
        case OK ->
            count() < rules.shortest()
                ? (blanks
                    ? "_".repeat(rules.shortest() - count())
                    : theme.word("min") + " " + rules.shortest())
                : count() > rules.longest()
                    ? theme.word("max") + " " + rules.longest()
                    : theme.word("ok");
        case DELETE -> theme.word("delete");
        case CANCEL -> theme.word("cancel");
        default ->
            letters[at - 1] == ' ' ? theme.word("space") : Character.toString(letters[at - 1]);
      };
    }

    @Override
    public void step(int by) {
      at = CANCEL + Math.floorMod(at - CANCEL + by, range());
    }

    /** A text that is full has no characters on its wheel. */
    @Override
    public int range() {
      return 1 - CANCEL + (count() < rules.longest() ? letters.length : 0);
    }

    @Override
    public void save() {
      try {
        if (isAllowed()) {
          super.save();
        }
      } catch (Refusal refusal) {
        // Nobody can correct what they cannot read.
        typed.setLength(rules.masked() ? 0 : typed.length());
        throw refusal;
      }
    }

    @Override
    public boolean type(int character) {
      boolean allowed = rules.characters().indexOf(character) >= 0;
      if (allowed && count() < rules.longest()) {
        typed.appendCodePoint(character);
      }
      at = allowed ? OK : at;
      return allowed
          || (Character.isDigit(character) && Arrays.stream(letters).anyMatch(Character::isDigit));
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
        at = rules.masked() || count() == rules.longest() ? OK : at;
      }
      return Outcome.CONTINUE;
    }

    private boolean isAllowed() {
      return count() >= rules.shortest() && count() <= rules.longest();
    }

    private int count() {
      return typed.codePointCount(0, typed.length());
    }
  }
}
