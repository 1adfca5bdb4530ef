package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.bar;
import static io.lcdkit.ui.Views.bars;
import static io.lcdkit.ui.Views.bigDigits;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.gauge;
import static io.lcdkit.ui.Views.graph;
import static io.lcdkit.ui.Views.pager;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.pair;
import static io.lcdkit.ui.Views.picture;
import static io.lcdkit.ui.Views.prompt;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.scrolling;
import static io.lcdkit.ui.Views.table;
import static io.lcdkit.ui.Views.tail;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.title;
import static io.lcdkit.ui.Views.when;
import static io.lcdkit.ui.Views.wrapped;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.port.Key;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PartsTest {
  private final TestPanel panel = new TestPanel(16, 2);
  private final Ui ui = panel.ui;
  private boolean flag;
  private String words = "";

  @BeforeEach
  void showAHome() {
    ui.show(text("Home"));
  }

  @Test
  void aPromptLeavesWhenItsEditEndsAndKeepsWhatItsSetterPushed() {
    MenuItem pin =
        Menu.text(
                "PIN",
                () -> "",
                typed -> {
                  if (!typed.equals("13")) {
                    throw new Refusal("Wrong");
                  }
                  ui.push(text("Inside"));
                })
            .masked();
    ui.prompt(pin);
    panel.dial("*");
    assertThat(panel.screen()).isEqualTo("Home");
    ui.prompt(pin);
    panel.dial("99#");
    assertThat(panel.screen()).contains("Wrong");
    panel.dial("1");
    assertThat(panel.screen()).contains("PIN", " *[OK]");
    panel.dial("3#");
    assertThat(panel.screen()).isEqualTo("Inside");
    panel.press(BACK);

    assertThat(panel.screen()).isEqualTo("Home");
    assertThat(panel.failures).isEmpty();
  }

  @Test
  void aPromptAtHomeBeginsAgainAtEachCharacter() {
    ui.show(prompt(Menu.text("Code", () -> "", panel.events::add)));

    panel.dial("1#3**4#");

    assertThat(panel.events).containsExactly("1", "4");
  }

  @Test
  void aQuestionRunsOneOfItsActionsOrNoneIfItIsWithdrawn() {

    for (Key[] keys : new Key[][] {{SELECT}, {DOWN, BACK}, {DOWN, SELECT}}) {
      ask();
      panel.press(keys);
    }
    View withdrawn = ask();
    panel.screen();
    panel.type(DOWN, SELECT);
    ui.remove(withdrawn);
    assertThat(panel.screen()).isEqualTo("Home");
    ask();
    ui.homeAfter(ofSeconds(1));
    panel.pass(2000);

    assertThat(panel.events).containsExactly("no", "no", "yes", "no");
  }

  @Test
  void aLongRefusalScrollsToItsEndAndARefusedPickLeavesItsListOpen() {
    ui.push(
        Menu.list(
            "L",
            () -> List.of("a"),
            any -> {
              throw new Refusal("This entry cannot be used while the pump runs");
            }));
    panel.press(SELECT);

    assertThat(panel.screensFor(15)).anyMatch(screen -> screen.contains("pump runs"));
    assertThat(panel.screen()).contains(">a");
  }

  @Test
  void choicesAreSwitchedOneByOneAndSummedUp() {
    AtomicReference<Set<String>> chosen = new AtomicReference<>(Set.of());
    MenuItem item = Menu.choices("X", List.of("a", "b"), chosen::get, chosen::set);
    ui.push(Menu.of("M", item));
    assertThat(item.value()).isEqualTo("none");
    panel.press(SELECT, DOWN, SELECT);
    assertThat(item.value()).isEqualTo("1/2");
    panel.press(UP, SELECT);
    assertThat(chosen.get()).containsExactly("a", "b");
    assertThat(item.value()).isEqualTo("all");
    panel.press(SELECT);

    assertThat(chosen.get()).containsExactly("b");
  }

  @Test
  void aLabelChangesAndItsItemIsStillTheSame() {
    ui.push(
        Menu.of(
            "M",
            () ->
                List.of(
                    panel.action("a"),
                    Menu.action("pump", () -> flag = !flag)
                        .labelled(() -> flag ? "Stop" : "Start"))));
    panel.press(DOWN, SELECT);
    assertThat(panel.screen()).contains(">Stop");
    flag = false;
    panel.type(SELECT);
    panel.screen();

    assertThat(flag).isTrue();
  }

  @Test
  void aListCanStayOpen() {
    ui.push(Menu.list("L", () -> List.of("a", "b"), panel.events::add).staysOpen());

    panel.press(SELECT, DOWN, SELECT);

    assertThat(panel.events).containsExactly("a", "b");
    assertThat(panel.screen()).contains(">b");
  }

  @Test
  void aPagerMovesLineByLineAndFollowsOnlyWhileItsEndShows() {
    words = "one\ntwo\nthree\n";
    ui.push(pager(() -> words));
    assertThat(lines()).containsExactly("one", "two");
    panel.press(DOWN, DOWN);
    words += "four\n";
    assertThat(lines()).containsExactly("three", "four");
    panel.press(UP);
    words += "five\n";
    assertThat(lines()).containsExactly("two", "three");
    panel.press(SELECT);
    ui.push(tail(() -> words));

    assertThat(lines()).containsExactly("four", "five");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20|Disk    Free State  /root      5 ok     ",
        "12|Disk   Free /root     5 ",
        "6|Disk  /root "
      })
  void aTableAlignsItsColumnsAndDropsTheLast(int columns, String shown) {
    TestPanel narrow = new TestPanel(columns, 2);
    narrow.ui.show(
        table(
            List.of("Disk", "Free", "State"),
            List.of(List.of("root", 5, "ok"), List.of("data", 120))));

    assertThat(narrow.screen().replace("▒", " ").replaceAll(" +", " ").lines().map(String::strip))
        .containsExactly(shown.replaceAll(" +", " ").strip().split(" ?/", -1));
    assertThat(narrow.screen().indexOf("Free") + 3)
        .isEqualTo(columns > 6 ? narrow.screen().lines().toList().get(1).indexOf('5') : 2);
    narrow.press(DOWN);
    assertThat(narrow.screen()).contains("Disk", "data");
  }

  @Test
  void aTableOfTooManyRowsIsRefused() {
    ui.show(table(List.of("N"), Collections.nCopies(1001, List.of(1))));

    assertThat(panel.screen()).isEqualTo("! error");
    assertThat(panel.failures).singleElement().asString().contains("at most 1000 rows");
  }

  @Test
  void whenShowsOneViewAndGivesTheKeysToTheOneThatWasSeen() {
    ui.show(
        rows(when(() -> flag, text("Alarm")), when(() -> flag, panel.page("a"), panel.page("b"))));
    assertThat(panel.screen()).isEqualTo("b");
    flag = true;
    panel.type(UP);
    assertThat(panel.screen()).isEqualTo("Alarm\na");
    panel.press(UP);

    assertThat(panel.events).endsWith("b UP", "a UP");
  }

  @Test
  void aViewsOwnActionTakesItsKeyUnlessTheViewIsEditing() {
    ui.push(
        Menu.of("M", Menu.number("N", 0, 9, 1, () -> 1, value -> {}))
            .onKey(BACK, panel.notes("back")));

    panel.press(SELECT, BACK, BACK);

    assertThat(panel.events).containsExactly("back");
    assertThat(panel.screen()).contains(">N");
  }

  @Test
  void aPollShowsNeitherAFailedNorAnOverdueValueAndNeverBlocksTheDrawing() {
    AtomicInteger calls = new AtomicInteger();
    ui.show(
        text(
            ui.poll(
                ofSeconds(10),
                () -> {
                  int call = calls.incrementAndGet();
                  if (call == 2 || call == 3) {
                    throw new IOException("no disk");
                  }
                  panel.pass(call == 5 ? 60_000 : 0);
                  return "call " + call;
                },
                "?")));
    panel.pass(45_000);
    assertThat(panel.module.texts).endsWith("call 1", "?", "call 4", "?");
    assertThat(panel.screen()).isEqualTo("call 5");
    ui.close();
    panel.pass(60_000);

    assertThat(calls).hasValue(5);
    assertThat(panel.failures).singleElement().isInstanceOf(IOException.class);
  }

  @Test
  void idlingAndActionsCanBeUndone() {
    ui.onKey(UP, panel.notes("up"));
    ui.showAfter(ofSeconds(1), text("Clock"));
    ui.dimAfter(ofSeconds(1));
    panel.pass(2000);
    ui.cancelShowAfter();
    ui.cancelDimAfter();
    ui.cancelOnKey(UP);
    panel.pass(5000);
    assertThat(panel.screen()).isEqualTo("Home");
    assertThat(panel.lcd.backlight().orElseThrow().level()).isOne();
    panel.press(UP);
    ui.push(text("Deep"));
    ui.homeAfter(ofSeconds(1));
    ui.cancelHomeAfter();
    panel.pass(5000);

    assertThat(panel.screen()).isEqualTo("Deep");
    assertThat(panel.events).isEmpty();
  }

  static Stream<Arguments> constants() {
    double[] values = {1, 3, 2};
    List<String> names = List.of("a", "b", "c");
    Bitmap dots = Bitmap.of("#.", ".#");
    return Stream.of(
        Arguments.of(wrapped("a b"), wrapped(() -> "a b")),
        Arguments.of(scrolling("a"), scrolling(() -> "a")),
        Arguments.of(pager("a"), pager(() -> "a")),
        Arguments.of(tail("a\n".repeat(9) + "b"), tail(() -> "a\n".repeat(9) + "b")),
        Arguments.of(bigDigits("42"), bigDigits(() -> 42)),
        Arguments.of(title("a", "b"), title(() -> "a", () -> "b")),
        Arguments.of(title(() -> "a", "b"), title("a", () -> "b")),
        Arguments.of(title(() -> "a"), title("a")),
        Arguments.of(pair("a", "b"), pair("a", () -> "b")),
        Arguments.of(pair(() -> "a", "b"), pair("a", () -> "b")),
        Arguments.of(bar(0.3), bar(() -> 0.3)),
        Arguments.of(gauge(0.3), gauge(() -> 0.3)),
        Arguments.of(bars(names, values), bars(names, () -> values)),
        Arguments.of(bars(names, values, 0, 9), bars(names, () -> values, 0, 9)),
        Arguments.of(graph(values), graph(() -> values)),
        Arguments.of(graph(values, 0, 9), graph(() -> values, 0, 9)),
        Arguments.of(picture(dots), picture(() -> dots)),
        Arguments.of(Menu.of("M", Menu.value("a", "b")), Menu.of("M", Menu.value("a", () -> "b"))));
  }

  @ParameterizedTest
  @MethodSource("constants")
  void aConstantShowsAsItsSupplierWould(View constant, View supplied) {
    Area one = Areas.of("128x64");
    Area other = Areas.of("128x64");
    one.show(constant);
    other.show(supplied);

    assertThat(one.dots()).isEqualTo(other.dots()).matches(dots -> !dots.isBlank());
  }

  private View ask() {
    return ui.confirm("Stop?", panel.notes("yes"), panel.notes("no"));
  }

  private List<String> lines() {
    panel.pass(300);
    return panel.screen().replace("▒", "").lines().map(String::strip).toList();
  }

  @Test
  void onOneShortLineAPromptShowsItsLabelFirstAndABlankForEachMissingCharacter() {
    TestPanel small = new TestPanel(8, 1);
    small.ui.show(text("Home"));
    small.ui.prompt(Menu.text("Your PIN", () -> "", pin -> {}).length(4, 4).masked());
    assertThat(small.screensFor(4)).containsExactly("Your PIN", "  [____]");

    small.dial("1");

    assertThat(small.screensFor(2)).containsExactly("  *[___]");
  }

  @Test
  void aPromptAtHomeRestsUntilSelectSoThatPagesCanBeTurned() {
    AtomicInteger level = new AtomicInteger(1);
    ui.show(pages(prompt(Menu.number("N", 0, 9, 1, level::get, level::set)), text("Next")));

    panel.press(SELECT, UP, SELECT, DOWN);

    assertThat(level).hasValue(2);
    assertThat(panel.screen()).isEqualTo("Next");
  }

  @Test
  void aPromptRefusesAnItemThatWouldActAtOnce() {
    for (MenuItem item :
        List.of(
            panel.action("a").id(1),
            Menu.toggle("a", () -> true, on -> {}),
            Menu.value("a", "b"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ui.prompt(item))
          .withMessageContaining("'a'");
    }
  }

  @Test
  void whatHasBeenTypedIsForgottenWhenItsPromptIsHidden() {
    ui.show(
        when(
            () -> flag,
            text("Closed"),
            rows(prompt(Menu.text("PIN", () -> "", panel.events::add)))));
    panel.dial("13");
    flag = true;
    panel.pass(300);
    flag = false;
    panel.pass(300);

    panel.dial("4#");

    assertThat(panel.events).containsExactly("4");
  }

  @Test
  void theThirdRefusalInARowEndsAnEdit() {
    ui.prompt(
        Menu.number(
            "N",
            0,
            9,
            1,
            () -> 1,
            any -> {
              throw new Refusal("Busy");
            }));
    panel.press(SELECT, SELECT, UP, SELECT, SELECT);
    panel.pass(3000);
    assertThat(panel.screen()).contains("[2]");

    panel.press(SELECT);
    panel.pass(3000);

    assertThat(panel.screen()).isEqualTo("Home");
  }
}
