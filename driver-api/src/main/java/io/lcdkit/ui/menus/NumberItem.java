package io.lcdkit.ui.menus;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** A number that changes in steps within a range. It has as many decimals as those have. */
public final class NumberItem extends WordedItem {
  private static final int LONGEST_TYPED = 16;

  private final double least;
  private final double most;
  private final double step;
  private final DoubleSupplier get;
  private final DoubleConsumer set;
  private final int decimals;

  /** The value that was last shown, and its text. */
  private double shown = Double.NaN;

  private String text = "NaN";

  public NumberItem(
      String label,
      double least,
      double most,
      double step,
      DoubleSupplier get,
      DoubleConsumer set) {
    super(label);
    if (!(least <= most && step > 0 && Double.isFinite(most - least + step))) {
      throw new IllegalArgumentException(
          "the item '%s' cannot run from %s to %s in steps of %s"
              .formatted(label, least, most, step));
    }
    this.least = least;
    this.most = most;
    this.step = step;
    this.get = get;
    this.set = set;
    this.decimals =
        Math.max(Math.max(decimalsOf(least), decimalsOf(most)), Math.max(decimalsOf(step), 0));
  }

  @Override
  public String value(Theme theme) {
    return Language.number(theme, show(get.getAsDouble()));
  }

  @Override
  public Optional<Editor> select(Theme theme) {
    return Optional.of(new Edit(get.getAsDouble(), theme));
  }

  /**
   * What is typed becomes the value only at SELECT or a step, so that a live item sees no half of
   * it.
   */
  private final class Edit extends ValueEditor<Double> {
    private final Theme theme;
    private double value;
    private boolean changed;
    private String typed = "";

    Edit(double old, Theme theme) {
      super(old, set::accept);
      this.theme = theme;
      this.value = inRange(old);
    }

    @Override
    protected Double edited() {
      // An untouched value stays as it is, however many decimals it has.
      double now = get.getAsDouble();
      return !changed && show(value).equals(show(now)) ? now : value;
    }

    @Override
    public String current() {
      return Language.number(theme, typed.isEmpty() ? show(value) : typed);
    }

    @Override
    public void step(int by) {
      settle((typed.isEmpty() ? value : typedValue()) + by * step);
    }

    @Override
    public int range() {
      return (int) ((most - least) / step + 1);
    }

    @Override
    public boolean type(int character) {
      boolean digit = character >= '0' && character <= '9';
      int point = typed.indexOf('.');
      if (digit
          && typed.length() < LONGEST_TYPED
          && (point < 0 || typed.length() - point <= decimals)) {
        typed += (char) character;
      } else if ((character == '.' || character == ',') && point < 0 && decimals > 0) {
        typed += typed.isEmpty() || typed.equals("-") ? "0." : ".";
      } else if (character == '-' && least < 0) {
        typed = typed.startsWith("-") ? typed.substring(1) : "-" + typed;
      } else {
        return digit;
      }
      return true;
    }

    @Override
    public Outcome press(Key key) {
      if (key == Key.BACK && !typed.isEmpty()) {
        typed = typed.substring(0, typed.length() - 1);
        return Outcome.CONTINUE;
      }
      if (key == Key.SELECT && !typed.isEmpty()) {
        double wanted = typedValue();
        if (wanted < least || wanted > most) {
          typed = "";
          throw outside(
              theme, wanted < least, Language.number(theme, show(wanted < least ? least : most)));
        }
        settle(wanted);
      }
      return super.press(key);
    }

    private double typedValue() {
      return typed.equals("-") ? value : Double.parseDouble(typed);
    }

    private void settle(double wanted) {
      value = inRange(wanted);
      changed = true;
      typed = "";
    }
  }

  private String show(double value) {
    if (Double.compare(value, shown) != 0) {
      text =
          Double.isFinite(value)
              ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
              : Double.toString(value);
      shown = value;
    }
    return text;
  }

  private static int decimalsOf(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().scale();
  }

  private double inRange(double value) {
    return Double.isNaN(value)
        ? least
        : Double.parseDouble(show(Math.max(least, Math.min(most, value))));
  }
}
