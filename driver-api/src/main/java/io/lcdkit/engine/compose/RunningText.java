package io.lcdkit.engine.compose;

/**
 * An animation that is one line of text. While it runs it keeps the style that it started in, and
 * shows wherever the picture leaves its cells blank, so that a redraw of the screen does not hide
 * it.
 */
public interface RunningText {
  int column();

  int row();

  /** Returns the characters that it shows at this moment. */
  int[] cells();
}
