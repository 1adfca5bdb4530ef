package io.lcdkit.ui;

import io.lcdkit.port.Key;

/**
 * A value that is being changed in a menu's line. The line shows {@link #before}, then {@link
 * #current} in brackets, then {@link #after}. See {@link MenuItem#select}.
 *
 * @since 0.3.0
 */
public interface Editor {
  /** Returns the part of the value that UP and DOWN change now. */
  String current();

  /** Returns what stands before that part. */
  default String before() {
    return "";
  }

  /** Returns what stands after that part. */
  default String after() {
    return "";
  }

  /** Changes the current part by some steps, which are positive for UP. */
  void step(int by);

  /**
   * Takes a typed character, and returns whether this edit has a use for its kind. By default it
   * has none.
   *
   * @since 0.4.0
   */
  default boolean type(int character) {
    return false;
  }

  /**
   * Returns how many values the current part can take. From 60 on, an item that is {@link
   * MenuItem#accelerated} takes several steps for each key of a quick run.
   */
  default int range() {
    return 0;
  }

  /**
   * Acts on SELECT or BACK, and returns what becomes of the edit. By default SELECT saves and BACK
   * cancels.
   */
  default Outcome press(Key key) {
    return key == Key.SELECT ? Outcome.SAVE : Outcome.CANCEL;
  }

  /**
   * Gives the value to the application. A {@link MenuItem#live} item calls this after every step.
   */
  void save();

  /**
   * Ends the edit unsaved. If {@link #save} has been called, it gives the application its old value
   * back.
   */
  default void cancel() {}

  /** What a key does to an edit. */
  enum Outcome {
    /** It goes on, perhaps with another part of the value. */
    CONTINUE,
    /** It ends with {@link Editor#save}. */
    SAVE,
    /** It ends with {@link Editor#cancel}. */
    CANCEL
  }
}
