package io.lcdkit.text;

/** How characters are drawn. */
public enum Style {
  /** Dark on unlit. A display starts this way. */
  NORMAL,
  /** Unlit on dark. Character modules cannot show this, and draw normal text instead. */
  REVERSE
}
