package io.lcdkit.ui.loop;

import io.lcdkit.port.Key;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.dialogs.Popup;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which view shows, and where a key goes. Only the drawing thread touches it. */
public final class Navigator {
  private static final int DEEPEST = 64;
  private static final long NEVER = Long.MAX_VALUE / 2;

  private final Deque<View> stack = new ArrayDeque<>();
  private final Map<Key, Runnable> actions = new EnumMap<>(Key.class);
  private final ViewTree tree;
  private @Nullable View overlay;
  private long overlayEnd;

  private long lastUse;
  private long homePatience = NEVER;
  private boolean wentHome;
  private long idlePatience = NEVER;
  private View idleView = Views.space();
  private boolean idle;

  /** Whether the glass holds something that must go once nothing else is to be drawn. */
  private boolean covered;

  Navigator(ViewTree tree) {
    this.tree = tree;
  }

  /** Makes a view the home screen, with nothing over it. */
  public void show(View view) {
    popTo(0);
    push(view);
  }

  public void push(View view) {
    if (stack.size() == DEEPEST) {
      throw new IllegalStateException("the stack holds at most " + DEEPEST + " views");
    }
    boolean canLeave = !stack.isEmpty();
    tree.visit(view, each -> each.enter(canLeave));
    stack.push(view);
  }

  /** Pushes a view that can be left even if there is no home screen yet. */
  public void pushDialog(View dialog) {
    if (stack.isEmpty()) {
      push(Views.space());
    }
    push(dialog);
  }

  public void pop() {
    popTo(Math.max(1, stack.size() - 1));
  }

  /** Takes the topmost use of a view out of the stack, unless that is the home screen. */
  @SuppressWarnings("ReferenceEquality") // An equal view may be another screen.
  public void remove(View view) {
    for (Iterator<View> views = stack.iterator(); views.hasNext(); ) {
      if (views.next() == view && views.hasNext()) {
        views.remove();
        tree.visit(view, View::leave);
        return;
      }
    }
  }

  void overlay(View view, long end) {
    overlay = view;
    overlayEnd = end;
  }

  public void onKey(Key key, Runnable action) {
    actions.put(key, action);
  }

  public void homeAfter(long patience) {
    homePatience = patience;
  }

  public void showAfter(long patience, View view) {
    idlePatience = patience;
    idleView = view;
  }

  /** Notes a key or a push, and returns whether that has ended the idle view. */
  public boolean noteUse(long now) {
    boolean wasIdle = idle;
    lastUse = now;
    idle = false;
    wentHome = false;
    return wasIdle;
  }

  /** Returns the key for a click of an encoder: clockwise raises a value, but goes down a list. */
  public Key turned(Key key) {
    View top = stack.peek();
    boolean setsAValue = actionOf(key) != null || (top != null && top.isEditing());
    return setsAValue ? key : key == Key.UP ? Key.DOWN : Key.UP;
  }

  void press(Key key, int repeats) {
    View top = stack.peek();
    Runnable action = actionOf(key);
    if (action != null) {
      action.run();
    } else if (top != null && !top.press(key, repeats) && (key == Key.BACK || key == Key.SELECT)) {
      remove(top);
    }
  }

  /** Does what idleness has made due, and returns when to look again. */
  long idle(long now) {
    if (!wentHome && now - lastUse >= homePatience && !stack.isEmpty()) {
      wentHome = true;
      View home = stack.getLast();
      popTo(0);
      push(home);
    }
    if (!idle && now - lastUse >= idlePatience) {
      idle = true;
      tree.visit(idleView, each -> each.enter(false));
    }
    return lastUse
        + Math.min(wentHome || stack.isEmpty() ? NEVER : homePatience, idle ? NEVER : idlePatience);
  }

  /** Returns what to draw, or null if there is nothing yet. */
  @Nullable View screen(DrawingContext context, @Nullable View alert) {
    overlay = context.nanos < overlayEnd ? overlay : null;
    tree.tick(
        Stream.concat(stack.stream(), Stream.of(overlay, alert, idleView).filter(Objects::nonNull))
            .toList(),
        Duration.ofNanos(context.nanos));
    View top = idle ? idleView : stack.isEmpty() ? Views.space() : stack.getFirst();
    View over = alert == null ? overlay : null;
    if (over != null) {
      context.againAt(overlayEnd);
    }
    View screen =
        over != null
            ? area -> Popup.draw(area, top, over)
            : area -> area.show(alert == null ? top : alert);
    boolean wasCovered = covered;
    covered = alert != null || overlay != null || idle;
    return wasCovered || covered || !stack.isEmpty() ? screen : null;
  }

  private @Nullable Runnable actionOf(Key key) {
    return stack.size() <= 1 ? actions.get(key) : null;
  }

  private void popTo(int depth) {
    while (stack.size() > depth) {
      tree.visit(stack.pop(), View::leave);
    }
  }
}
