package io.lcdkit.ui.menus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value that is written as several numbers, such as a time of day.
 *
 * @param split gives the numbers from left to right, if the value has this form
 * @param join gives the value nearest to some numbers
 */
record Form<T>(
    List<Field> fields,
    String separator,
    Function<T, Optional<int[]>> split,
    Function<int[], T> join) {
  /** One number, with its range and the least number of digits that it shows. */
  record Field(int least, int most, int digits) {
    String show(int value) {
      String text = Integer.toString(value);
      return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
  }

  static final Form<LocalTime> TIME =
      new Form<>(
          List.of(new Field(0, 23, 2), new Field(0, 59, 2)),
          ":",
          time -> Optional.of(new int[] {time.getHour(), time.getMinute()}),
          numbers -> LocalTime.of(numbers[0], numbers[1]));

  static final Form<String> ADDRESS =
      new Form<>(
          Collections.nCopies(4, new Field(0, 255, 1)),
          ".",
          Form::splitAddress,
          numbers -> Arrays.stream(numbers).mapToObj(Integer::toString).collect(joining(".")));

  /** Returns the form of a date with the order and the separator of a locale's pattern. */
  static Form<LocalDate> date(String pattern) {
    List<Character> order =
        Stream.of('y', 'M', 'd').sorted(Comparator.comparingInt(pattern::indexOf)).toList();
    Map<Character, Field> fields =
        Map.of('y', new Field(1900, 2199, 4), 'M', new Field(1, 12, 2), 'd', new Field(1, 31, 2));
    return new Form<>(
        order.stream().map(part -> requireNonNull(fields.get(part))).toList(),
        pattern.contains("/") ? "/" : pattern.contains(".") ? "." : "-",
        date ->
            Optional.of(
                order.stream()
                    .mapToInt(
                        part ->
                            part == 'y'
                                ? date.getYear()
                                : part == 'M' ? date.getMonthValue() : date.getDayOfMonth())
                    .toArray()),
        numbers -> {
          LocalDate first =
              LocalDate.of(numbers[order.indexOf('y')], numbers[order.indexOf('M')], 1);
          return first.withDayOfMonth(Math.min(first.lengthOfMonth(), numbers[order.indexOf('d')]));
        });
  }

  Optional<int[]> numbersOf(@Nullable T value) {
    return Optional.ofNullable(value).flatMap(split);
  }

  String show(int[] numbers, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> fields.get(i).show(numbers[i]))
        .collect(joining(separator));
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
