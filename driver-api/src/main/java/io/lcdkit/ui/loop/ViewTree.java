package io.lcdkit.ui.loop;

import io.lcdkit.ui.Menu;
import io.lcdkit.ui.View;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Which views are inside which: those that a view names, and those that it showed when last drawn.
 */
public final class ViewTree {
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

    void enter(boolean canLeave) {
      walk(
          root,
          newSet(),
          false,
          view -> {
            entered.add(view);
            view.enter(canLeave);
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
  private final Predicate<View> unticked = view -> !ticked.contains(view);
  private final Consumer<View> tick = this::tell;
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
    shownBy.keySet().removeIf(unticked);
    ticked.clear();
  }

  /** A menu itself tells its submenu when that opens and closes. */
  private void walk(View view, Set<View> seen, boolean intoMenus, Consumer<View> visitor) {
    if (!seen.add(view)) {
      return;
    }
    try {
      visitor.accept(view);
    } catch (Throwable e) {
      failures.report("a view", e);
    }
    if (intoMenus || !(view instanceof Menu)) {
      try {
        walk(view.children(), seen, intoMenus, visitor);
      } catch (Throwable e) {
        failures.report("a view", e);
      }
      walk(shownBy.getOrDefault(view, List.of()), seen, intoMenus, visitor);
    }
  }

  private void walk(List<View> views, Set<View> seen, boolean intoMenus, Consumer<View> visitor) {
    for (int i = 0; i < views.size(); i++) {
      walk(views.get(i), seen, intoMenus, visitor);
    }
  }

  private static Set<View> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
