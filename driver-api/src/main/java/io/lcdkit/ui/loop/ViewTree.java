package io.lcdkit.ui.loop;

import io.lcdkit.ui.View;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Which views are inside which: those that a view names, and those that it showed when last drawn.
 */
public final class ViewTree {
  private final FailureLog failures;
  private final IdentityHashMap<View, List<View>> shownBy = new IdentityHashMap<>();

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

  /** Visits a view and all in it, even those that are not showing. */
  void visit(View root, Consumer<View> visitor) {
    visit(root, visitor, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** Tells all the views in some trees the time, and forgets any other. */
  void tick(Collection<View> roots, Duration time) {
    Set<View> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (View root : roots) {
      visit(root, view -> view.tick(time), seen);
    }
    shownBy.keySet().removeIf(view -> !seen.contains(view));
  }

  private void visit(View view, Consumer<View> visitor, Set<View> seen) {
    if (seen.add(view)) {
      failures.guard(
          "a view",
          () -> {
            visitor.accept(view);
            view.children().forEach(child -> visit(child, visitor, seen));
            shownBy.getOrDefault(view, List.of()).forEach(child -> visit(child, visitor, seen));
          });
    }
  }
}
