package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.BigDigits;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.Sparkline;
import java.time.Duration;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes views. Each asks its supplier for the value every time that the screen is drawn, on the
 * {@link Ui}'s thread. A null shows as nothing, and any other object as its {@code toString}.
 */
public final class Views {
  private static final Duration SHORTEST = Duration.ofMillis(100);
  private static final Duration LONGEST = Duration.ofDays(366);

  private Views() {}

  /**
   * Returns views above one another. A line of text or a bar takes one row, and the other views
   * share the rest, unless {@link View#size} or its like says otherwise.
   */
  public static View rows(View... parts) {
    return new Layout(Extent.Axis.ROWS, parts);
  }

  /**
   * Returns views side by side, which share the columns unless {@link View#size} or its like says
   * otherwise.
   */
  public static View columns(View... parts) {
    return new Layout(Extent.Axis.COLUMNS, parts);
  }

  /** Returns an empty view, which takes a share of what the others leave free. */
  public static View space() {
    return new Sized(area -> {}, own -> Extent.atLeast(0));
  }

  /** Returns views that show in turn, each for a time. UP and DOWN turn them too. */
  public static View pages(Duration each, View... pages) {
    if (pages.length == 0) {
      throw new IllegalArgumentException("pages needs at least one view");
    }
    return new Pages(checked("a page's time", each), pages);
  }

  /** Returns a line of text that never changes. */
  public static View text(CharSequence text) {
    String fixed = text.toString();
    return text(() -> fixed);
  }

  /** Returns a line of text, cut off with an ellipsis if it is too long. */
  public static View text(Supplier<?> text) {
    return label(text, Extent.ONE, Overflow.ELLIPSIS);
  }

  /** Returns text that breaks between words, over as many rows as it gets. */
  public static View wrapped(Supplier<?> text) {
    return label(text, Extent.SHARED, Overflow.WORD_WRAP);
  }

  /**
   * Returns a line that scrolls if it is too long. It pauses at its start, and restarts when it
   * changes.
   */
  public static View scrolling(Supplier<?> text) {
    return new Scrolling(requireNonNull(text, "text"));
  }

  /** Returns a bar for a level from 0 to 1. */
  public static View bar(DoubleSupplier level) {
    requireNonNull(level, "level");
    return new Reading<>(
        Extent.ONE,
        area -> level.getAsDouble(),
        (area, now) -> Bar.horizontal(Region.of(area)).showFitted(area, now));
  }

  /**
   * Returns a graph of a value over the latest span of time, scaled from its least to its greatest.
   * It keeps its own history, for as long as it is in the {@link Ui}'s stack.
   */
  public static View graph(DoubleSupplier value, Duration span) {
    return new Graph(
        requireNonNull(value, "value"),
        checked("a graph's span", span),
        (area, columns) -> new Sparkline(Region.of(area)).showFitted(area, columns));
  }

  /** Returns such a graph on a fixed scale. */
  public static View graph(DoubleSupplier value, Duration span, double lowest, double highest) {
    if (!(lowest < highest)) {
      throw new IllegalArgumentException(
          "a scale cannot run from %s to %s".formatted(lowest, highest));
    }
    return new Graph(
        requireNonNull(value, "value"),
        checked("a graph's span", span),
        (area, columns) ->
            new Sparkline(Region.of(area)).showFittedScaled(area, lowest, highest, columns));
  }

  /**
   * Returns a reading in figures as large as fit, in the middle unless aligned. On one row it is
   * text.
   */
  public static View bigDigits(Supplier<?> reading) {
    requireNonNull(reading, "reading");
    return new Reading<>(
        Extent.atLeast(2),
        area -> string(reading),
        (area, now) -> {
          if (area.rows() < 2) {
            new Label(Region.of(area), area.alignOr(Align.CENTER), Overflow.ELLIPSIS)
                .show(area, now);
          } else {
            new BigDigits(Region.of(area), area.alignOr(Align.CENTER)).showFitted(area, now);
          }
        });
  }

  /**
   * Returns a picture, in the middle unless aligned. A graphic module enlarges it by whole steps;
   * one that is too large is cut off. The bitmap must not be changed while it is being drawn.
   */
  public static View picture(Supplier<Bitmap> picture) {
    requireNonNull(picture, "picture");
    return new Reading<>(
        Extent.SHARED,
        area -> requireNonNullElse(picture.get(), new Bitmap(0, 0)).copy(),
        Views::drawPicture);
  }

  static String string(Supplier<?> text) {
    return Objects.toString(text.get(), "");
  }

  static Duration checked(String what, Duration time) {
    if (time.compareTo(SHORTEST) < 0 || time.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(
          "%s is from 100 ms to a year, not %s".formatted(what, time));
    }
    return time;
  }

  private static View label(Supplier<?> text, Extent height, Overflow overflow) {
    requireNonNull(text, "text");
    return new Reading<>(
        height,
        area -> string(text),
        (area, now) -> {
          new Label(Region.of(area), area.alignOr(Align.LEFT), overflow).show(area, now);
          if (!now.contains("…")
              && IntStream.range(0, area.columns() * area.rows())
                  .anyMatch(cell -> area.cells().character(cell) == '…')) {
            area.noteOverflow();
          } else if (area.isFlattened()
              && area.alignOr(Align.LEFT) == Align.CENTER
              && CellText.lines(now).size() == 1
              && Font.builtIn().width(now) <= area.width()) {
            // Half a large cell off the middle would show.
            Bitmap line = Font.builtIn().render(now);
            area.clear();
            area.draw(line, (area.width() - line.width()) / 2, 0);
          }
        });
  }

  private static void drawPicture(Area area, Bitmap picture) {
    int factor =
        Math.min(
            area.width() / Math.max(1, picture.width()),
            area.height() / Math.max(1, picture.height()));
    Bitmap shown =
        !area.isGraphic() || factor < 2
            ? picture
            : factor == 2 ? Large.doubled(picture) : picture.scaled(factor);
    int spare = area.width() - shown.width();
    int x =
        switch (area.alignOr(Align.CENTER)) {
          case LEFT -> 0;
          case CENTER -> spare / 2;
          case RIGHT -> spare;
        };
    int y = (area.height() - shown.height()) / 2;
    // On whole cells, a picture takes the fewest glyph slots.
    area.draw(
        shown,
        area.isGraphic() ? x : x - x % area.geometry().cellWidth(),
        area.isGraphic() ? y : y - y % Glyph.HEIGHT);
  }
}
