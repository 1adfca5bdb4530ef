package io.lcdkit.text;

/** How the place of the next character is marked. */
public enum Cursor {
  /** Not at all. A display starts this way. */
  HIDDEN,
  /** By a steady line along the bottom of the cell. */
  UNDERLINE,
  /** By a dark block that takes turns with the character. */
  BLINKING_BLOCK
}
