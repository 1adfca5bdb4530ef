package io.lcdkit.ui;

/**
 * A question to a view: how much room can it use? See {@link View#extent}.
 *
 * @param axis whether the width or the height is asked for
 * @param theme what the view would draw with
 * @param width the dots across that there are at most
 * @param height the dots down that there are at most
 * @param alongLayout false if the view's layout divides the other axis, or it is one of some pages.
 *     {@link View#size} and its like then do not apply
 * @param forContent whether the answer is to be just enough for what the view shows now
 * @since 0.3.0
 */
public record Measure(
    Axis axis, Theme theme, int width, int height, boolean alongLayout, boolean forContent) {
  /** A direction on the screen. */
  public enum Axis {
    /** Across. */
    WIDTH,
    /** Down. */
    HEIGHT
  }

  /** Returns the question for a view that is to go in an area. */
  public static Measure of(Area area, Axis axis) {
    return new Measure(axis, area.theme(), area.width(), area.height(), true, false);
  }

  /** Returns whether the height is asked for. */
  public boolean isHeight() {
    return axis == Axis.HEIGHT;
  }

  /** Returns the dots of one line, or of one average letter, whichever lies along the axis. */
  public int unit() {
    return isHeight() ? theme.lineHeight() : theme.letterWidth();
  }

  /** Returns this question with another theme. */
  public Measure withTheme(Theme theme) {
    return new Measure(axis, theme, width, height, alongLayout, forContent);
  }

  /** Returns this question with another width. */
  public Measure withWidth(int width) {
    return new Measure(axis, theme, width, height, alongLayout, forContent);
  }

  /** Returns this question as a layout asks it, along its axis or not. */
  public Measure withAlongLayout(boolean alongLayout) {
    return alongLayout == this.alongLayout
        ? this
        : new Measure(axis, theme, width, height, alongLayout, forContent);
  }

  /** Returns this question about what the view shows now. */
  public Measure aboutContent() {
    return forContent ? this : new Measure(axis, theme, width, height, alongLayout, true);
  }
}
