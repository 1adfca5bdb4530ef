package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Icon;
import io.lcdkit.ui.layout.Inverted;
import io.lcdkit.ui.layout.Layout;
import io.lcdkit.ui.layout.Pages;
import io.lcdkit.ui.layout.Sized;
import io.lcdkit.ui.layout.When;
import io.lcdkit.ui.views.BarChart;
import io.lcdkit.ui.views.Digits;
import io.lcdkit.ui.views.Gauge;
import io.lcdkit.ui.views.Graph;
import io.lcdkit.ui.views.IconView;
import io.lcdkit.ui.views.Image;
import io.lcdkit.ui.views.LevelBar;
import io.lcdkit.ui.views.Pager;
import io.lcdkit.ui.views.Pair;
import io.lcdkit.ui.views.Scale;
import io.lcdkit.ui.views.Scrolling;
import io.lcdkit.ui.views.StoredGraph;
import io.lcdkit.ui.views.Table;
import io.lcdkit.ui.views.Text;
import io.lcdkit.ui.views.Title;
import io.lcdkit.widget.Overflow;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
    return new Layout(Measure.Axis.HEIGHT, parts);
  }

  /**
   * Returns views side by side, which share the columns unless {@link View#size} or its like says
   * otherwise.
   */
  public static View columns(View... parts) {
    return new Layout(Measure.Axis.WIDTH, parts);
  }

  /** Returns an empty view, which takes a share of what the others leave free. */
  public static View space() {
    return new Sized(Layout.NOTHING, (own, asked) -> Extent.atLeast(0));
  }

  /** Returns views that show in turn, each for a time. UP and DOWN turn them too. */
  public static View pages(Duration each, View... pages) {
    return new Pages(checked("a page's time", each), pages);
  }

  /**
   * Returns views of which one shows. Only UP and DOWN turn them.
   *
   * @since 0.3.0
   */
  public static View pages(View... pages) {
    return new Pages(null, pages);
  }

  /**
   * Returns a view with dark and light exchanged. A character module cannot, and shows it as it is.
   *
   * @since 0.3.0
   */
  public static View inverted(View view) {
    return new Inverted(view);
  }

  /**
   * Returns a heading, which on a graphic module is a bar.
   *
   * @since 0.3.0
   */
  public static View title(CharSequence heading) {
    return title(heading, () -> "");
  }

  /**
   * Returns a heading with a note at its right, such as the time.
   *
   * @since 0.3.0
   */
  public static View title(CharSequence heading, Supplier<?> note) {
    return title(heading.toString()::toString, note);
  }

  /**
   * Returns a heading that changes, with a note at its right.
   *
   * @since 0.3.0
   */
  public static View title(Supplier<?> heading, Supplier<?> note) {
    return new Title(heading, note);
  }

  /**
   * Returns a line with a label at the left and a value at the right. The value is the last to be
   * cut.
   *
   * @since 0.3.0
   */
  public static View pair(CharSequence label, Supplier<?> value) {
    return pair(label.toString()::toString, value);
  }

  /**
   * Returns such a line with a label that changes.
   *
   * @since 0.3.0
   */
  public static View pair(Supplier<?> label, Supplier<?> value) {
    return new Pair(label, value);
  }

  /**
   * Returns an icon, from 8 to 48 dots high; on a character module, one cell.
   *
   * @since 0.3.0
   */
  public static View icon(Icon icon) {
    requireNonNull(icon, "icon");
    return icon(() -> icon);
  }

  /**
   * Returns an icon that changes.
   *
   * @since 0.3.0
   */
  public static View icon(Supplier<Icon> icon) {
    return new IconView(icon);
  }

  /** Returns a line of text that never changes. */
  public static View text(CharSequence text) {
    String fixed = text.toString();
    return text(() -> fixed);
  }

  /** Returns a line of text, cut off with an ellipsis if it is too long. */
  public static View text(Supplier<?> text) {
    return new Text(text, Overflow.ELLIPSIS);
  }

  /** Returns text that breaks between words, over as many rows as it gets. */
  public static View wrapped(Supplier<?> text) {
    return new Text(text, Overflow.WORD_WRAP);
  }

  /**
   * Returns a line that scrolls if it is too long. It pauses at its start, and restarts when it
   * changes, unless it keeps changing.
   */
  public static View scrolling(Supplier<?> text) {
    return new Scrolling(text);
  }

  /** Returns a bar for a level from 0 to 1. */
  public static View bar(DoubleSupplier level) {
    return new LevelBar(level);
  }

  /**
   * Returns a dial for a level from 0 to 1. Where that has no room, it is a bar.
   *
   * @since 0.3.0
   */
  public static View gauge(DoubleSupplier level) {
    return new Gauge(level);
  }

  /**
   * Returns a bar for each value, from zero to the greatest, with its label below. Labels are
   * shortened to fit, and values that have no room for a bar each are averaged.
   *
   * @since 0.3.0
   */
  public static View bars(List<?> labels, Supplier<double[]> values) {
    return new BarChart(labels, values, null);
  }

  /**
   * Returns such bars on a fixed scale.
   *
   * @since 0.3.0
   */
  public static View bars(
      List<?> labels, Supplier<double[]> values, double lowest, double highest) {
    return new BarChart(labels, values, Scale.fixed(lowest, highest));
  }

  /**
   * Returns a graph of values that you keep, the oldest first, with their least and greatest beside
   * it. They are stretched or averaged to the whole width, and NaN is a gap.
   *
   * @since 0.3.0
   */
  public static View graph(Supplier<double[]> values) {
    return new StoredGraph(values, null);
  }

  /**
   * Returns a graph of values that you keep, on a fixed scale.
   *
   * @since 0.3.0
   */
  public static View graph(Supplier<double[]> values, double lowest, double highest) {
    return new StoredGraph(values, Scale.fixed(lowest, highest));
  }

  /**
   * Returns a graph of a value over the latest span of time, scaled from its least to its greatest.
   * It keeps its own history, for as long as it is in the {@link Ui}'s stack.
   */
  public static View graph(DoubleSupplier value, Duration span) {
    return sampling(value, span, null);
  }

  /** Returns such a graph on a fixed scale. */
  public static View graph(DoubleSupplier value, Duration span, double lowest, double highest) {
    return sampling(value, span, Scale.fixed(lowest, highest));
  }

  /**
   * Returns a reading in figures as large as fit, in the middle unless aligned. On one row it is
   * text.
   */
  public static View bigDigits(Supplier<?> reading) {
    return new Digits(reading);
  }

  /**
   * Returns a picture, in the middle unless aligned. A graphic module enlarges it by whole steps;
   * one that is too large is cut off. The bitmap must not be changed while it is being drawn.
   */
  public static View picture(Supplier<Bitmap> picture) {
    return new Image(picture);
  }

  /**
   * Returns one of two views, by a condition. Keys go to the one that shows.
   *
   * @since 0.4.0
   */
  public static View when(BooleanSupplier condition, View then, View otherwise) {
    return new When(condition, then, otherwise);
  }

  /**
   * Returns a view that shows, and takes room, only while a condition holds.
   *
   * @since 0.4.0
   */
  public static View when(BooleanSupplier condition, View then) {
    return when(condition, then, new Sized(Layout.NOTHING, (own, asked) -> Extent.exactly(0)));
  }

  /**
   * Returns a long text that UP and DOWN move through. While its end shows, it follows that as the
   * text grows. It uses the last 65,536 characters.
   *
   * @since 0.4.0
   */
  public static View pager(Supplier<?> text) {
    return new Pager(text, false);
  }

  /**
   * Returns a {@link #pager(Supplier)} that starts at the end, as suits a log.
   *
   * @since 0.4.0
   */
  public static View tail(Supplier<?> text) {
    return new Pager(text, true);
  }

  /**
   * Returns up to 1000 rows in aligned columns, which UP and DOWN move through. The last columns
   * are dropped where there is no room for them.
   *
   * @since 0.4.0
   */
  public static View table(List<?> headings, Supplier<? extends List<? extends List<?>>> rows) {
    return new Table(headings, rows);
  }

  /**
   * Returns one item's editor on a whole screen, open from the start. It leaves when the edit ends.
   * On the home screen it waits for SELECT or a typed character before each edit. See {@link
   * Ui#prompt}.
   *
   * @throws IllegalArgumentException for an action, a toggle or a plain value
   * @since 0.4.0
   */
  public static View prompt(MenuItem item) {
    return Menu.prompt(item);
  }

  /**
   * Returns wrapped text that never changes.
   *
   * @since 0.4.0
   */
  public static View wrapped(CharSequence text) {
    return wrapped(text.toString()::toString);
  }

  /**
   * Returns a scrolling line that never changes.
   *
   * @since 0.4.0
   */
  public static View scrolling(CharSequence text) {
    return scrolling(text.toString()::toString);
  }

  /**
   * Returns a pager that never changes.
   *
   * @since 0.4.0
   */
  public static View pager(CharSequence text) {
    return pager(text.toString()::toString);
  }

  /**
   * Returns a pager that starts at the end of a text that never changes.
   *
   * @since 0.4.0
   */
  public static View tail(CharSequence text) {
    return tail(text.toString()::toString);
  }

  /**
   * Returns a reading in large figures that never changes.
   *
   * @since 0.4.0
   */
  public static View bigDigits(CharSequence reading) {
    return bigDigits(reading.toString()::toString);
  }

  /**
   * Returns a heading with a note that never changes.
   *
   * @since 0.4.0
   */
  public static View title(CharSequence heading, CharSequence note) {
    return title(heading, note.toString()::toString);
  }

  /**
   * Returns a changing heading with a note that never changes.
   *
   * @since 0.4.0
   */
  public static View title(Supplier<?> heading, CharSequence note) {
    return title(heading, note.toString()::toString);
  }

  /**
   * Returns a label with a value that never changes.
   *
   * @since 0.4.0
   */
  public static View pair(CharSequence label, CharSequence value) {
    return pair(label, value.toString()::toString);
  }

  /**
   * Returns a changing label with a value that never changes.
   *
   * @since 0.4.0
   */
  public static View pair(Supplier<?> label, CharSequence value) {
    return pair(label, value.toString()::toString);
  }

  /**
   * Returns a bar that never changes.
   *
   * @since 0.4.0
   */
  public static View bar(double level) {
    return bar(() -> level);
  }

  /**
   * Returns a dial that never changes.
   *
   * @since 0.4.0
   */
  public static View gauge(double level) {
    return gauge(() -> level);
  }

  /**
   * Returns a bar chart that never changes.
   *
   * @since 0.4.0
   */
  public static View bars(List<?> labels, double[] values) {
    return bars(labels, values.clone()::clone);
  }

  /**
   * Returns a bar chart on a fixed scale that never changes.
   *
   * @since 0.4.0
   */
  public static View bars(List<?> labels, double[] values, double lowest, double highest) {
    return bars(labels, values.clone()::clone, lowest, highest);
  }

  /**
   * Returns a graph that never changes.
   *
   * @since 0.4.0
   */
  public static View graph(double[] values) {
    return graph(values.clone()::clone);
  }

  /**
   * Returns a graph on a fixed scale that never changes.
   *
   * @since 0.4.0
   */
  public static View graph(double[] values, double lowest, double highest) {
    return graph(values.clone()::clone, lowest, highest);
  }

  /**
   * Returns a picture that never changes.
   *
   * @since 0.4.0
   */
  public static View picture(Bitmap picture) {
    Bitmap fixed = picture.copy();
    return picture(() -> fixed);
  }

  /**
   * Returns a table that never changes.
   *
   * @since 0.4.0
   */
  public static View table(List<?> headings, List<? extends List<?>> rows) {
    List<? extends List<?>> fixed = List.copyOf(rows);
    return table(headings, () -> fixed);
  }

  /**
   * Returns a heading that changes.
   *
   * @since 0.4.0
   */
  public static View title(Supplier<?> heading) {
    return title(heading, "");
  }

  static Duration checked(String what, Duration time) {
    if (time.compareTo(SHORTEST) < 0 || time.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(
          "%s is from 100 ms to a year, not %s".formatted(what, time));
    }
    return time;
  }

  private static View sampling(DoubleSupplier value, Duration span, @Nullable Scale scale) {
    return Graph.of(requireNonNull(value, "value"), checked("a graph's span", span), scale);
  }
}
