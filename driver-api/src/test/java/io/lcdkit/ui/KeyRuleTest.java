package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.port.Key;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyRuleTest {
  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;
  private final View alarm = text("Door open");

  @BeforeEach
  void showAMenu() {
    ui.show(Menu.of("Main", panel.action("Reboot"), panel.action("Status")));
    panel.screen();
  }

  @Test
  void keysTypedAheadCountInTheMenuAndInTheScreensThatTheyOpen() {
    ui.show(
        Menu.of(
            "Main",
            Menu.action(
                "More", () -> ui.push(Menu.of("More", panel.action("a"), panel.action("b")))),
            panel.action("c")));
    panel.screen();

    panel.type(SELECT, DOWN, SELECT, BACK, DOWN, SELECT);
    panel.screen();

    assertThat(panel.events).containsExactly("b", "c");
  }

  @Test
  void keysPressedDuringASlowActionDoNotAnswerItsQuestion() {
    ui.onKey(
        UP,
        () -> {
          panel.type(DOWN, SELECT);
          ui.press(DOWN);
          ui.press(SELECT);
          ui.confirm("Reboot now?", panel.notes("yes"));
        });

    panel.press(UP);

    assertThat(panel.screen()).contains("Reboot now?", "[No]");
    assertThat(panel.events).isEmpty();
  }

  @Test
  void aButtonCannotAnswerAQuestionThatHasNotBeenDrawnButTheProgramCan() {
    ui.confirm("Sure?", panel.notes("by button"));
    panel.type(DOWN, SELECT);
    assertThat(panel.screen()).contains("[No]");
    panel.press(BACK);

    ui.confirm("Sure?", panel.notes("by program"));
    ui.press(DOWN);
    ui.press(SELECT);
    panel.screen();

    assertThat(panel.events).containsExactly("by program");
  }

  @Test
  void aSecondSelectAtAQuestionReachesNeitherTheNextQuestionNorTheMenu() {
    ui.confirm("First?", panel.notes("first"));
    ui.confirm("Second?", panel.notes("second"));
    assertThat(panel.screen()).contains("First?");

    panel.type(DOWN, SELECT, DOWN, SELECT);
    ui.press(DOWN);
    assertThat(panel.screen()).contains("Second?", "[No]");
    panel.type(SELECT, SELECT);

    assertThat(panel.screen()).contains(">Reboot");
    assertThat(panel.events).containsExactly("first");
  }

  @Test
  void aKeyAtAnAlertThatIsThenWithdrawnDoesNothing() {
    ui.onKey(UP, panel.notes("up"));
    ui.alert(alarm, panel.notes("acknowledged"));
    panel.pass(2000);

    panel.type(SELECT, UP);
    ui.press(SELECT);
    ui.remove(alarm);

    assertThat(panel.screen()).contains(">Reboot");
    assertThat(panel.events).isEmpty();
  }

  @Test
  void anAlertThatNeverShowedCostsNoKey() {
    ui.alert(alarm);
    panel.type(SELECT);
    ui.remove(alarm);
    panel.screen();

    assertThat(panel.events).containsExactly("Reboot");
  }

  @Test
  void anAlertTakesSelectOnlyAfterHalfASecondOnTheGlass() {
    ui.alert(alarm, panel.notes("acknowledged"));
    ui.alert(text("Next"), panel.notes("next"));
    panel.pass(499);
    panel.type(SELECT);
    panel.pass(1);
    assertThat(panel.events).isEmpty();

    panel.type(SELECT, SELECT);

    assertThat(panel.screen()).contains("Next", "[OK]");
    assertThat(panel.events).containsExactly("acknowledged");
  }

  @Test
  void nothingThatHasNotReachedTheGlassTakesAKey() {
    panel.module.unplug();
    ui.confirm("Sure?", panel.notes("yes"));
    panel.press(DOWN, SELECT);
    ui.alert(alarm, panel.notes("acknowledged"));
    panel.pass(2000);
    panel.press(SELECT);
    panel.module.replug();
    panel.pass(300);
    panel.type(SELECT);

    assertThat(panel.screen()).contains("Door open");
    assertThat(panel.events).isEmpty();
  }

  @Test
  void aScreenThatTheProgramPushesTakesNoButtonThatWasMeantForTheOneBefore() {
    ui.push(Menu.of("Danger", panel.action("Erase")));
    panel.type(SELECT);
    panel.screen();
    assertThat(panel.events).isEmpty();

    panel.press(SELECT);

    assertThat(panel.events).containsExactly("Erase");
  }

  @Test
  void aHomeScreenThatIsReplacedCostsNoAction() {
    ui.onKey(UP, panel.notes("up"));
    ui.show(text("Another"));
    panel.type(UP);
    panel.screen();

    assertThat(panel.events).containsExactly("up");
  }

  @Test
  void neitherAnOverlayNorAPushNorTheIdleViewCoversAQuestion() {
    ui.showAfter(ofSeconds(5), text("Clock"));
    ui.confirm("Erase?", panel.notes("yes"));
    ui.overlay(text("Done"), ofSeconds(3));
    ui.push(text("Pushed"));

    assertThat(panel.screensFor(10)).singleElement().asString().contains("Erase?");
    panel.press(DOWN, SELECT);
    assertThat(panel.screen()).isEqualTo("Pushed");
    assertThat(panel.events).containsExactly("yes");
  }

  @Test
  void whileTheDisplayIsOffMenusAndQuestionsTakeNoKeyAndTheActionsRun() {
    ui.onKey(BACK, panel.notes("action"));
    panel.lcd.turnOff();
    panel.press(SELECT, BACK);
    ui.push(rows(text("Nested"), Menu.of("More", panel.action("Erase"))));
    panel.press(SELECT, BACK);
    ui.confirm("Sure?", panel.notes("yes"));
    panel.press(DOWN, SELECT, BACK);
    panel.lcd.turnOn();

    assertThat(panel.screen()).contains("[No]");
    assertThat(panel.events).containsExactly("action", "action", "action");
  }

  @Test
  void aViewOfTheUsersOwnStillGetsKeysInTheDarkSinceItMaySwitchTheDisplayOn() {
    ui.push(panel.page("own"));
    panel.lcd.turnOff();

    panel.press(UP);

    assertThat(panel.events).containsExactly("own enters", "own UP");
  }

  @Test
  void clockwiseGoesDownAListAndRaisesAValue() {
    AtomicInteger level = new AtomicInteger();
    ui.push(Menu.of("Set", panel.action("a"), Menu.number("N", 0, 9, 1, level::get, level::set)));
    panel.screen();
    panel.turnClockwise();
    panel.press(SELECT);
    panel.turnClockwise();
    panel.press(SELECT, BACK);
    ui.onKey(UP, panel.notes("up"));
    panel.turnClockwise();

    assertThat(level).hasValue(1);
    assertThat(panel.events).containsExactly("up");
  }

  @Test
  void keysBeyondTheLimitAreDroppedButPostedTasksDoNotCount() {
    ui.onKey(UP, panel.notes("up"));
    IntStream.range(0, 2000).forEach(i -> ui.post(() -> {}));
    IntStream.range(0, 2000).forEach(i -> panel.type(UP));
    panel.screen();
    panel.press(UP);

    assertThat(panel.events).hasSize(1025);
  }

  @ParameterizedTest
  @CsvSource({
    "'100 100 100', 1 2 3",
    "'160 161 100', 1 0 1",
    "'0 0 1', 0 0 1",
    "'100 100 100 100 320 100', 1 2 3 4 0 4",
    "'100 100 321 100', 1 2 0 1"
  })
  void aViewHearsHowManyQuickKeysCameBefore(String gaps, String repeats) {
    ui.push(
        new View() {
          @Override
          public void draw(Area area) {}

          @Override
          public boolean press(Key key, int before) {
            return panel.events.add("" + before);
          }
        });
    panel.screen();
    panel.type(DOWN);
    for (String gap : gaps.split(" ", -1)) {
      panel.pass(Long.parseLong(gap));
      panel.type(DOWN);
    }
    panel.pass(100);
    panel.type(UP);
    panel.screen();

    assertThat(String.join(" ", panel.events)).isEqualTo("0 " + repeats + " 0");
  }

  @Test
  void anIdleViewThatNobodyCouldSeeCostsNoKey() {
    ui.onKey(UP, panel.lcd::turnOn);
    ui.showAfter(ofSeconds(1), text("Clock"));
    panel.lcd.turnOff();
    panel.pass(2000);

    panel.press(UP);

    assertThat(panel.lcd.isOn()).isTrue();
  }
}
