package io.lcdkit.ui.menus;

import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** A number that changes in steps within a range. It has as many decimals as those have. */
public final class NumberItem extends MenuItem {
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
  public String value() {
    return show(get.getAsDouble());
  }

  @Override
  public Optional<Editor> select() {
    double old = get.getAsDouble();
    return Optional.of(
        new ValueEditor<Double>(old, set::accept) {
          private double value = inRange(old);
          private boolean stepped;

          @Override
          protected Double edited() {
            // An untouched value stays as it is, however many decimals it has.
            double now = get.getAsDouble();
            return !stepped && show(value).equals(show(now)) ? now : value;
          }

          @Override
          public String current() {
            return show(value);
          }

          @Override
          public void step(int by) {
            stepped = true;
            value = inRange(value + by * step);
          }

          @Override
          public int range() {
            return (int) ((most - least) / step + 1);
          }
        });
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
