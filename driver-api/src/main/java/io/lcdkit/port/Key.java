package io.lcdkit.port;

/** What a button, a rotary encoder or a keyboard can ask of a screen. */
public enum Key {
  /** The item above, or a greater value. An encoder turned clockwise. */
  UP,
  /** The item below, or a lesser value. */
  DOWN,
  /** Open, or confirm. An encoder pushed. */
  SELECT,
  /** Leave, or cancel. An encoder held down. */
  BACK
}
