package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Language;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A value of several numbers, such as a time of day, which are edited from left to right. */
public final class FieldsItem<T> extends WordedItem {
  private final Function<Theme, Form<T>> forms;
  private final Supplier<T> start;
  private final Supplier<T> get;
  private final Consumer<T> set;

  /** Creates an item whose edit begins from {@code start} if its value has another form. */
  private FieldsItem(
      String label,
      Function<Theme, Form<T>> forms,
      Supplier<T> start,
      Supplier<T> get,
      Consumer<T> set) {
    super(label);
    this.forms = forms;
    this.start = start;
    this.get = requireNonNull(get, "get");
    this.set = requireNonNull(set, "set");
  }

  public static MenuItem time(String label, Supplier<LocalTime> get, Consumer<LocalTime> set) {
    return new FieldsItem<>(label, theme -> Form.TIME, () -> LocalTime.MIDNIGHT, get, set);
  }

  public static MenuItem address(String label, Supplier<String> get, Consumer<String> set) {
    return new FieldsItem<>(label, theme -> Form.ADDRESS, () -> "0.0.0.0", get, set);
  }

  public static MenuItem date(String label, Supplier<LocalDate> get, Consumer<LocalDate> set) {
    Map<Locale, Form<LocalDate>> known = new ConcurrentHashMap<>();
    return new FieldsItem<>(
        label,
        theme ->
            known.computeIfAbsent(theme.locale(), any -> Form.date(Language.datePattern(theme))),
        () -> LocalDate.now(ZoneId.systemDefault()),
        get,
        set);
  }

  @Override
  public String value(Theme theme) {
    T now = get.get();
    Form<T> form = forms.apply(theme);
    return form.numbersOf(now)
        .map(numbers -> form.show(numbers, 0, numbers.length))
        .orElse(Objects.toString(now, ""));
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    return Optional.of(new Edit(get.get(), theme));
  }

  private final class Edit extends ValueEditor<T> {
    private final T old;
    private final Theme theme;
    private final Form<T> form;
    private final int[] numbers;
    private int at;

    /** The digits that have been typed into this field, until it is full or is left. */
    private String typed = "";

    /**
     * Whether the field before was left by being filled, so that its separator may yet be typed.
     */
    private boolean filled;

    Edit(T old, Theme theme) {
      super(old, set);
      this.old = old;
      this.theme = theme;
      this.form = forms.apply(theme);
      this.numbers = form.numbersOf(old).or(() -> form.numbersOf(start.get())).orElseThrow();
    }

    /** An untouched time keeps its seconds. */
    @Override
    protected T edited() {
      return form.numbersOf(old).filter(were -> Arrays.equals(were, numbers)).isPresent()
          ? old
          : form.join().apply(numbers);
    }

    @Override
    public String before() {
      return at == 0 ? "" : form.show(numbers, 0, at) + form.separator();
    }

    @Override
    public String current() {
      return typed.isEmpty() ? form.show(numbers, at, at + 1) : typed;
    }

    @Override
    public String after() {
      return isLast() ? "" : form.separator() + form.show(numbers, at + 1, numbers.length);
    }

    @Override
    public void step(int by) {
      typed = "";
      filled = false;
      numbers[at] = field().least() + Math.floorMod(numbers[at] - field().least() + by, range());
    }

    @Override
    public int range() {
      return field().most() - field().least() + 1;
    }

    @Override
    public boolean type(int character) {
      boolean digit = character >= '0' && character <= '9';
      if (!digit && ".,:/-".indexOf(character) < 0) {
        return false;
      }
      if (digit
          && !isLast()
          && field().most() < 100
          && !typed.isEmpty()
          && 10 * Integer.parseInt(typed) > field().most()) {
        // The 9 of 930 cannot begin an hour of two digits.
        takeTyped();
        at++;
      }
      typed += digit ? Character.toString(character) : "";
      boolean goesOn =
          digit ? typed.length() == Integer.toString(field().most()).length() : !filled;
      filled = false;
      if (goesOn) {
        takeTyped();
        filled = digit && !isLast();
        at += isLast() ? 0 : 1;
      }
      return true;
    }

    @Override
    public Outcome press(Key key) {
      boolean separates = filled && key == Key.SELECT;
      filled = false;
      if (separates) {
        return Outcome.CONTINUE;
      }
      if (key == Key.BACK && !typed.isEmpty()) {
        typed = typed.substring(0, typed.length() - 1);
        return Outcome.CONTINUE;
      }
      takeTyped();
      if (key == Key.SELECT ? isLast() : at == 0) {
        return key == Key.SELECT ? checked() : Outcome.CANCEL;
      }
      at += key == Key.SELECT ? 1 : -1;
      return Outcome.CONTINUE;
    }

    /** A day may lie beyond the end of its month. The edit then goes back to it. */
    private Outcome checked() {
      int[] possible = form.numbersOf(edited()).orElseThrow();
      int wrong = Arrays.mismatch(numbers, possible);
      if (wrong >= 0) {
        at = wrong;
        numbers[at] = possible[at];
        throw outside(theme, false, "" + possible[at]);
      }
      return Outcome.SAVE;
    }

    private void takeTyped() {
      if (!typed.isEmpty()) {
        int number = Integer.parseInt(typed);
        boolean tooLow = number < field().least();
        typed = "";
        if (tooLow || number > field().most()) {
          throw outside(theme, tooLow, "" + (tooLow ? field().least() : field().most()));
        }
        numbers[at] = number;
      }
    }

    private Form.Field field() {
      return form.fields().get(at);
    }

    private boolean isLast() {
      return at == numbers.length - 1;
    }
  }
}
