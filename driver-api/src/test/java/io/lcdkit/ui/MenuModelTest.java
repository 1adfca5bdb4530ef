package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuModelTest {
  private record Network(int key, String name, int signal) {}

  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;
  private List<String> names = List.of("a", "b", "c");
  private List<Network> found = List.of();
  private final List<Network> picked = new ArrayList<>();
  private final Menu afresh = Menu.of("M", () -> names.stream().map(panel::action).toList());
  private final Menu byName =
      Menu.list("L", () -> found, Network::name, Network::signal, picked::add);
  private final Menu byId =
      Menu.list("L", () -> found, Network::key, Network::name, Network::signal, picked::add);

  @Test
  void selectActsOnTheLineThatWasSelectedThoughTheItemsAreNewAndHaveMoved() {
    ui.show(afresh);
    panel.press(DOWN);
    names = List.of("x", "y", "c", "b");
    panel.type(SELECT);

    assertThat(panel.screen()).contains(">b");
    assertThat(panel.events).containsExactly("b");
  }

  @Test
  void selectDoesNothingIfItsLineHasGoneUntilTheSuccessorHasShown() {
    ui.show(afresh);
    panel.press(DOWN);
    names = List.of("a", "c");
    panel.type(SELECT, SELECT);
    assertThat(panel.screen()).contains(">c");
    assertThat(panel.events).isEmpty();

    names = List.of("a", "x", "y");
    panel.type(DOWN, SELECT);
    panel.screen();
    assertThat(panel.events).containsExactly("y");
  }

  @Test
  void theSelectionOfALastLineThatGoesLandsOnAnEntryAndNotOnBack() {
    ui.show(space());
    ui.push(afresh);
    panel.press(DOWN, DOWN);
    names = List.of("a");
    panel.pass(300);

    assertThat(panel.screen()).contains(">a", " Back");
  }

  @Test
  void anEqualEntryCountsBeforeANearerOneOfTheSameName() {
    Network second = new Network(2, "Net", 40);
    found = List.of(new Network(1, "Net", 80), second);
    ui.show(byName);
    panel.press(DOWN);
    found = List.of(second, new Network(1, "Net", 30));
    panel.type(SELECT);
    panel.screen();

    assertThat(picked).containsExactly(second);
  }

  @Test
  void anIdFollowsARenamedEntryAndNeverLeadsToItsNamesake() {
    found = List.of(new Network(1, "Net", 80), new Network(2, "Net", 40));
    ui.show(byId);
    panel.press(DOWN);
    found = List.of(new Network(2, "New", 90), new Network(1, "Net", 30));
    panel.type(SELECT);
    panel.screen();
    found = List.of(new Network(3, "New", 90));
    panel.type(SELECT);
    panel.screen();

    assertThat(picked).containsExactly(new Network(2, "New", 90));
  }

  @ParameterizedTest
  @CsvSource({"256, 1", "257, 0"})
  void inALongListAChangedEntryIsFoundByItsNameNearby(int moved, int picks) {
    IntFunction<List<Network>> scan =
        shift ->
            IntStream.range(0, 5000)
                .mapToObj(i -> new Network(0, "n" + (i - shift), shift))
                .toList();
    found = scan.apply(0);
    ui.show(byName);
    byName.setSelection("n3000");
    panel.screen();
    found = scan.apply(-moved);
    panel.type(SELECT);
    panel.screen();

    assertThat(picked).hasSize(picks).allMatch(network -> network.name().equals("n3000"));
  }

  @Test
  void aListThatIsScannedFiveTimesASecondLosesNoPress() {
    Random random = new Random(1);
    ui.show(byName);
    for (int press = 0; press < 50; press++) {
      found =
          Stream.of("Home", "Cafe", "Shed")
              .map(name -> new Network(0, name, random.nextInt(99)))
              .sorted(Comparator.comparing(Network::signal))
              .toList();
      if (press == 0) {
        byName.setSelection("Cafe");
        panel.screen();
      }
      panel.type(SELECT);
      panel.pass(200);
    }

    assertThat(picked).hasSize(50).allMatch(network -> network.name().equals("Cafe"));
  }

  @Test
  void anEditAndASubmenuGoOnInItemsThatAreMadeAfresh() {
    AtomicInteger level = new AtomicInteger(5);
    ui.show(
        Menu.of(
            "M",
            () ->
                List.of(
                    Menu.of(
                        "Sub",
                        () ->
                            List.of(
                                Menu.number("Level " + level, 0, 9, 1, level::get, level::set)
                                    .live()
                                    .id("level"))))));

    panel.press(SELECT, SELECT, UP, UP, SELECT);

    assertThat(panel.screen()).contains(">Level 7");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditEndsWithItsItemAndTheKeysMeantForItGoNowhere(boolean hides) {
    AtomicInteger level = new AtomicInteger(5);
    AtomicBoolean there = new AtomicBoolean(true);
    MenuItem item = Menu.number("N", 0, 9, 1, level::get, level::set).live();
    Menu menu =
        Menu.of(
            "M",
            panel.action("a"),
            hides ? item.shownWhen(there::get) : item.enabledWhen(there::get),
            panel.action("b"));
    ui.show(space());
    ui.push(menu);
    panel.press(DOWN, SELECT, UP);
    assertThat(menu.isEditing()).isTrue();
    there.set(false);
    panel.type(UP, SELECT, BACK);

    assertThat(panel.screen()).contains(hides ? ">b" : ">(N)");
    assertThat(menu.isEditing()).isFalse();
    assertThat(level).hasValue(5);
    assertThat(panel.events).isEmpty();
  }

  @Test
  void aSubmenusViewEntersAndLeavesOnceAndGetsTheKeys() {
    View page = rows(panel.page("page"));
    ui.show(
        Menu.of(
            "M",
            new MenuItem("Own") {
              @Override
              public Optional<View> submenu() {
                return Optional.of(page);
              }
            }));
    assertThat(panel.screen()).contains(">Own");
    panel.press(SELECT, UP, BACK, SELECT);
    ui.close();

    assertThat(panel.events)
        .containsExactly("page enters", "page UP", "page leaves", "page enters", "page leaves");
  }

  @Test
  void aProgramSetsTheSelectionByItemEntryIdOrLabelAndReadsIt() {
    MenuItem plain = panel.action("plain");
    MenuItem known = panel.action("known").id(7);
    Menu menu = Menu.of("M", panel.action("first"), plain, known);
    found = List.of(new Network(1, "One", 1), new Network(2, "Two", 2), new Network(3, "Three", 3));

    assertThat(menu.setSelection(plain)).isTrue();
    assertThat(menu.selection()).contains(plain);
    assertThat(menu.setSelection(7)).isTrue();
    assertThat(menu.setSelection("nothing")).isFalse();
    assertThat(menu.selection()).contains(known);
    assertThat(menu.setSelection(panel.action("plain"))).isTrue();
    assertThat(menu.selection()).contains(plain);
    assertThat(byId.selection()).contains(found.get(0));
    for (Object wanted : List.of(found.get(1), 3, "One")) {
      assertThat(byId.setSelection(wanted)).isTrue();
      picked.add((Network) byId.selection().orElseThrow());
    }
    assertThat(picked).extracting(Network::key).containsExactly(2, 3, 1);
  }

  @Test
  void aSelectionThatIsSetBeforehandHoldsForOneOpening() {
    ui.show(space());
    afresh.setSelection("c");
    ui.push(afresh);
    assertThat(panel.screen()).contains(">c");
    panel.press(DOWN);
    assertThat(afresh.selection()).isEmpty();
    panel.press(SELECT);
    assertThat(panel.screen()).isEmpty();

    ui.push(afresh);

    assertThat(panel.screen()).contains(">a");
  }

  @Test
  void openBeginsAnEditAndANewSelectionCancelsIt() {
    AtomicInteger level = new AtomicInteger(5);
    Menu menu =
        Menu.of("M", panel.action("a"), Menu.number("N", 0, 9, 1, level::get, level::set).live());
    ui.show(menu);
    ui.post(() -> menu.open("N"));
    panel.press(UP);
    assertThat(level).hasValue(6);

    assertThat(menu.open("nothing")).isFalse();
    assertThat(menu.open("a")).isTrue();

    assertThat(level).hasValue(5);
    assertThat(panel.events).containsExactly("a");
  }

  @Test
  void aListGoesRoundToBackAndClosesAtAPick() {
    ui.show(text("Home"));
    ui.push(byName);
    assertThat(panel.screen()).contains(">(empty)");
    assertThat(byName.selection()).isEmpty();
    panel.press(SELECT);
    found = List.of(new Network(1, "One", 1), new Network(2, "Two", 2));
    panel.press(UP);
    assertThat(panel.screen()).contains(">Back");
    panel.press(UP, SELECT);

    assertThat(panel.screen()).isEqualTo("Home");
    assertThat(picked).containsExactly(found.get(1));
  }

  @Test
  void aMenuPassesOnTheKeysThatWouldLeaveItsEnds() {
    ui.show(pages(afresh, text("Next")));

    panel.press(DOWN, DOWN);
    assertThat(panel.screen()).contains(">c");
    panel.press(DOWN);

    assertThat(panel.screen()).isEqualTo("Next");
  }

  @Test
  void aHeldKeyCrossesALongListAndStopsBeforeBack() {
    List<Integer> numbers = IntStream.range(0, 300).boxed().toList();
    Menu list = Menu.list("N", () -> numbers, number -> {});
    ui.show(space());
    ui.push(list);
    panel.screen();

    panel.hold(DOWN, 9);
    assertThat(list.selection()).contains(9);
    panel.hold(DOWN, 33);
    assertThat(list.selection()).contains(299);
    panel.hold(DOWN, 5);
    assertThat(panel.screen()).contains(">Back");
  }

  @Test
  void onlyAnAcceleratedItemOrMenuTakesLargerSteps() {
    AtomicInteger level = new AtomicInteger();
    MenuItem item = Menu.number("N", 0, 899, 1, level::get, level::set);
    List<Integer> reached = new ArrayList<>();
    for (Menu menu :
        List.of(
            Menu.of("M", item.live()),
            Menu.of("M", item.accelerated().live()),
            Menu.of("M", item.live()).accelerated())) {
      ui.show(menu);
      panel.press(SELECT);
      panel.hold(UP, 25);
      reached.add(level.get());
    }

    assertThat(reached).containsExactly(25, 255, 255);
  }

  @Test
  void aSelectThatWaitsBehindASlowTaskDoesNotPickTheSuccessorOfItsLine() {
    ui.show(afresh);
    panel.screen();
    ui.post(
        () -> {
          panel.type(SELECT);
          ui.press(SELECT);
          names = List.of("b", "c");
        });
    assertThat(panel.screen()).contains(">b");
    assertThat(panel.events).isEmpty();

    panel.press(SELECT);

    assertThat(panel.events).containsExactly("b");
  }

  @Test
  void anOpenSubmenuShowsTheItemsOfTheOneThatIsMadeInItsPlace() {
    ui.show(
        Menu.of(
            "M",
            () ->
                List.of(
                    Menu.of("Sub", names.stream().map(panel::action).toArray(MenuItem[]::new)))));
    panel.press(SELECT, DOWN);
    names = List.of("new", "a", "b");
    panel.press(SELECT);

    assertThat(panel.screen()).contains(" new", ">b");
    assertThat(panel.events).containsExactly("b");
  }

  @Test
  void anOlderEntryIsSelectedByItsIdOrName() {
    found = List.of(new Network(1, "One", 1), new Network(2, "Two", 2));

    assertThat(byId.setSelection(new Network(2, "Old", 9))).isTrue();
    assertThat(byName.setSelection(new Network(7, "Two", 9))).isTrue();
    assertThat(List.of(byId.selection(), byName.selection()))
        .containsOnly(Optional.of(found.get(1)));
    assertThat(Menu.of("M", panel.action("a").enabledWhen(() -> false)).open("a")).isFalse();
  }
}
