package io.lcdkit.ui.loop;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stack of screens and questions, and where a key goes in it. One thread at a time calls. */
public final class Navigator {
  private static final int DEEPEST = 64;

  /** A screen, or with a scene of its own a question. */
  private record Layer(ViewTree.Visit visit, KeyRule.@Nullable Scene question) {
    View view() {
      return visit.root();
    }
  }

  /** From the home screen up. */
  private final List<Layer> stack = new ArrayList<>();

  private final Map<Key, Runnable> actions = new EnumMap<>(Key.class);
  private final ViewTree tree;
  private final KeyRule rule;
  private final Theme theme;
  private KeyRule.Scene scene = new KeyRule.Scene();
  private long call;
  private boolean takingKey;

  Navigator(ViewTree tree, KeyRule rule, Theme theme) {
    this.theme = theme;
    this.tree = tree;
    this.rule = rule;
  }

  /** Makes a view the home screen, with nothing over it. */
  public void show(View view) {
    clear();
    push(view);
  }

  public void push(View view) {
    add(view, null);
  }

  /** Adds a question, which shows above all screens once the earlier ones have been answered. */
  public void ask(View question) {
    KeyRule.Scene own = rule.sceneOf(call);
    if (stack.isEmpty()) {
      push(Views.space());
    }
    add(question, own);
  }

  public void pop() {
    if (stack.size() > 1) {
      drop(stack.size() - 1);
    }
  }

  /** Takes the topmost use of a view out of the stack, unless that is the home screen. */
  @SuppressWarnings("ReferenceEquality") // An equal view may be another screen.
  public void remove(View view) {
    for (int i = stack.size() - 1; i > 0; i--) {
      if (stack.get(i).view() == view) {
        drop(i);
        return;
      }
    }
  }

  public void onKey(Key key, Runnable action) {
    actions.put(key, action);
  }

  public void cancelOnKey(Key key) {
    actions.remove(key);
  }

  /** Makes a change that the program has asked for. A new screen that no key led to is a scene. */
  @SuppressWarnings("ReferenceEquality")
  void change(long call, Runnable change) {
    View before = topScreen();
    this.call = call;
    try {
      change.run();
    } finally {
      if (!takingKey && topScreen() != before) {
        scene = rule.sceneOf(call);
      }
    }
  }

  /** Shows the home screen from its start. */
  void goHome() {
    if (!stack.isEmpty()) {
      show(stack.get(0).view());
      newScene();
    }
  }

  /** Drops the keys that were aimed at the top screen as it has shown so far. */
  void newScene() {
    scene = new KeyRule.Scene();
  }

  void clear() {
    while (!stack.isEmpty()) {
      drop(stack.size() - 1);
    }
  }

  /** Returns the view that shows and takes the keys, if there is any yet. */
  @Nullable View front() {
    Layer question = firstQuestion();
    return question != null ? question.view() : topScreen();
  }

  KeyRule.Scene scene() {
    Layer question = firstQuestion();
    return question != null ? requireNonNull(question.question()) : scene;
  }

  boolean isAsking() {
    return firstQuestion() != null;
  }

  boolean isHome() {
    return stack.size() <= 1;
  }

  void tick(Duration time) {
    for (int i = stack.size() - 1; i >= 0; i--) {
      tree.tick(stack.get(i).view(), time);
    }
  }

  /** Returns the key for a click of an encoder: clockwise raises a value, but goes down a list. */
  Key turned(Key key) {
    View front = front();
    boolean setsAValue =
        (isHome() && actions.containsKey(key)) || (front != null && front.isEditing());
    return setsAValue ? key : key == Key.UP ? Key.DOWN : Key.UP;
  }

  /**
   * Gives a key to what it was aimed at, if that is still in front.
   *
   * @param dark whether the display is off. Then the actions stand in for a menu or a question,
   *     since they may be the only way to switch it on
   */
  void press(Key key, int repeats, KeyRule.Aim aim, boolean dark) {
    View front = front();
    boolean reaches = aim.reaches(scene());
    boolean unseen = dark && isForEyes();
    Runnable action = actions.get(key);
    takingKey = true;
    try {
      if (action != null && (isHome() ? reaches || aim.home() : reaches && unseen)) {
        action.run();
      } else if (front != null
          && reaches
          && !unseen
          && !front.press(key, repeats)
          && (key == Key.BACK || key == Key.SELECT)) {
        remove(front);
      }
    } finally {
      takingKey = false;
    }
  }

  /** Gives a typed character to what it was aimed at, and returns whether that has used it. */
  boolean type(int character, KeyRule.Aim aim, boolean dark) {
    View front = front();
    takingKey = true;
    try {
      return front != null
          && aim.reaches(scene())
          && !(dark && isForEyes())
          && front.type(character);
    } finally {
      takingKey = false;
    }
  }

  /** Returns whether what is in front must be seen to be used. */
  private boolean isForEyes() {
    View front = front();
    return front != null && (isAsking() || tree.holdsMenu(front));
  }

  private void add(View view, KeyRule.@Nullable Scene question) {
    if (stack.size() == DEEPEST) {
      throw new IllegalStateException("the stack holds at most " + DEEPEST + " views");
    }
    ViewTree.Visit visit = tree.visit(view);
    stack.add(new Layer(visit, question));
    visit.enter(stack.size() > 1, theme);
  }

  private void drop(int layer) {
    stack.remove(layer).visit().leave();
  }

  private @Nullable Layer firstQuestion() {
    for (int i = 0; i < stack.size(); i++) {
      if (stack.get(i).question() != null) {
        return stack.get(i);
      }
    }
    return null;
  }

  private @Nullable View topScreen() {
    for (int i = stack.size() - 1; i >= 0; i--) {
      if (stack.get(i).question() == null) {
        return stack.get(i).view();
      }
    }
    return null;
  }
}
