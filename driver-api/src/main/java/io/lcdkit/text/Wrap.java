package io.lcdkit.text;

/** What happens to text that reaches the end of a row. */
public enum Wrap {
  /** It goes on in the next row, and the screen scrolls when full. A display starts this way. */
  CHARACTER,
  /** The same, but a word that does not fit moves to the next row whole. */
  WORD,
  /** It is cut off, as are lines below the last row. Nothing scrolls. */
  CLIP
}
