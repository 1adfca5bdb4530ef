package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.port.Key;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays random interleavings on a Ui and on {@link ManualModel}, and compares all that they do. */
class UiModelTest {
  private static final List<String> LABELS =
      List.of("a", "b", "c", "more", "fail", "slow", "update");
  private static final int STEPS = 150;
  private static final int IDLE_MINUTES = 60;

  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;
  private final Map<String, View> alerts = new HashMap<>();

  private final ManualModel model = new ManualModel(LABELS, panel.module.time::nanos);

  private long overlayEnd;
  private int reboots;
  private boolean typedAhead;

  static IntStream seeds() {
    return IntStream.range(0, 50);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyKeyActsOnWhatItWasAimedAtOrOnNothing(int seed) {
    ui.show(
        Menu.of(
            "Home",
            () ->
                model.labels.stream().map(label -> Menu.action(label, () -> run(label))).toList()));
    ui.homeAfter(Duration.ofMinutes(IDLE_MINUTES));
    ui.showAfter(Duration.ofMinutes(IDLE_MINUTES), panel.page("clock"));
    ui.dimAfter(Duration.ofMinutes(IDLE_MINUTES));
    draw();
    Random random = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      play(random, step);
    }
    ui.close();
    model.close();
    panel.pass(1000);

    assertThat(panel.events).containsExactlyElementsOf(model.events);
    assertThat(panel.events)
        .filteredOn(event -> event.contains(" enters"))
        .hasSameSizeAs(panel.events.stream().filter(event -> event.endsWith(" leaves")).toList());
    assertThat(panel.failures)
        .map(Throwable::getMessage)
        .containsExactlyInAnyOrderElementsOf(model.failures);
  }

  private void play(Random random, int step) {
    int choice = random.nextInt(100);
    Key key = List.of(UP, DOWN, DOWN, SELECT, SELECT, SELECT, BACK).get(random.nextInt(7));
    if (choice < 40) {
      panel.type(key);
      model.press(key, false);
    } else if (choice < 50) {
      ui.press(key);
      model.press(key, true);
    } else if (choice < 75) {
      panel.stall(random.nextInt(900));
      draw();
    } else if (choice < 85) {
      List<String> labels = new ArrayList<>(LABELS);
      Collections.shuffle(labels, random);
      model.labels = labels.subList(0, 4 + random.nextInt(4));
    } else if (choice < 87) {
      ui.confirm("Sure " + step, panel.notes("Sure " + step + " Yes"));
      model.ask("Sure " + step);
    } else if (choice < 89) {
      ui.push(panel.page("page " + step));
      model.push("page " + step);
    } else if (choice < 92) {
      String name = "Alarm " + step;
      alerts.put(name, text(name));
      ui.alert(alerts.get(name), panel.notes(name + " acknowledged"));
      model.alerts.add(name);
    } else if (choice < 95 && !model.alerts.isEmpty()) {
      ui.remove(alerts.get(model.alerts.remove()));
    } else if (choice < 97) {
      draw();
      ui.overlay(text("Volume"), ofSeconds(1));
      overlayEnd = panel.module.time.nanos() + 1_000_000_000;
      draw();
    } else if (choice < 98) {
      ui.post(
          () -> {
            throw new IllegalStateException("task");
          });
      model.failures.add("task");
      draw();
    } else {
      draw();
      panel.stall(Duration.ofMinutes(IDLE_MINUTES + 1).toMillis());
      model.idle();
      draw();
    }
  }

  private void draw() {
    ui.redraw();
    do {
      typedAhead = false;
      panel.pass(0);
      model.draw(panel.module.time.nanos() < overlayEnd);
      panel.stall(1);
    } while (typedAhead);
    assertThat(panel.events).containsExactlyElementsOf(model.events);
    if (model.isDialog() || panel.module.time.nanos() > overlayEnd + 1_000_000) {
      assertThat(panel.module.text()).contains(model.shown());
    }
  }

  /** A slow action has keys typed ahead, and an update then asks a question too. */
  private void run(String label) {
    panel.events.add(label);
    if (label.equals("slow") || label.equals("update")) {
      panel.stall(1000);
      panel.type(label.equals("slow") ? new Key[] {UP, DOWN} : new Key[] {DOWN, SELECT});
      typedAhead = true;
    }
    switch (label) {
      case "more" -> ui.push(panel.page("opened"));
      case "fail" -> throw new IllegalArgumentException("action");
      case "update" -> {
        String question = "Reboot " + reboots++;
        ui.confirm(question, panel.notes(question + " Yes"));
      }
      default -> {}
    }
  }
}
