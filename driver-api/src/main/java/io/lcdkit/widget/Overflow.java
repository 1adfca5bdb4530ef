package io.lcdkit.widget;

/** What becomes of text that does not fit its region. */
public enum Overflow {
  /** It is cut off. */
  CLIP,
  /** It is cut off, and the last cell shows an ellipsis. */
  ELLIPSIS,
  /** Lines break between words; what does not fit the last row is cut off with an ellipsis. */
  WORD_WRAP
}
