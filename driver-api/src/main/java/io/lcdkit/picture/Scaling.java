package io.lcdkit.picture;

/** How a picture is brought to the wanted size. Its proportions are kept, and it is centred. */
public enum Scaling {
  /** All of it shows, as large as it can; the rest is unlit. */
  FIT,
  /** It fills the whole size, and what sticks out is cut off. */
  CROP,
  /** As {@link #FIT}, but a small picture is not enlarged. */
  SHRINK
}
