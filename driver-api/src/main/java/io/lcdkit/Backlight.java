package io.lcdkit;

/** A display's backlight, which starts fully on unless the spec has {@code light}. */
public interface Backlight {
  /**
   * Sets the brightness, from 0 (off) to 1. A backlight that only switches is on at any level above
   * 0.
   */
  void set(double level);

  /** Returns the brightness last set. */
  default double level() {
    return 1;
  }

  /**
   * Returns how often the brightness has been set, or 0 if that is not counted. Code that dims for
   * a time can tell by this that someone else has set a level meanwhile, even the same one.
   *
   * @since 0.4.0
   */
  default long timesSet() {
    return 0;
  }

  /** Sets full brightness. */
  default void turnOn() {
    set(1);
  }

  /** Switches the light off. */
  default void turnOff() {
    set(0);
  }
}
