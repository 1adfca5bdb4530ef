package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Canvas;
import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Cells;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.spi.Range;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import io.lcdkit.ui.layout.Wrapper;
import io.lcdkit.ui.look.Typesetter;
import io.lcdkit.ui.loop.Caret;
import io.lcdkit.ui.loop.DrawingContext;
import io.lcdkit.ui.loop.Picture;
import io.lcdkit.ui.loop.Sheet;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A view's own part of the screen, with its corner at dot (0, 0). It starts blank, and cuts off
 * what does not fit. Nothing drawn here is sent until the whole screen has been drawn.
 *
 * <p>{@link #write} sets text in the theme's letters. The methods of {@link Canvas}, such as {@link
 * #print}, work in the module's cells whatever the theme, so that widgets work here too.
 */
public final class Area implements Canvas {
  private static final long SHORTEST_WAIT_NANOS = 20_000_000;
  private static final int MOST_DOTS = 8192;

  private final DrawingContext context;
  private final int width;
  private final int height;

  private final Sheet sheet;

  /**
   * Whether only built-in views draw here. They keep no area that they are given, and change none
   * that they have copied. So such an area serves for the next drawing too, and copies lazily.
   */
  private final boolean reusable;

  /** The view that draws here, and the areas of those that it shows, in order. */
  private @Nullable View view;

  private List<Area> parts = new ArrayList<>(0);
  private int partsShown;

  private Theme theme;
  private List<View> shown = new ArrayList<>();
  private boolean cut;

  /** What is to run if this drawing reaches the screen. */
  private final List<Runnable> effects = new ArrayList<>();

  /** Where those go once the dots have been taken: to the area from which this blank one came. */
  private @Nullable List<Runnable> originsEffects;

  private @Nullable Caret caret;

  /** Whether the view has drawn a bitmap itself, and not just in the views that it shows. */
  private boolean drewDots;

  /** Whether all here will become dots, so that text need not keep to the cells. */
  private boolean offGrid;

  Area(
      DrawingContext context, int width, int height, int cellWidth, Theme theme, boolean reusable) {
    this.context = context;
    this.width = width;
    this.height = height;
    this.theme = theme;
    this.reusable = reusable;
    this.sheet = new Sheet(width, height, cellWidth, isGraphic());
  }

  /**
   * Returns the fonts and spacing to draw with.
   *
   * @since 0.3.0
   */
  public Theme theme() {
    return theme;
  }

  /**
   * Sets the theme for later text, and for the views that are shown later.
   *
   * @since 0.3.0
   */
  public void setTheme(Theme theme) {
    this.theme = theme.beside(this.theme, geometry().cellWidth());
  }

  /** Returns the time since the {@link Ui} started. It stands still while a screen is drawn. */
  public Duration time() {
    return context.time;
  }

  /**
   * Returns how long a view has been off the screen, given the {@link #time} at which it was last
   * drawn. That is zero if it has missed no drawing, however late this one is.
   *
   * @since 0.3.0
   */
  public Duration absenceSince(Duration lastDrawn) {
    return lastDrawn.toNanos() >= context.previous ? Duration.ZERO : time().minus(lastDrawn);
  }

  /** Asks to be drawn again within a time, down to 20 ms. Otherwise that is within 250 ms. */
  public void redrawIn(Duration time) {
    context.againAt(
        context.nanos
            + Math.max(
                SHORTEST_WAIT_NANOS,
                Math.min(Long.MAX_VALUE / 2, TimeUnit.NANOSECONDS.convert(time))));
  }

  /**
   * Asks to be drawn again when {@link #time} reaches a moment, as an animation with fixed steps
   * needs.
   *
   * @since 0.3.0
   */
  public void redrawAt(Duration moment) {
    context.againAt(TimeUnit.NANOSECONDS.convert(moment));
  }

  /**
   * Runs some code after the screen has been drawn, if this drawing is on it. A view may be drawn
   * on trial first, as {@link View#large} does, so this is the place to change its state.
   *
   * @since 0.4.0
   */
  public void whenShown(Runnable change) {
    effects.add(requireNonNull(change, "change"));
  }

  /**
   * Notes that what a key would act on has been replaced, and not by a key: a selected line has
   * gone, for instance. Keys that were pressed before this drawing shows then reach no view.
   *
   * @since 0.4.0
   */
  public void noteReplaced() {
    whenShown(context::noteReplaced);
  }

  /**
   * Draws another view on the whole of this area. If that throws, it shows a mark.
   *
   * @since 0.3.0
   */
  public void show(View view) {
    show(view, 0, 0, width, height);
  }

  /**
   * Draws another view in some cells of this area.
   *
   * @throws IllegalArgumentException if the region is not wholly inside
   */
  public void show(View view, Region region) {
    if (region.column() < 0
        || region.row() < 0
        || region.column() > columns() - region.columns()
        || region.row() > rows() - region.rows()) {
      throw new IllegalArgumentException(
          "%s is not inside the area's %dx%d cells".formatted(region, columns(), rows()));
    }
    int cell = geometry().cellWidth();
    show(
        view,
        region.column() * cell,
        region.row() * Glyph.HEIGHT,
        region.columns() * cell,
        region.rows() * Glyph.HEIGHT);
  }

  /**
   * Draws another view in a rectangle of dots. What lies outside this area is cut off, and an empty
   * rectangle shows nothing. A character module rounds each figure down to whole cells.
   *
   * @throws IllegalArgumentException if a side is longer than 8192 dots
   * @since 0.3.0
   */
  public void show(View view, int x, int y, int width, int height) {
    int across = isGraphic() ? width : width - width % geometry().cellWidth();
    int down = isGraphic() ? height : height - height % Glyph.HEIGHT;
    if (across > 0 && down > 0 && !context.tree.isStopped()) {
      shown.add(requireNonNull(view, "view"));
      paste(drawn(view, across, down), x, y);
    }
  }

  /**
   * Writes one line in the theme's letters, with its corner at a dot. It is {@link
   * Theme#lineHeight} high.
   *
   * @since 0.3.0
   */
  public void write(CharSequence line, int x, int y) {
    Typesetter.of(theme).line(this, line, x, y);
  }

  /**
   * Writes text over the whole area, in the theme's letters and alignment, and notes if it is cut
   * off.
   *
   * @since 0.3.0
   */
  public void write(CharSequence text, Overflow overflow) {
    cut |= !Typesetter.of(theme).block(this, text, overflow, offGrid);
  }

  /**
   * Sets, clears or inverts a rectangle of dots.
   *
   * @since 0.3.0
   */
  public void fill(int x, int y, int width, int height, Ink ink) {
    requireNonNull(ink, "ink");
    drewDots = true;
    int across = (int) Math.min(width, (long) this.width - x);
    int down = (int) Math.min(height, (long) this.height - y);
    sheet.edit().cells().fill(x, y, across, down, ink);
  }

  /**
   * Notes that some text did not fit, so that {@link View#large} tries a smaller size.
   *
   * @since 0.3.0
   */
  public void noteCut() {
    cut = true;
  }

  /**
   * Returns whether some text did not fit, here or in a view that was shown here.
   *
   * @since 0.3.0
   */
  public boolean isCut() {
    return cut;
  }

  /**
   * Logs a failure that the view has caught and goes on from, as if it had thrown it.
   *
   * @since 0.3.0
   */
  public void report(Throwable failure) {
    context.failures.report("a view", failure);
  }

  /**
   * Returns a blank area like this one, off the screen. Draw it here now, or keep it to draw again.
   *
   * @since 0.3.0
   */
  public Area blank() {
    Area other = blank(width, height, reusable);
    other.shown = shown;
    other.originsEffects = effects;
    return other;
  }

  /**
   * Returns a blank area of another size, off the screen, from which to take the {@link #dots}.
   *
   * @since 0.3.0
   */
  public Area blank(Geometry size) {
    Area other =
        new Area(
            context,
            size.width(),
            size.height(),
            size.cellWidth(),
            theme.beside(theme, size.cellWidth()),
            reusable);
    other.shown = shown;
    other.originsEffects = effects;
    other.offGrid = true;
    return other;
  }

  /**
   * Copies what is drawn on another area, with its corner at a dot.
   *
   * @since 0.3.0
   */
  public void draw(Area part, int x, int y) {
    drewDots |= part.drewDots;
    paste(part, x, y);
  }

  /**
   * Returns a copy of all that is drawn here, text too, as dots.
   *
   * @since 0.3.0
   */
  public Bitmap dots() {
    if (originsEffects != null) {
      addAll(effects, originsEffects);
      effects.clear();
    }
    return sheet.dots();
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public boolean hasBrightDots() {
    return context.screen.hasBrightDots();
  }

  @Override
  public Geometry geometry() {
    return sheet.geometry();
  }

  @Override
  public int glyphCapacity() {
    return context.screen.glyphCapacity();
  }

  @Override
  public boolean isGraphic() {
    return context.screen.isGraphic();
  }

  @Override
  public void frame(Consumer<? super Canvas> body) {
    sheet.edit().allOrNone(() -> body.accept(this));
  }

  @Override
  public void clear() {
    if (reusable) {
      sheet.begin();
    } else {
      sheet.edit().clear();
    }
    effects.clear();
    partsShown = 0;
    cut = false;
    drewDots = false;
  }

  @Override
  public void moveTo(int column, int row) {
    sheet.edit().moveTo(column, row);
  }

  @Override
  public int column() {
    return sheet.edit().column();
  }

  @Override
  public int row() {
    return sheet.edit().row();
  }

  @Override
  public void print(CharSequence text) {
    sheet.edit().print(text);
  }

  @Override
  public void print(Glyph glyph) {
    sheet.edit().print(glyph);
  }

  @Override
  public void put(int column, int row, CharSequence text) {
    sheet.edit().put(column, row, CellText.joined(text));
  }

  @Override
  public void put(int column, int row, Glyph glyph) {
    sheet.edit().put(column, row, glyph);
  }

  @Override
  public void draw(Bitmap bitmap, int x, int y, Ink ink) {
    drewDots = true;
    sheet.edit().draw(bitmap, x, y, requireNonNull(ink, "ink"));
  }

  /**
   * Shows the module's cursor in the cell that {@link #print} would fill next. A screen has one, so
   * the last drawn wins.
   */
  @Override
  public void setCursor(Cursor cursor) {
    caret =
        requireNonNull(cursor, "cursor") == Cursor.HIDDEN
            ? null
            : new Caret(cursor, column(), row());
  }

  @Override
  public void setWrap(Wrap wrap) {
    sheet.edit().setWrap(requireNonNull(wrap, "wrap"));
  }

  @Override
  public void setStyle(Style style) {
    sheet.edit().setStyle(requireNonNull(style, "style"));
  }

  /** Returns what draws the whole screens of a context. */
  static Picture.Painter painter(DrawingContext context, Theme theme) {
    Canvas glass = context.screen;
    Area screen =
        new Area(context, glass.width(), glass.height(), glass.geometry().cellWidth(), theme, true);
    return view -> {
      screen.begin(theme);
      view.draw(screen);
      for (int i = 0; i < screen.effects.size() && !context.tree.isStopped(); i++) {
        context.failures.guard("a view", screen.effects.get(i));
      }
      return new Picture(screen.sheet, screen.caret);
    };
  }

  Cells cells() {
    return sheet.cells();
  }

  private void begin(Theme theme) {
    clear();
    shown.clear();
    caret = null;
    this.theme = theme;
  }

  /** Returns an area on which a view has drawn, or which has a mark if it threw. */
  private Area drawn(View view, int width, int height) {
    Area part =
        partFor(
            view,
            Range.checked("a view's width", width, 1, MOST_DOTS),
            Range.checked("a view's height", height, 1, MOST_DOTS));
    try {
      view.draw(part);
      if (part.drewDots && !isGraphic()) {
        part.sheet.requireSlotsForDots(glyphCapacity());
      }
      return part;
    } catch (Throwable e) {
      report(e);
      Area marked = blank(width, height, false);
      String mark = "! " + theme.word("error");
      marked.write(theme.width(mark) > width ? "!" : mark, 0, 0);
      addAll(part.effects, marked.effects);
      return marked;
    } finally {
      context.tree.noteShown(view, part.shown);
    }
  }

  /** Returns a blank area for a view, which if possible is the one that it had last time. */
  @SuppressWarnings("ReferenceEquality") // An equal view may be another.
  private Area partFor(View view, int width, int height) {
    Area old = partsShown < parts.size() ? parts.get(partsShown) : null;
    Area part = old;
    if (part != null
        && part.reusable
        && part.view == view
        && part.width == width
        && part.height == height) {
      part.begin(theme);
    } else {
      part = blank(width, height, isBuiltIn(view));
      part.view = view;
      if (old == null) {
        parts.add(part);
      } else {
        parts.set(partsShown, part);
        if (!old.reusable) {
          // It has copied its parts, so they can serve its successor.
          part.parts = old.parts;
          old.parts = new ArrayList<>(0);
          old.partsShown = 0;
        }
      }
    }
    partsShown++;
    return part;
  }

  /** A wrapper may pass its area on. */
  private static boolean isBuiltIn(View view) {
    return (view instanceof Menu || view.getClass().getPackageName().startsWith("io.lcdkit.ui."))
        && !(view instanceof Wrapper wrapper && !isBuiltIn(wrapper.children().get(0)));
  }

  private Area blank(int width, int height, boolean reusable) {
    Area other = new Area(context, width, height, geometry().cellWidth(), theme, reusable);
    other.offGrid = offGrid;
    return other;
  }

  private void paste(Area part, int x, int y) {
    cut |= part.cut;
    addAll(part.effects, effects);
    if (part.caret != null) {
      Caret moved =
          part.caret.movedBy(
              Math.floorDiv(x, geometry().cellWidth()), Math.floorDiv(y, Glyph.HEIGHT));
      caret = moved.isOn(this) ? moved : caret;
    }
    if (reusable) {
      sheet.list(part.sheet, x, y);
    } else {
      sheet.paste(part.sheet, x, y);
    }
  }

  /** Unlike the list's own method, this allocates nothing. */
  private static void addAll(List<Runnable> from, List<Runnable> to) {
    for (int i = 0, count = from.size(); i < count; i++) {
      to.add(from.get(i));
    }
  }
}
