package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Canvas;
import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Cells;
import io.lcdkit.engine.compose.Picture;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Region;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A view's own part of the screen, with its first cell at column 0, row 0. It starts blank, and
 * cuts off text that does not fit. Nothing drawn here is sent until the whole screen has been
 * drawn.
 */
public final class Area implements Canvas {
  private static final long SHORTEST_WAIT_NANOS = 20_000_000;

  private final Pass pass;
  private final Picture picture;
  private @Nullable Align align;
  private boolean overflowed;

  /** Whether all here will become dots, so that text need not keep to the cells. */
  private boolean flattened;

  Area(Pass pass, Geometry size, @Nullable Align align) {
    this.pass = pass;
    this.picture = new Picture(size, pass.graphic);
    this.align = align;
    picture.setWrap(Wrap.CLIP);
  }

  /** Returns the time since the {@link Ui} started. It stands still while a screen is drawn. */
  public Duration time() {
    return Duration.ofNanos(pass.nanos);
  }

  /** Asks to be drawn again within a time, down to 20 ms. Otherwise that is within 250 ms. */
  public void redrawIn(Duration time) {
    pass.againAt(
        pass.nanos
            + Math.max(
                SHORTEST_WAIT_NANOS,
                Math.min(Long.MAX_VALUE / 2, TimeUnit.NANOSECONDS.convert(time))));
  }

  /**
   * Draws another view in a part of this area.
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
    int width = geometry().cellWidth();
    paste(
        drawn(view, new Geometry(region.columns() * width, region.rows() * Glyph.HEIGHT, width)),
        region.column(),
        region.row());
  }

  @Override
  public Geometry geometry() {
    return cells().geometry();
  }

  @Override
  public int glyphCapacity() {
    return pass.glyphCapacity;
  }

  @Override
  public boolean isGraphic() {
    return pass.graphic;
  }

  @Override
  public void frame(Consumer<? super Canvas> body) {
    picture.allOrNone(() -> body.accept(this));
  }

  @Override
  public void clear() {
    picture.clear();
  }

  @Override
  public void moveTo(int column, int row) {
    picture.moveTo(column, row);
  }

  @Override
  public int column() {
    return picture.column();
  }

  @Override
  public int row() {
    return picture.row();
  }

  @Override
  public void print(CharSequence text) {
    picture.print(text);
  }

  @Override
  public void print(Glyph glyph) {
    picture.print(glyph);
  }

  @Override
  public void put(int column, int row, CharSequence text) {
    picture.put(column, row, CellText.joined(text));
  }

  @Override
  public void put(int column, int row, Glyph glyph) {
    picture.put(column, row, glyph);
  }

  @Override
  public void draw(Bitmap bitmap, int x, int y, Ink ink) {
    picture.draw(bitmap, x, y, requireNonNull(ink, "ink"));
  }

  /** Refuses any cursor but a hidden one: a view draws its own marks. */
  @Override
  public void setCursor(Cursor cursor) {
    if (cursor != Cursor.HIDDEN) {
      throw new IllegalArgumentException("a view cannot show the module's cursor");
    }
  }

  @Override
  public void setWrap(Wrap wrap) {
    picture.setWrap(requireNonNull(wrap, "wrap"));
  }

  @Override
  public void setStyle(Style style) {
    picture.setStyle(requireNonNull(style, "style"));
  }

  /** Returns a new area on which a view has drawn, or which has a mark if it threw. */
  Area drawn(View view, Geometry size) {
    Area part = blank(size);
    try {
      view.draw(part);
      return part;
    } catch (Throwable e) {
      pass.failures.report("a view", e);
      Area marked = blank(size);
      marked.put(0, 0, size.columns() < 7 ? "!" : "! error");
      return marked;
    }
  }

  /** Returns another area like this one, on which nothing is drawn. */
  Area blank() {
    return blank(geometry());
  }

  private Area blank(Geometry size) {
    Area other = new Area(pass, size, align);
    other.flattened = flattened;
    return other;
  }

  boolean isFlattened() {
    return flattened;
  }

  void flatten() {
    flattened = true;
  }

  void paste(Area part, int column, int row) {
    overflowed |= part.overflowed;
    cells().paste(part.cells(), column, row);
  }

  Pass pass() {
    return pass;
  }

  Cells cells() {
    return picture.cells();
  }

  Align alignOr(Align usual) {
    return align == null ? usual : align;
  }

  void setAlign(Align align) {
    this.align = align;
  }

  /** Returns whether some text had to be cut off. */
  boolean hasOverflowed() {
    return overflowed;
  }

  void noteOverflow() {
    overflowed = true;
  }
}
