package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Rom;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
  private final TestPanel panel = new TestPanel(20, 1);
  private final Ui ui = panel.ui;
  private Object saved = "nothing";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12#|12.0",
        "1.25#|1.2",
        ",5#|0.5",
        "-3#|-3.0",
        "3-#|-3.0",
        "19*2#|12.0",
        "1*#|7.0",
        "-#|7.0",
        "1x#|1.0",
        "21#5#|5.0",
        "1**|nothing",
        "21#|nothing"
      })
  void aTypedNumberReplacesTheOldOneAtOneSelect(String keys, String expected) {
    open(Menu.decimal("X", -5, 20, 0.1, () -> 7, value -> saved = value), keys);

    assertThat(saved).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"21#, Max 20", "-6#, Min -5"})
  void aNumberOutOfRangeIsRefusedOnTheScreenAndTheEditStays(String keys, String shown) {
    open(Menu.number("X", -5, 20, 1, () -> 7, value -> saved = value), keys);
    assertThat(panel.screen().strip()).isEqualTo(shown);
    panel.pass(3000);

    assertThat(panel.screen()).endsWith("[7]");
    assertThat(panel.failures).isEmpty();
  }

  @Test
  void aLiveItemSeesNoHalfTypedNumberAndAStepGoesOnFromWhatWasTyped() {
    AtomicInteger level = new AtomicInteger(50);
    open(Menu.number("X", 10, 99, 1, level::get, level::set).live(), "3");
    assertThat(level).hasValue(50);
    panel.dial("0");
    panel.press(UP);

    assertThat(level).hasValue(31);
  }

  @ParameterizedTest
  @CsvSource({
    "0715#, 07:15",
    "7:5#, 07:05",
    "07:15#, 07:15",
    "7#5#, 07:05",
    "930#, 09:30",
    "07#15#, 07:15",
    "2415##, 06:30",
    "0760*#1#, 07:01",
    "1*##, 06:30"
  })
  void aTimeIsTypedFieldByField(String keys, String expected) {
    open(Menu.time("X", () -> LocalTime.of(6, 30), value -> saved = value), keys);

    assertThat(saved).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "192.168.1.20#, 192.168.1.20",
    "10#0#0#7#, 10.0.0.7",
    "192#168#001#020#, 192.168.1.20",
    "10.300.1.2###, 10.1.1.1"
  })
  void anAddressIsTypedWithOrWithoutItsPoints(String keys, String expected) {
    open(Menu.address("X", () -> "1.1.1.1", value -> saved = value), keys);

    assertThat(saved).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2027-09-30, 20280229#",
    "de-DE, 30.09.2027, 29022028#",
    "en-US, 09/30/2027, 2/29/2028#",
    "en-GB, 30/09/2027, 31022028####"
  })
  void aDateIsShownAndTypedInTheOrderOfTheLocale(String tag, String shown, String keys) {
    Theme theme = Theme.cells().withLocale(Locale.forLanguageTag(tag));
    TestPanel local = new TestPanel(Panel.ofText(Geometry.ofCells(20, 1), Rom.A00, 8), theme);
    MenuItem date = Menu.date("X", () -> LocalDate.of(2027, 9, 30), value -> saved = value);
    local.ui.prompt(date);
    local.ui.type(keys.replace("#", ""));
    keys.chars().filter(key -> key == '#').forEach(key -> local.ui.press(SELECT));
    local.screen();

    assertThat(date.value(theme)).isEqualTo(shown);
    assertThat(saved).isEqualTo(LocalDate.of(2028, 2, 29));
  }

  @Test
  void aMaskedCharacterNeverShowsAndOneThatIsNotAllowedIsIgnored() {
    open(
        Menu.text("X", () -> "", value -> saved = value).characters("7q").length(1, 3).masked(),
        "7z2q77#");

    assertThat(saved).isEqualTo("7q7");
    assertThat(panel.module.texts).noneMatch(text -> text.contains("7") || text.contains("q"));
  }

  @Test
  void twoAndEightMoveWhereverNothingTakesDigits() {
    ui.show(
        Menu.of(
            "M",
            panel.action("a"),
            Menu.choice("X", List.of("p", "q", "r"), () -> "p", value -> saved = value),
            Menu.text("T", () -> "", panel.events::add).characters("ab")));

    panel.dial("8#22#" + "8#22#88#" + "225#");

    assertThat(saved).isEqualTo("r");
    assertThat(panel.events).containsExactly("b", "a");
  }

  @Test
  void charactersKeepTheirOrderAmongKeysWakeTheScreenAndObeyTheRuleOfWhatWasSeen() {
    ui.show(
        panel
            .page("home")
            .onType('x', panel.notes("x"))
            .onType('q', () -> ui.confirm("Sure?", () -> {})));
    ui.showAfter(ofSeconds(5), text("Clock"));
    panel.pass(6000);
    ui.type("xx");
    ui.press(UP);
    ui.type("xqx");
    ui.press(BACK);

    assertThat(panel.screen()).contains("Sure?");
    assertThat(panel.events).containsExactly("home enters as home", "x", "home UP", "x");
    assertThatIllegalArgumentException().isThrownBy(() -> ui.type("a\n"));
  }

  @Test
  void aPromptTakesNothingInTheDark() {
    ui.prompt(Menu.text("X", () -> "", value -> saved = value));
    panel.lcd.turnOff();
    panel.dial("1");
    panel.lcd.turnOn();
    panel.dial("3#");

    assertThat(saved).isEqualTo("3");
  }

  private void open(MenuItem item, String keys) {
    ui.show(Menu.of("", item));
    panel.dial("#" + keys);
  }
}
