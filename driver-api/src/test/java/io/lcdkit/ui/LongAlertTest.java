package io.lcdkit.ui;

import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.wrapped;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongAlertTest {
  private static final String MESSAGE = "Backup failed: No space left on device /dev/sdc1";

  @ParameterizedTest
  @CsvSource({"16, 2", "12, 4", "20, 2"})
  void allOfALongAlertPassesAboveItsOk(int columns, int rows) {
    TestPanel panel = new TestPanel(columns, rows);
    panel.ui.alert(wrapped(() -> MESSAGE));

    Set<String> seen = panel.screensFor(20);

    assertThat(seen).allMatch(screen -> screen.contains("[OK]"));
    assertThat(
            String.join(" ", seen).replaceAll("\\[OK]( +\\d/\\d)?", "").strip().split("\\s+", -1))
        .containsExactly(MESSAGE.split(" ", -1));
  }

  @Test
  void onOneLineTheOkComesLast() {
    TestPanel panel = new TestPanel(8, 1);
    panel.ui.alert(wrapped(() -> "Tank is low"));

    assertThat(panel.screensFor(20)).map(String::strip).containsExactly("Tank is", "low", "[OK]");
  }

  @Test
  void anAlertThatFillsTheScreenShowsItsOkNowAndThen() {
    TestPanel panel = new TestPanel(8, 2);
    panel.ui.alert(rows(text("Too warm"), text("21 to 30")));

    assertThat(panel.screensFor(20)).containsExactly("Too warm\n21 to 30", "Too warm\n  [OK]");
  }

  @Test
  void aLineThatIsTooLongMovesSideways() {
    TestPanel panel = new TestPanel(16, 2);
    panel.ui.alert(text(MESSAGE));

    assertThat(panel.screensFor(20))
        .allMatch(screen -> screen.endsWith("[OK]"))
        .anyMatch(screen -> screen.startsWith("device /dev/sdc1"));
  }

  @Test
  void upAndDownTurnTheParts() {
    TestPanel panel = new TestPanel(16, 2);
    panel.ui.alert(wrapped(() -> MESSAGE));

    panel.press(DOWN);
    assertThat(panel.screen()).contains("No space left").endsWith("2/3");
    panel.press(UP, UP);
    assertThat(panel.screen()).contains("/dev/sdc1");
  }

  @Test
  void aPartWhoseLinesAreShortStandsStill() {
    TestPanel panel = new TestPanel(16, 2);
    panel.ui.alert(rows(text("Alarm"), text(MESSAGE), text("Call us")));

    assertThat(panel.screensFor(4)).first().asString().contains("Alarm");
    assertThat(panel.screen()).contains("2/3");
  }
}
