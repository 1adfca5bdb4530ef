package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.pages;

import io.lcdkit.port.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * What the manual says that a Ui does, for a home menu with pages, questions and alerts over it.
 */
final class ManualModel {
  private static final long HALF_A_SECOND = 500_000_000;

  /** What should have happened, in the words of {@link TestPanel#events}. */
  final List<String> events = new ArrayList<>();

  final Deque<String> alerts = new ArrayDeque<>();
  final Set<String> failures = new LinkedHashSet<>();
  List<String> labels;

  private final LongSupplier clock;
  private final List<Runnable> waiting = new ArrayList<>();
  private final Deque<String> questions = new ArrayDeque<>();
  private final Deque<String> pages = new ArrayDeque<>();
  private final Map<String, Long> firstShown = new HashMap<>();

  /** What the program has asked for since the last drawing. */
  private final Set<String> asked = new HashSet<>();

  /** The last screen that the program showed by itself. Keys may have led on from there. */
  private String screen = "home";

  private String onGlass = "home";
  private String selected;
  private int line;
  private boolean asleep;
  private boolean yes;
  private int returns;
  private int reboots;

  ManualModel(List<String> labels, LongSupplier clock) {
    this.labels = labels;
    this.clock = clock;
    this.selected = labels.get(0);
  }

  void press(Key key, boolean byProgram) {
    Set<String> aim = new HashSet<>(byProgram ? asked : Set.of());
    aim.add(onGlass);
    long time = clock.getAsLong();
    waiting.add(() -> take(key, aim, time));
  }

  void ask(String question) {
    asked.add(question);
    waiting.add(
        () -> {
          questions.add(question);
          wake();
        });
  }

  void push(String page) {
    asked.add(page);
    waiting.add(
        () -> {
          open(page);
          screen = page;
          wake();
        });
  }

  void draw(boolean underOverlay) {
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(Runnable::run);
    if (!underOverlay && !isDialog() && !asleep && pages.isEmpty()) {
      select(0);
    }
    asked.clear();
    onGlass = front();
    firstShown.putIfAbsent(onGlass, clock.getAsLong());
  }

  void idle() {
    if (!asleep) {
      closeAll();
      selected = null;
      screen = "home again " + returns++;
      asleep = true;
      events.add("clock enters as home");
    }
  }

  void close() {
    wake();
    closeAll();
  }

  /** Returns some text that must be on the glass, if no overlay hides it. */
  String shown() {
    return isDialog()
        ? front()
        : asleep ? "clock" : pages.isEmpty() ? ">" + selected : pages.peek();
  }

  boolean isDialog() {
    return !alerts.isEmpty() || !questions.isEmpty();
  }

  private String front() {
    return !alerts.isEmpty() ? alerts.peek() : !questions.isEmpty() ? questions.peek() : screen;
  }

  private void take(Key key, Set<String> aim, long time) {
    boolean slept = wake();
    if (!aim.contains(front())) {
      return;
    }
    if (!alerts.isEmpty()) {
      if (key == SELECT && time - firstShown.get(front()) >= HALF_A_SECOND) {
        events.add(alerts.remove() + " acknowledged");
      }
    } else if (!slept) {
      pressAwake(key);
    }
  }

  private void pressAwake(Key key) {
    boolean moves = key == UP || key == DOWN;
    if (!questions.isEmpty()) {
      if (!moves) {
        String question = questions.remove();
        events.addAll(key == SELECT && yes ? List.of(question + " Yes") : List.of());
      }
      yes = moves && !yes;
    } else if (!pages.isEmpty()) {
      events.add(moves ? pages.peek() + " " + key : pages.pop() + " leaves");
    } else if (moves) {
      select(key == DOWN ? 1 : -1);
    } else if (key == BACK || selected == null || labels.contains(selected)) {
      select(0);
      if (key == SELECT) {
        run();
      }
    }
  }

  private void run() {
    events.add(selected);
    switch (selected) {
      case "more" -> open("opened");
      case "fail" -> failures.add("action");
      case "slow" -> List.of(UP, DOWN).forEach(key -> press(key, false));
      case "update" -> {
        List.of(DOWN, SELECT).forEach(key -> press(key, false));
        questions.add("Reboot " + reboots++);
      }
      default -> {}
    }
  }

  private void select(int by) {
    int at =
        selected == null
            ? 0
            : labels.contains(selected)
                ? labels.indexOf(selected)
                : Math.min(line, labels.size() - 1);
    line = Math.max(0, Math.min(labels.size() - 1, at + by));
    selected = labels.get(line);
  }

  private void open(String page) {
    pages.push(page);
    events.add(page + " enters");
  }

  private boolean wake() {
    boolean slept = asleep;
    events.addAll(asleep ? List.of("clock leaves") : List.of());
    asleep = false;
    return slept;
  }

  private void closeAll() {
    questions.clear();
    yes = false;
    while (!pages.isEmpty()) {
      events.add(pages.pop() + " leaves");
    }
  }
}
