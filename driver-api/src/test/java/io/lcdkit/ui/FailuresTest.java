package io.lcdkit.ui;

import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.engine.Faults;
import io.lcdkit.engine.Glass;
import io.lcdkit.engine.Log;
import io.lcdkit.text.Cursor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FailuresTest {
  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;
  private boolean failing;

  @Test
  void faultsThatBeginAlikeAreEachReportedOnceByWhateverPathTheyCome() {
    ui.show(rows(text(Faults.FIRST), text(Faults.SECOND), columns(text(Faults.FIRST).fit())));
    ui.onKey(UP, () -> panel.events.add(Faults.FIRST.get()));
    panel.press(UP, UP);

    assertThat(panel.screen()).startsWith("! error\n! error");
    assertThat(panel.failures).hasSize(2);
  }

  @Test
  void aFaultWhoseStackTheJvmHasLeftOutIsNoNewOne() {
    RuntimeException bare = new IllegalStateException();
    bare.setStackTrace(new StackTraceElement[0]);
    RuntimeException other = new ArithmeticException();
    other.setStackTrace(new StackTraceElement[0]);
    for (RuntimeException fault : List.of(new IllegalStateException(), bare, other)) {
      ui.post(() -> Faults.raise(fault));
    }
    panel.screen();

    assertThat(panel.failures).hasSize(2).endsWith(other);
  }

  @Test
  void aSupplierThatFailsOnceDuringAKeyIsReportedAndTheEditStays() {
    AtomicInteger level = new AtomicInteger(5);
    ui.show(
        Menu.of(
            "Set",
            Menu.number("N", 0, 9, 1, level::get, level::set)
                .shownWhen(
                    () -> {
                      if (failing) {
                        failing = false;
                        throw new IllegalStateException("sensor");
                      }
                      return true;
                    })));
    panel.press(SELECT, UP, UP);
    failing = true;
    panel.type(SELECT);

    assertThat(panel.screen()).contains("[7]");
    assertThat(panel.failures).singleElement().asString().endsWith("sensor");
    panel.press(SELECT);
    assertThat(level).hasValue(7);
  }

  @Test
  void aMenuThatCannotBeReadShowsThatAndLetsGo() {
    Menu list =
        Menu.list("Files", () -> List.of(failing ? Faults.FIRST.get() : "a"), panel.events::add);
    ui.show(text("Home"));
    failing = true;
    ui.push(list);
    assertThat(panel.screen()).isEqualTo("! error");
    panel.press(SELECT);
    assertThat(panel.screen()).isEqualTo("Home");

    failing = false;
    ui.push(list);
    ui.press(SELECT);
    panel.screen();

    assertThat(panel.events).containsExactly("a");
  }

  @Test
  void anItemThatCannotBeReadSpoilsOnlyItsLine() {
    ui.show(Menu.of("Info", Menu.value("Bad", Faults.FIRST), Menu.value("Good", () -> 1)));

    assertThat(panel.screen()).contains(">Bad        ! error", " Good             1");
    assertThat(panel.failures).hasSize(1);
  }

  static Stream<Arguments> leaks() {
    return Stream.of(
        Arguments.of(new IOException("hunter2"), IllegalStateException.class),
        Arguments.of(
            new IllegalArgumentException(new IOException("hunter2")), IllegalStateException.class),
        Arguments.of(new AssertionError("hunter2"), AssertionError.class),
        Arguments.of(new StackOverflowError("hunter2"), Error.class));
  }

  @ParameterizedTest
  @MethodSource("leaks")
  void nothingThatASecretsSetterThrowsQuotesIt(Throwable leak, Class<?> reported) {
    ui.show(
        Menu.of("Net", Menu.text("Key", () -> "hunter2", secret -> Faults.raise(leak)).masked()));
    panel.press(SELECT, SELECT);

    assertThat(panel.failures).hasSize(1);
    assertThat(panel.failures.get(0))
        .isExactlyInstanceOf(reported)
        .hasNoCause()
        .hasMessage("the setter of 'Key' threw " + leak.getClass().getName());
    assertThat(panel.failures.get(0).getStackTrace()).isEqualTo(leak.getStackTrace());
  }

  @Test
  void aDisplayThatFailsIsLoggedOnceForEachOutageAndShowsTheScreenWhenItIsBack() {
    AtomicInteger count = new AtomicInteger();
    ui.show(text(count::get));
    try (Log log = new Log()) {
      for (int outage = 1; outage <= 2; outage++) {
        panel.module.unplug();
        count.set(outage);
        panel.pass(2000);
        panel.module.replug();
        panel.pass(300);

        assertThat(panel.module.text()).isEqualTo("" + outage);
        assertThat(log.lines())
            .hasSize(outage)
            .allMatch(line -> line.endsWith("cannot be shown: the module is unplugged"));
      }
    }
  }

  @Test
  void anErrorInTheDriverIsReportedAndTheScreenIsSentAgain() {
    Error error = new LinkageError("no library");
    panel.module.beforeCall =
        call -> {
          throw error;
        };
    ui.show(text("Home"));
    panel.screen();
    panel.module.replug();
    panel.pass(300);

    assertThat(panel.failures).containsExactly(error);
    assertThat(panel.screen()).isEqualTo("Home");
  }

  @Test
  void glyphsBeyondTheSlotsShowAsMarks() {
    ui.show(area -> IntStream.range(0, 10).forEach(i -> area.print(Glass.mark(i))));

    assertThat(panel.screen()).contains("▒", "!");
    assertThat(panel.failures).hasSize(1);
  }

  @Test
  void aScreenIsSentOnlyWhenItOrItsCursorChanges() {
    AtomicReference<Cursor> cursor = new AtomicReference<>(Cursor.UNDERLINE);
    ui.show(
        rows(
            text("Name"),
            area -> {
              area.print("ab");
              area.setCursor(cursor.get());
            }));
    panel.screen();
    assertThat(List.of(panel.lcd.column(), panel.lcd.row())).containsExactly(2, 1);
    assertThat(panel.module.frame().cursor()).isEqualTo(Cursor.UNDERLINE);
    panel.module.takeCalls();
    panel.pass(1000);
    assertThat(panel.module.takeCalls()).isEmpty();

    cursor.set(Cursor.HIDDEN);
    panel.pass(300);

    assertThat(panel.module.frame().cursor()).isEqualTo(Cursor.HIDDEN);
  }
}
