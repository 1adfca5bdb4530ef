package io.lcdkit.examples.panels;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.mock.MockDisplay;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeypadPanelsTest {
  static Stream<String> models() {
    return Stream.of(
        "hd44780-8x1",
        "hd44780-16x2",
        "hd44780-20x4",
        "ssd1306-128x32",
        "ssd1306-128x64",
        "nhd-160128wg");
  }

  @ParameterizedTest
  @MethodSource("models")
  void theGreenhouseIsSetUpWithAKeypadOfThreeColumns(String model) {
    try (MockDisplay lcd = MockDisplay.of(model + ",keypad=5:6:13:19/12:16:20")) {
      Beds beds = new Beds(lcd.clock());
      Greenhouse.start(Ui.on(lcd, Greenhouse.THEME), beds);

      lcd.type("#1111#");
      assertThat(lcd).contains("Falsche");
      lcd.type("1200##28#" + "8#38#");
      assertThat(lcd).contains("Über");
      lcd.type("8#" + "8#0715#" + "8##*" + "8#24122026#");

      assertThat(List.of(beds.target, beds.least, beds.watering, beds.until))
          .containsExactly(28.0, 8, LocalTime.of(7, 15), LocalDate.of(2026, 12, 24));
      assertThat(beds.days).hasSize(4).doesNotContain(DayOfWeek.MONDAY);
      assertThat(lcd.failures()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theGreenhouseNeedsOnlyThreeKeys(String model) {
    try (MockDisplay lcd = MockDisplay.of(model)) {
      Beds beds = new Beds(lcd.clock());
      beds.pin = "0001";
      Greenhouse.start(Ui.on(lcd, Theme.cells().withLocale(Locale.GERMANY)), beds);

      lcd.press(SELECT, UP, SELECT, UP, SELECT, UP, SELECT, UP, UP, SELECT, SELECT, SELECT, DOWN);
      assertThat(lcd).contains("21,4");
      lcd.press(SELECT, BACK);

      assertThat(beds.target).isEqualTo(21.4);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theLockerGivesOutAndTakesInParcelsAndLocksAfterThreeWrongCodes(String model) {
    try (MockDisplay lcd = MockDisplay.of(model + ",keypad=5:6:13:19/12:16:20:21");
        MockDisplay staff = MockDisplay.of("hd44780-20x4")) {
      Boxes boxes = new Boxes(lcd.clock());
      Locker.start(Ui.on(lcd, Theme.fitted()), Ui.on(staff), boxes);

      lcd.type("482913#" + "D2468#" + "B#111111#*");
      staff.advance(Duration.ofSeconds(1));
      assertThat(staff).contains("Box 2").contains("Box 7").doesNotContain("Box 3");
      lcd.type("000000###" + "111111#");
      assertThat(boxes.secondsLocked()).isPositive();
      assertThat(boxes.free()).doesNotContain(2);
      lcd.advance(Duration.ofSeconds(31));
      lcd.type("111111#");

      assertThat(boxes.free()).contains(2);
      assertThat(lcd.failures()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Greenhouse", "Locker"})
  void eachHasUnderAHundredLinesAndNoViewOrItemOfItsOwn(String name) throws IOException {
    String source =
        Files.readString(Path.of("src/main/java/io/lcdkit/examples/panels", name + ".java"));

    assertThat(source).doesNotContain("area", "new View", "new MenuItem", "implements", "extends");
    assertThat(source.substring(source.indexOf("static void start")).lines()).hasSizeLessThan(100);
  }
}
