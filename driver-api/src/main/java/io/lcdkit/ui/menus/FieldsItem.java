package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value of several numbers, such as a time of day, which are edited from left to right. */
public final class FieldsItem<T> extends MenuItem {
  /**
   * A kind of such value.
   *
   * @param limits how many values each field takes, from 0
   * @param digits the least number of digits that a field shows
   */
  private record Form<T>(
      List<Integer> limits,
      String separator,
      int digits,
      Function<T, Optional<int[]>> split,
      Function<int[], T> join) {}

  private static final Form<LocalTime> TIME =
      new Form<>(
          List.of(24, 60),
          ":",
          2,
          time -> Optional.of(new int[] {time.getHour(), time.getMinute()}),
          fields -> LocalTime.of(fields[0], fields[1]));

  private static final Form<String> ADDRESS =
      new Form<>(
          List.of(256, 256, 256, 256),
          ".",
          1,
          FieldsItem::splitAddress,
          fields -> Arrays.stream(fields).mapToObj(Integer::toString).collect(joining(".")));

  private final Form<T> form;
  private final Supplier<T> get;
  private final Consumer<T> set;

  private FieldsItem(String label, Form<T> form, Supplier<T> get, Consumer<T> set) {
    super(label);
    this.form = form;
    this.get = requireNonNull(get, "get");
    this.set = requireNonNull(set, "set");
  }

  public static MenuItem time(String label, Supplier<LocalTime> get, Consumer<LocalTime> set) {
    return new FieldsItem<>(label, TIME, get, set);
  }

  public static MenuItem address(String label, Supplier<String> get, Consumer<String> set) {
    return new FieldsItem<>(label, ADDRESS, get, set);
  }

  @Override
  public String value() {
    T now = get.get();
    return fieldsOf(now)
        .map(fields -> show(fields, 0, fields.length))
        .orElse(Objects.toString(now, ""));
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  public Optional<Editor> select() {
    T old = get.get();
    int[] fields = fieldsOf(old).orElse(new int[form.limits().size()]);
    return Optional.of(
        new ValueEditor<>(old, set) {
          private int at;

          @Override
          protected T edited() {
            // An untouched time keeps its seconds.
            return fieldsOf(old).filter(were -> Arrays.equals(were, fields)).isPresent()
                ? old
                : form.join().apply(fields);
          }

          @Override
          public String before() {
            return at == 0 ? "" : show(fields, 0, at) + form.separator();
          }

          @Override
          public String current() {
            return show(fields, at, at + 1);
          }

          @Override
          public String after() {
            return at == fields.length - 1
                ? ""
                : form.separator() + show(fields, at + 1, fields.length);
          }

          @Override
          public void step(int by) {
            fields[at] = Math.floorMod(fields[at] + by, range());
          }

          @Override
          public int range() {
            return form.limits().get(at);
          }

          @Override
          public Outcome press(Key key) {
            int next = at + (key == Key.SELECT ? 1 : -1);
            if (next < 0 || next == fields.length) {
              return super.press(key);
            }
            at = next;
            return Outcome.CONTINUE;
          }
        });
  }

  private Optional<int[]> fieldsOf(@Nullable T value) {
    return Optional.ofNullable(value).flatMap(form.split());
  }

  private String show(int[] fields, int from, int to) {
    return Arrays.stream(fields, from, to)
        .mapToObj(field -> (field < 10 && form.digits() > 1 ? "0" : "") + field)
        .collect(joining(form.separator()));
  }

  private static Optional<int[]> splitAddress(String text) {
    return Optional.of(text.strip())
        .filter(address -> address.matches("\\d{1,3}(\\.\\d{1,3}){3}"))
        .map(
            address ->
                Arrays.stream(address.split("\\.", -1)).mapToInt(Integer::parseInt).toArray())
        .filter(fields -> Arrays.stream(fields).allMatch(field -> field < 256));
  }
}
