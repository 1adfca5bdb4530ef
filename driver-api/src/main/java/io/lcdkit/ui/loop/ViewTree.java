package io.lcdkit.ui.loop;

import io.lcdkit.ui.Menu;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Which views are inside which: those that a view names, and those that it showed when last drawn.
 */
public final class ViewTree {
  /** This ends the walk of a view that makes new children for ever. */
  private static final int MOST_VIEWS = 100_000;

  /**
   * The stay of a view on the screen. Each view in it that is told of its start hears of its end.
   */
  final class Visit {
    private final View root;
    private final List<View> entered = new ArrayList<>();

    private Visit(View root) {
      this.root = root;
    }

    View root() {
      return root;
    }

    void enter(boolean canLeave, Theme theme) {
      walk(
          root,
          newSet(),
          false,
          view -> {
            entered.add(view);
            view.enter(canLeave, theme);
          });
    }

    void leave() {
      Set<View> seen = newSet();
      walk(root, seen, false, View::leave);
      for (View view : entered) {
        if (seen.add(view)) {
          failures.guard("a view", view::leave);
        }
      }
    }
  }

  private final FailureLog failures;
  private final IdentityHashMap<View, List<View>> shownBy = new IdentityHashMap<>();
  private final Set<View> ticked = newSet();

  private final Consumer<View> tick = this::tell;
  private final Deque<View> toTick = new ArrayDeque<>();
  private Duration time = Duration.ZERO;
  private volatile boolean stopped;

  public ViewTree(FailureLog failures) {
    this.failures = failures;
  }

  public void noteShown(View parent, List<View> shown) {
    if (shown.isEmpty()) {
      shownBy.remove(parent);
    } else {
      shownBy.put(parent, shown);
    }
  }

  /** Returns whether the Ui has been closed, so that no view may start to draw. */
  public boolean isStopped() {
    return stopped;
  }

  void stop() {
    stopped = true;
  }

  Visit visit(View root) {
    return new Visit(root);
  }

  boolean holdsMenu(View root) {
    Set<View> all = newSet();
    walk(root, all, false, view -> {});
    return all.stream().anyMatch(Menu.class::isInstance);
  }

  /** Tells a view and all in it the time, even those that are not showing. */
  void tick(View root, Duration time) {
    this.time = time;
    walk(root, ticked, true, tick);
  }

  private void tell(View view) {
    if (!stopped) {
      view.tick(time);
    }
  }

  /** Forgets the views that have not been told the time since this was last called. */
  void forgetTheRest() {
    shownBy.keySet().removeIf(view -> !ticked.contains(view));
    ticked.clear();
  }

  /**
   * Visits each view before those in it. Only a tick goes into a menu, which itself tells its
   * submenu when that opens and closes.
   */
  private void walk(View root, Set<View> seen, boolean ticks, Consumer<View> visitor) {
    Deque<View> waiting = ticks ? toTick : new ArrayDeque<>();
    for (View view = root; view != null; view = waiting.poll()) {
      if (seen.size() > MOST_VIEWS) {
        waiting.clear();
        failures.report(
            "a view", new IllegalStateException("a screen holds at most " + MOST_VIEWS + " views"));
      } else if (seen.add(view)) {
        visit(view, visitor);
        if (ticks || !(view instanceof Menu)) {
          pushAll(shownBy.getOrDefault(view, List.of()), waiting);
          pushChildren(view, waiting);
        }
      }
    }
  }

  private void visit(View view, Consumer<View> visitor) {
    try {
      visitor.accept(view);
    } catch (Throwable e) {
      failures.report("a view", e);
    }
  }

  private void pushChildren(View view, Deque<View> waiting) {
    try {
      pushAll(view.children(), waiting);
    } catch (Throwable e) {
      failures.report("a view", e);
    }
  }

  private static void pushAll(List<View> views, Deque<View> waiting) {
    for (int i = views.size() - 1; i >= 0; i--) {
      waiting.push(views.get(i));
    }
  }

  private static Set<View> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
