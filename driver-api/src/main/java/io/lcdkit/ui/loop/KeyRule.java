package io.lcdkit.ui.loop;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The one rule for keys: a key belongs to what was on the glass when it was pressed.
 *
 * <p>Each question and each alert is a scene of its own, and so is each screen that the program
 * puts on top. Screens that keys open stay in their scene, so that keys typed ahead still count.
 */
final class KeyRule {
  /** Something at which keys can be aimed. */
  static final class Scene {
    private final long call;
    private final long firstDrawing;

    /** Creates a scene that takes no key until it has been seen. */
    Scene() {
      this(Long.MAX_VALUE, 0);
    }

    private Scene(long call, long firstDrawing) {
      this.call = call;
      this.firstDrawing = firstDrawing;
    }
  }

  /**
   * What a key was aimed at.
   *
   * @param home whether the home screen showed, for which the {@code onKey} actions are
   * @param lastCall the program's latest call if the program pressed the key, and else 0
   */
  record Aim(Scene seen, boolean home, long drawing, long lastCall) {
    /** A program knows what it has asked for, and need not wait for that to be drawn. */
    boolean reaches(Scene scene) {
      return scene.equals(seen) || (scene.call <= lastCall && scene.firstDrawing > drawing);
    }
  }

  private final AtomicLong calls = new AtomicLong();
  private volatile Aim onGlass = new Aim(new Scene(), true, 0, 0);
  private long drawings;

  /** Returns the number of a call by the program. Any thread may ask. */
  long nextCall() {
    return calls.incrementAndGet();
  }

  /** Returns the aim of a button that is pressed now. Any thread may ask. */
  Aim ofButton() {
    return onGlass;
  }

  /** Returns the aim of a key that the program presses now. Any thread may ask. */
  Aim ofProgram() {
    Aim aim = onGlass;
    return new Aim(aim.seen(), aim.home(), aim.drawing(), calls.get());
  }

  /** Returns the scene that a call has brought about. */
  Scene sceneOf(long call) {
    return new Scene(call, drawings + 1);
  }

  /** Begins a drawing, and returns the aim that keys will have once it is on the glass. */
  Aim beginDrawing(Scene scene, boolean home) {
    return new Aim(scene, home, ++drawings, 0);
  }

  void noteOnGlass(Aim drawn) {
    onGlass = drawn;
  }
}
