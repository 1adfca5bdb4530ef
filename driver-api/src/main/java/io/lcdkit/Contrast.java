package io.lcdkit;

/** A display's contrast, which starts at 0.8. */
public interface Contrast {
  /** Sets the contrast, from 0 (faint) to 1 (dark). */
  void set(double level);
}
