package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.port.Key;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorsTest {
  private final TestPanel panel = new TestPanel(20, 1);
  private final AtomicReference<String> word = new AtomicReference<>("");

  @ParameterizedTest
  @CsvSource({
    "0.04, DOWN, 0.0",
    "20.04, UP, 20.0",
    "3.14, '', 3.14",
    "3.14, UP DOWN, 3.1",
    "25, '', 20.0",
    "NaN, '', 0.0",
    "0.1, DOWN, 0.0"
  })
  void aDecimalIsSavedAsItReadsUnlessItIsUntouched(double old, String keys, Double saved) {
    AtomicReference<Double> value = new AtomicReference<>(old);

    edit(Menu.decimal("X", 0, 20, 0.1, value::get, value::set), keys + " SELECT");

    assertThat(value).hasValue(saved);
  }

  @Test
  void noDecimalShowsAsMinusZero() {
    MenuItem item = Menu.decimal("X", -1, 1, 0.1, () -> -0.04, value -> {});

    assertThat(item.value()).isEqualTo("0.0");
    assertThat(edit(item, "DOWN")).endsWith("[-0.1]");
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1", "0, 1, 0", "0, Infinity, 1"})
  void aRangeThatCannotBeSteppedIsRefused(double least, double most, double step) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Menu.decimal("X", least, most, step, () -> 0, value -> {}))
        .withMessageContaining("'X'");
  }

  @Test
  void choicesGoRound() {
    word.set("b");
    MenuItem item = Menu.choice("X", List.of("a", "b", "c"), word::get, word::set);

    assertThat(edit(item, "UP UP")).endsWith("[a]");
    panel.press(SELECT);
    assertThat(item.value()).isEqualTo("a");
  }

  @Test
  void aTimeIsEditedPartByPartAndKeepsItsSecondsIfUntouched() {
    AtomicReference<LocalTime> time = new AtomicReference<>(LocalTime.of(23, 0, 30));
    MenuItem item = Menu.time("X", time::get, time::set).unit(" h");
    edit(item, "SELECT SELECT");
    assertThat(time).hasValue(LocalTime.of(23, 0, 30));

    assertThat(edit(item, "UP SELECT DOWN")).endsWith(" 00:[59] h");
    panel.press(BACK);
    assertThat(panel.screen()).endsWith(" [00]:59 h");
    panel.press(SELECT, SELECT);
    assertThat(item.value()).isEqualTo("00:59 h");
    edit(item, "UP BACK");
    assertThat(time).hasValue(LocalTime.of(0, 59));
  }

  @ParameterizedTest
  @CsvSource({"10.0.0.255, 10.0.1.0", "10.0.0.256, 0.0.1.1", "auto, 0.0.1.1"})
  void anAddressStartsFromZeroIfItIsNone(String old, String saved) {
    word.set(old);
    MenuItem item = Menu.address("X", word::get, word::set);
    assertThat(item.value()).isEqualTo(old);

    edit(item, "SELECT SELECT UP SELECT UP SELECT");

    assertThat(word).hasValue(saved);
  }

  @ParameterizedTest
  @CsvSource({
    "'', [Min 1]",
    "SELECT, [Min 1]",
    "UP, [a]",
    "UP UP, [Space]",
    "UP SELECT, a[a]",
    "UP SELECT SELECT, aa[OK]",
    "UP SELECT SELECT UP, aa[Cancel]",
    "UP SELECT DOWN DOWN, a[Del]",
    "UP SELECT DOWN DOWN SELECT, [Del]",
    "UP SELECT SELECT BACK, a[OK]",
    "UP SELECT DOWN SELECT, a",
    "UP SELECT UP UP SELECT, >X",
    "BACK, >X"
  })
  void aTextIsTypedWithAWheel(String keys, String shown) {
    String line = edit(Menu.text("X", word::get, word::set).characters("a ").length(1, 2), keys);

    assertThat(line.replaceFirst("^.X +", "")).isEqualTo(shown);
  }

  @Test
  void theMethodsOfATextWorkInAnyOrder() {
    AtomicBoolean on = new AtomicBoolean(true);
    TextItem plain = Menu.text("X", word::get, word::set);
    for (TextItem item :
        List.of(
            plain
                .live()
                .unit("!")
                .id(1)
                .accelerated()
                .shownWhen(on::get)
                .enabledWhen(on::get)
                .masked()
                .characters("z")
                .length(1, 3),
            plain
                .length(1, 3)
                .characters("z")
                .masked()
                .enabledWhen(on::get)
                .shownWhen(on::get)
                .unit("!")
                .live())) {
      word.set("");
      on.set(true);

      assertThat(edit(item, "UP SELECT")).endsWith(" *[OK]!");
      assertThat(item.value()).isEqualTo("****!");
      panel.press(BACK);
      assertThat(word).hasValue("z");
      panel.press(BACK);
      assertThat(item.value()).isEmpty();
      on.set(false);
      assertThat(List.of(item.isShown(), item.isEnabled())).containsOnly(false);
    }
  }

  @Test
  void conditionsAndUnitsAddUpAndLeaveTheFirstItemAsItWas() {
    MenuItem plain = Menu.number("X", 0, 9, 1, () -> 5, value -> {});
    MenuItem item = plain.unit(" m").unit("/s").enabledWhen(() -> true);

    assertThat(edit(item, "")).endsWith("[5 m/s]");
    assertThat(item.shownWhen(() -> false).shownWhen(() -> true).isShown()).isFalse();
    assertThat(plain.value()).isEqualTo("5");
  }

  /** Opens an item, presses some keys, and returns the screen. */
  private String edit(MenuItem item, String keys) {
    panel.ui.show(Menu.of("", item));
    panel.press(Stream.of(("SELECT " + keys).split(" +", 0)).map(Key::valueOf).toArray(Key[]::new));
    return panel.screen();
  }
}
