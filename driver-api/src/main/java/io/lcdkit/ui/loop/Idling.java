package io.lcdkit.ui.loop;

import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import org.jspecify.annotations.Nullable;

/** What shows when nobody has pressed a key for a time. One thread at a time calls. */
public final class Idling {
  public static final long NEVER = Long.MAX_VALUE / 2;

  private final Navigator navigator;
  private final ViewTree tree;
  private final Theme theme;
  private long lastUse;
  private long homePatience = NEVER;
  private boolean wentHome;
  private long viewPatience = NEVER;
  private View view = Views.space();
  private ViewTree.@Nullable Visit showing;

  Idling(Navigator navigator, ViewTree tree, Theme theme) {
    this.theme = theme;
    this.navigator = navigator;
    this.tree = tree;
  }

  public void homeAfter(long patience, long now) {
    noteUse(now);
    homePatience = patience;
  }

  public void cancelHome() {
    homePatience = NEVER;
  }

  public void showAfter(long patience, View view, long now) {
    noteUse(now);
    viewPatience = patience;
    this.view = view;
  }

  /** Notes a key or a push, and returns whether that has ended the idle view. */
  boolean noteUse(long now) {
    ViewTree.Visit ended = showing;
    lastUse = now;
    wentHome = false;
    showing = null;
    if (ended != null) {
      ended.leave();
    }
    return ended != null;
  }

  /** Does what has fallen due, and returns when to look again. */
  long update(long now) {
    if (!wentHome && now - lastUse >= homePatience) {
      wentHome = true;
      navigator.goHome();
    }
    boolean mayShow = showing == null && !navigator.isAsking();
    if (mayShow && now - lastUse >= viewPatience) {
      mayShow = false;
      showing = tree.visit(view);
      showing.enter(false, theme);
    }
    return lastUse + Math.min(wentHome ? NEVER : homePatience, mayShow ? viewPatience : NEVER);
  }

  View view() {
    return view;
  }

  boolean isShowing() {
    return showing != null;
  }
}
