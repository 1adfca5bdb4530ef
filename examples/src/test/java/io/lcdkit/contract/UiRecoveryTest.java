package io.lcdkit.contract;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static io.lcdkit.ui.Views.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.mock.Faults;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Key;
import io.lcdkit.ui.Ui;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fails each port call that a {@link Ui} makes by itself, under a screen that then stands still.
 */
@AlsoWithLateAlarms
class UiRecoveryTest {
  @SuppressWarnings("unused") // It keeps the expected lines off the console.
  @AutoClose
  private final Log log = new Log();

  enum Step {
    SHOW(ui -> ui.show(text("New")), "New", 1),
    DIM(ui -> ui.dimAfter(Duration.ofMillis(100)), "Old", 0),
    WAKE(ui -> ui.press(Key.UP), "Old", 1),
    CLOSE(ui -> ui.close(), "Bye", 1);

    @SuppressWarnings("ImmutableEnumChecker") // It captures nothing.
    private final Consumer<Ui> action;

    private final String text;
    private final double light;

    Step(Consumer<Ui> action, String text, double light) {
      this.action = action;
      this.text = text;
      this.light = light;
    }
  }

  static Stream<Arguments> cases() {
    return Stream.of("hd44780-8x1", "hd44780-8x1" + Specs.PCF8574, "nhd-0216k3z")
        .flatMap(spec -> Stream.of(spec, spec + ",updates=background"))
        .flatMap(spec -> Stream.of(Step.values()).map(step -> Arguments.of(spec, step)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGlassEndsUpRightAfterAnExceptionOrAnErrorAtAnyCall(String spec, Step step) {
    long calls = play(spec, step, faults -> {});
    assertThat(calls).isPositive();

    LongStream.rangeClosed(1, calls)
        .forEach(
            nth -> {
              play(spec, step, faults -> faults.failPortCall(nth));
              play(spec, step, faults -> faults.failPortCall(nth, new UnsatisfiedLinkError()));
            });
  }

  /** Returns the number of port calls that the step took. */
  private static long play(String spec, Step step, Consumer<Faults> fault) {
    try (MockDisplay lcd = MockDisplay.of(spec);
        Ui ui = Ui.on(lcd)) {
      ui.show(text("Old"));
      ui.lastScreen(text("Bye"));
      if (step == Step.WAKE || step == Step.CLOSE) {
        ui.dimAfter(Duration.ofMillis(100));
      }
      lcd.advance(Duration.ofSeconds(1));
      ui.dimAfter(Duration.ofHours(1));
      long before = lcd.emulator().portCalls();
      fault.accept(lcd.faults());

      step.action.accept(ui);
      lcd.advance(Duration.ofSeconds(2));

      assertThat(lcd).shows(step.text).hasBacklight(step.light);
      return lcd.emulator().portCalls() - before;
    }
  }

  @LcdTest
  void textThatFailedToGoOutComesBackOnACleanScreen(MockDisplay lcd) {
    lcd.allowViolations();
    lcd.put(0, 0, "old");
    lcd.faults().unplug();
    assertThatThrownBy(() -> lcd.put(0, 0, "new")).isInstanceOf(DeviceException.class);
    lcd.faults().replug();

    lcd.put(0, 0, "new");

    assertThat(lcd).shows("new");
  }
}
