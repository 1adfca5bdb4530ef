package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.spi.Range;
import io.lcdkit.widget.Align;

/**
 * A part of a screen, drawn afresh from the application's state. Your own is one lambda:
 *
 * <pre>{@code
 * View uptime = area -> area.print("Up " + area.time().toSeconds() + " s");
 * }</pre>
 *
 * <p>Some views remember things, such as how far they have scrolled, so build each once and use it
 * in one place at a time.
 */
@FunctionalInterface
public interface View {
  /** Draws on a blank area. What this throws is logged once, and the area shows a mark. */
  void draw(Area area);

  /** Offers the view a key, and returns whether it was used. */
  default boolean press(Key key) {
    return false;
  }

  /**
   * Returns this view with a fixed number of rows in {@link Views#rows}, or of columns in {@link
   * Views#columns}.
   */
  default View size(int cells) {
    Range.checked("a size", cells, 1, Extent.ANY);
    return new Sized(this, own -> new Extent(cells, cells, own.weight(), own.optional()));
  }

  /** Returns this view needing at least some rows or columns, and taking more if they are free. */
  default View atLeast(int cells) {
    Range.checked("a size", cells, 1, Extent.ANY);
    return new Sized(
        this, own -> new Extent(cells, Math.max(cells, own.most()), own.weight(), own.optional()));
  }

  /** Returns this view sharing the free space, with so many parts to another view's one. */
  default View share(int parts) {
    Range.checked("a share", parts, 1, Extent.ANY);
    return new Sized(this, own -> new Extent(own.least(), Extent.ANY, parts, own.optional()));
  }

  /** Returns this view to be left out where space is short. Earlier ones are kept first. */
  default View optional() {
    return new Sized(this, own -> new Extent(own.least(), own.most(), own.weight(), true));
  }

  /**
   * Returns this view with the text, digits and pictures in it placed to one side, or in the
   * middle.
   */
  default View align(Align align) {
    requireNonNull(align, "align");
    return new Part(this) {
      @Override
      public void draw(Area area) {
        area.setAlign(align);
        inner().draw(area);
      }
    };
  }

  /** Returns this view at twice the size on a graphic module, wherever its text then fits. */
  default View large() {
    return new Large(this);
  }
}
