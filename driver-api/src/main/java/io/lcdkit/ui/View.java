package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Font;
import io.lcdkit.port.Key;
import io.lcdkit.spi.Range;
import io.lcdkit.ui.layout.Large;
import io.lcdkit.ui.layout.Sized;
import io.lcdkit.ui.layout.Themed;
import io.lcdkit.ui.layout.WithAction;
import io.lcdkit.widget.Align;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A part of a screen, drawn afresh from the application's state. Your own is one lambda:
 *
 * <pre>{@code
 * View uptime = area -> area.write("Up " + area.time().toSeconds() + " s", 0, 0);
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
   * Offers the view a key that may be one of a quick run. By default {@link #press(Key)} is asked,
   * and then the children.
   *
   * @param repeats how many of the same key came just before, from a held button or a spun encoder
   * @since 0.3.0
   */
  default boolean press(Key key, int repeats) {
    return press(key) || children().stream().anyMatch(child -> child.press(key, repeats));
  }

  /**
   * Offers the view a typed character, as from a keypad, and returns whether it was used. By
   * default the children are asked.
   *
   * @since 0.4.0
   */
  default boolean type(int character) {
    return children().stream().anyMatch(child -> child.type(character));
  }

  /**
   * Returns whether UP and DOWN change a value now, here or in a child. Pages then wait, and an
   * encoder with {@code clockwise=next} gives UP for clockwise.
   *
   * @since 0.3.0
   */
  default boolean isEditing() {
    return children().stream().anyMatch(View::isEditing);
  }

  /**
   * Returns the views inside this one, showing or not, so that they get keys and are told the time.
   * Those that it showed when it was last drawn are told the time in any case.
   *
   * @since 0.3.0
   */
  default List<View> children() {
    return List.of();
  }

  /**
   * Returns how many dots this view can use, across or down. By default it needs one line or
   * letter, and takes a share of what is free.
   *
   * @since 0.3.0
   */
  default Extent extent(Measure asked) {
    return Extent.atLeast(asked.unit());
  }

  /**
   * Tells the view the {@link Area#time} before each drawing of the screen, even while it is on a
   * hidden page or under another view.
   *
   * @since 0.3.0
   */
  default void tick(Duration time) {}

  /**
   * Tells the view that it has been given to {@link Ui#show} or {@link Ui#push}, alone or inside
   * another.
   *
   * @param canLeave false on the home screen, from which there is no way back
   * @since 0.3.0
   */
  default void enter(boolean canLeave) {}

  /**
   * Does the same for a view that needs the {@link Ui}'s theme before it is drawn. By default it
   * calls {@link #enter(boolean)}.
   *
   * @since 0.4.0
   */
  default void enter(boolean canLeave, Theme theme) {
    enter(canLeave);
  }

  /**
   * Returns this view with an action for a key, in place of what it would do. While it is editing,
   * it keeps the key.
   *
   * @since 0.4.0
   */
  default View onKey(Key key, Runnable action) {
    return new WithAction(this, requireNonNull(key, "key"), action);
  }

  /**
   * Returns this view with an action for a typed character that it does not use itself.
   *
   * @since 0.4.0
   */
  default View onType(char character, Runnable action) {
    return new WithAction(this, character, action);
  }

  /**
   * Tells the view that it has left the {@link Ui}'s stack, or that the Ui has been closed, so that
   * it can cancel an edit.
   *
   * @since 0.3.0
   */
  default void leave() {}

  /**
   * Returns this view with a fixed number of the theme's lines in {@link Views#rows}, or of its
   * average letters in {@link Views#columns}.
   */
  default View size(int cells) {
    Range.checked("a size", cells, 1, Sized.MOST);
    return new Sized(this, (own, asked) -> own.resized(cells * asked.unit(), cells * asked.unit()));
  }

  /** Returns this view needing at least some lines or letters, and taking more if they are free. */
  default View atLeast(int cells) {
    Range.checked("a size", cells, 1, Sized.MOST);
    return new Sized(
        this,
        (own, asked) ->
            own.resized(cells * asked.unit(), Math.max(cells * asked.unit(), own.most())));
  }

  /**
   * Returns this view with just the room for what it shows: a text's width, or its lines.
   *
   * @since 0.3.0
   */
  default View fit() {
    return Sized.fitting(this);
  }

  /** Returns this view sharing the free space, with so many parts to another view's one. */
  default View share(int parts) {
    Range.checked("a share", parts, 1, Sized.MOST);
    return new Sized(
        this, (own, asked) -> new Extent(own.least(), Extent.ANY, parts, own.optional()));
  }

  /** Returns this view to be left out where space is short. Earlier ones are kept first. */
  default View optional() {
    return new Sized(this, (own, asked) -> new Extent(own.least(), own.most(), own.share(), true));
  }

  /**
   * Returns this view with the text, digits and pictures in it placed to one side, or in the
   * middle.
   */
  default View align(Align align) {
    requireNonNull(align, "align");
    return themed(theme -> theme.withAlign(align));
  }

  /**
   * Returns this view with its text in a font, on a graphic module.
   *
   * @since 0.3.0
   */
  default View font(Font font) {
    requireNonNull(font, "font");
    return themed(theme -> theme.withFont(font).withHeadingFont(font));
  }

  /**
   * Returns this view with a change to the theme, for it and the views inside it.
   *
   * @since 0.3.0
   */
  default View themed(UnaryOperator<Theme> change) {
    return new Themed(this, change);
  }

  /** Returns this view at up to twice the size on a graphic module, wherever its text then fits. */
  default View large() {
    return new Large(this);
  }
}
