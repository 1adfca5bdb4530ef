package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;

  @Test
  void viewsEnterAndLeaveAsTheStackChanges() {
    View a = panel.page("a");
    View home = panel.page("home");
    ui.show(rows(home));
    ui.push(a);
    ui.push(panel.page("b"));
    ui.remove(a);
    assertThat(panel.screen()).isEqualTo("b");
    ui.pop();
    ui.pop();
    ui.remove(home);
    ui.push(a);
    panel.press(BACK, BACK);
    ui.push(a);
    ui.show(panel.page("new"));

    assertThat(panel.screen()).isEqualTo("new");
    assertThat(panel.events)
        .containsExactly(
            "home enters as home",
            "a enters",
            "b enters",
            "a leaves",
            "b leaves",
            "a enters",
            "a leaves",
            "a enters",
            "a leaves",
            "home leaves",
            "new enters as home");
  }

  @Test
  void aChildThatHasGoneMeanwhileStillHearsThatItLeaves() {
    List<View> children = new ArrayList<>(List.of(panel.page("child")));
    ui.show(
        new View() {
          @Override
          public void draw(Area area) {}

          @Override
          public List<View> children() {
            return children;
          }
        });
    panel.screen();
    children.clear();

    ui.close();

    assertThat(panel.events).containsExactly("child enters as home", "child leaves");
  }

  @Test
  void theStackHoldsSixtyFourViews() {
    IntStream.rangeClosed(1, 65).forEach(depth -> ui.push(text("" + depth)));

    assertThat(panel.screen()).isEqualTo("64");
    assertThat(panel.failures).singleElement().asString().contains("at most 64");
  }

  @Test
  void theScreenIsLeftAloneUntilThereIsAViewAndBlankedWhenTheLastHasGone() {
    panel.lcd.print("Booting");
    ui.redraw();
    assertThat(panel.screen()).isEqualTo("Booting");

    ui.overlay(text("Hi"), ofSeconds(1));
    panel.pass(999);
    assertThat(panel.module.text()).contains("Hi");
    panel.pass(1);
    assertThat(panel.module.text()).isEmpty();
  }

  @Test
  void aQuestionCanBeLeftThoughThereIsNoHomeScreen() {
    ui.confirm("Sure?", () -> {});
    panel.press(BACK);

    assertThat(panel.screen()).isEmpty();
  }

  @Test
  void anOverlayLetsKeysThroughAndCanBeDismissed() {
    ui.show(panel.page("home"));
    ui.overlay(text("Volume"), ofSeconds(9));
    panel.press(UP);
    assertThat(panel.screen()).contains("Volume");
    ui.dismiss();

    assertThat(panel.screen()).isEqualTo("home");
    assertThat(panel.events).endsWith("home UP");
  }

  @Test
  void everyViewIsToldTheTimeOnceForEachDrawingWhereverItIs() {
    Function<String, View> ticking =
        name ->
            new View() {
              @Override
              public void draw(Area area) {}

              @Override
              public void tick(Duration time) {
                panel.events.add(name);
              }
            };
    View inLambda = ticking.apply("in a lambda");
    ui.show(area -> area.show(inLambda));
    panel.screen();
    ui.push(pages(space(), ticking.apply("hidden")));
    ui.showAfter(ofSeconds(9), ticking.apply("idle"));
    ui.overlay(ticking.apply("overlay"), ofSeconds(9));
    ui.alert(ticking.apply("alert"));
    panel.screen();

    assertThat(panel.events)
        .containsExactlyInAnyOrder("in a lambda", "hidden", "idle", "overlay", "alert");
  }

  @Test
  void idlenessLeadsHomeOnceAndThenToTheIdleViewWhoseKeyDoesNothingElse() {
    ui.show(panel.page("home"));
    ui.push(text("Deep"));
    ui.homeAfter(Duration.ofMillis(5100));
    ui.showAfter(Duration.ofMillis(7300), panel.page("clock"));
    panel.pass(5099);
    assertThat(panel.module.text()).isEqualTo("Deep");
    panel.pass(1);
    assertThat(panel.module.text()).isEqualTo("home");
    panel.pass(2199);
    assertThat(panel.module.text()).isEqualTo("home");
    panel.pass(1);
    assertThat(panel.module.text()).isEqualTo("clock");
    panel.pass(20_000);

    panel.press(UP, DOWN);

    assertThat(panel.events)
        .containsExactly(
            "home enters as home",
            "home leaves",
            "home enters as home",
            "clock enters as home",
            "clock leaves",
            "home DOWN");
  }

  @Test
  void theIdleTimeCountsFromWhenItIsSetAndAPushEndsTheIdleView() {
    ui.show(text("Home"));
    panel.pass(9000);
    ui.showAfter(ofSeconds(5), text("Clock"));
    assertThat(panel.screen()).isEqualTo("Home");
    panel.pass(6000);
    ui.push(text("News"));
    assertThat(panel.screen()).isEqualTo("News");
    panel.pass(4000);
    ui.homeAfter(ofSeconds(3));

    assertThat(panel.screen()).isEqualTo("News");
  }

  @Test
  void aKeyBehindASlowActionIsNotLostToIdleness() {
    ui.show(text("Home"));
    ui.onKey(
        UP,
        () -> {
          panel.type(DOWN);
          panel.stall(60_000);
        });
    ui.onKey(DOWN, panel.notes("down"));
    ui.showAfter(ofSeconds(5), text("Clock"));
    ui.dimAfter(ofSeconds(5));
    panel.press(UP);
    panel.screen();

    assertThat(panel.events).containsExactly("down");
  }

  @Test
  void postedTasksRunInTurnWithKeysAndNeverInsideAnother() {
    ui.onKey(
        UP,
        () -> {
          ui.post(panel.notes("inner"));
          panel.pass(500);
          panel.events.add("key");
        });
    ui.post(panel.notes("first"));
    ui.press(UP);
    ui.post(
        () -> {
          throw new IllegalStateException("posted");
        });
    ui.post(panel.notes("last"));
    panel.pass(1000);
    ui.close();
    ui.post(panel.notes("too late"));
    panel.pass(1000);

    assertThat(panel.events).containsExactly("first", "key", "last", "inner");
    assertThat(panel.failures).singleElement().asString().endsWith("posted");
  }

  @Test
  void closeCancelsALiveEditBeforeItDrawsTheLastScreen() {
    AtomicInteger heat = new AtomicInteger(20);
    ui.show(Menu.of("Set", Menu.number("Heat", 0, 100, 10, heat::get, heat::set).live()));
    ui.lastScreen(text(heat::get));
    panel.press(SELECT, UP, UP);
    assertThat(heat).hasValue(40);

    Thread.currentThread().interrupt();
    ui.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(panel.screen()).isEqualTo("20");
    assertThat(panel.module.time.threads()).isZero();
  }

  @Test
  void closingTheDisplayEndsTheIdleViewToo() {
    ui.showAfter(ofSeconds(1), panel.page("clock"));
    panel.pass(2000);

    panel.lcd.close();

    assertThat(panel.events).containsExactly("clock enters as home", "clock leaves");
  }

  @Test
  void afterACloseInAnActionNothingEntersAndNoKeyRuns() {
    ui.show(panel.page("home"));
    ui.onKey(
        SELECT,
        () -> {
          ui.close();
          ui.push(panel.page("late"));
        });
    ui.onKey(UP, panel.notes("up"));
    panel.screen();
    panel.type(SELECT, UP);

    assertThat(panel.screen()).isEqualTo("home");
    assertThat(panel.events).containsExactly("home enters as home", "home leaves");
  }

  @Test
  void aCloseFromAnotherThreadLetsNoViewStartAndTheViewsLeaveWhenTheSlowOneEnds() {
    View slow =
        area -> {
          CompletableFuture.runAsync(ui::close).join();
          panel.events.add("closed");
        };
    ui.show(rows(slow, area -> panel.events.add("started"), panel.page("page")));

    assertThat(panel.screen()).isEmpty();
    assertThat(panel.events).containsExactly("page enters as home", "closed", "page leaves");
  }

  @Test
  void theSameAlertWaitsOnceAndThirtyTwoCanWait() {
    View first = text("First");
    ui.alert(first);
    ui.alert(first);
    IntStream.range(1, 32).forEach(i -> ui.alert(text("" + i)));

    assertThatIllegalStateException()
        .isThrownBy(() -> ui.alert(text("One more")))
        .withMessageContaining("32");
    assertThat(panel.screen()).contains("First", "[OK +31]");
    ui.remove(first);
    assertThat(panel.screen()).contains("[OK +30]");
  }
}
