package io.lcdkit.ui.loop;

import io.lcdkit.engine.compose.Cells;
import io.lcdkit.engine.compose.ScreenState;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn on an area. While it is given only other sheets, it just lists them. If the next
 * drawing lists the same ones, unchanged, then it is unchanged too and no dot is touched.
 */
public final class Sheet {
  /** Another sheet, as it was when it was put at a place. */
  private static final class Piece {
    Sheet sheet;
    int version;
    int x;
    int y;

    Piece(Sheet sheet) {
      this.sheet = sheet;
      this.version = sheet.version - 1;
    }
  }

  /** It has at least one cell, even where the sheet is smaller. */
  private final Geometry geometry;

  private final int width;
  private final int height;
  private final boolean graphic;
  private final List<Piece> pieces = new ArrayList<>(0);
  private int listed;
  private @Nullable ScreenState picture;

  /** Whether the picture has been drawn on, and is no longer just the pieces. */
  private boolean drawnOn;

  private boolean stale;
  private int version;
  private int checkedVersion = -1;

  public Sheet(int width, int height, int cellWidth, boolean graphic) {
    this.geometry =
        new Geometry(Math.max(width, cellWidth), Math.max(height, Glyph.HEIGHT), cellWidth);
    this.width = width;
    this.height = height;
    this.graphic = graphic;
  }

  public Geometry geometry() {
    return geometry;
  }

  /** Makes this blank, for the next drawing. */
  public void begin() {
    listed = 0;
    if (drawnOn) {
      drawnOn = false;
      pieces.clear();
      change();
    }
  }

  /** Returns a number that changes when what is drawn here may have. */
  public int version() {
    while (pieces.size() > listed) {
      pieces.remove(pieces.size() - 1);
      change();
    }
    return version;
  }

  /** Puts another sheet here, which must stay as it is until the screen has been drawn. */
  public void list(Sheet part, int x, int y) {
    if (drawnOn) {
      paste(part, x, y);
      return;
    }
    if (listed == pieces.size()) {
      pieces.add(new Piece(part));
    }
    Piece piece = pieces.get(listed++);
    if (piece.version != part.version()
        || !piece.sheet.equals(part)
        || piece.x != x
        || piece.y != y) {
      piece.sheet = part;
      piece.version = part.version;
      piece.x = x;
      piece.y = y;
      change();
    }
  }

  /** Copies another sheet here at once. */
  public void paste(Sheet part, int x, int y) {
    part.copyTo(edit(), this, x, y);
  }

  /** Returns the picture, to draw on. */
  public ScreenState edit() {
    ScreenState now = own();
    drawnOn = true;
    version++;
    return now;
  }

  /** Returns the cells, to read. A sheet that is only another has none of its own. */
  public Cells cells() {
    Sheet source = this;
    while (source.isOnlyAnother()) {
      source = source.pieces.get(0).sheet;
    }
    return (source.stale || source.picture == null ? source.own() : source.picture).cells();
  }

  /** Returns a copy of all that is drawn, text too, as dots. */
  public Bitmap dots() {
    Cells cells = cells();
    Bitmap dots = cells.dots().crop(0, 0, width, height);
    cells.drawText(dots);
    return dots;
  }

  /** Throws if the dots would take more glyph slots than a character module has. */
  public void requireSlotsForDots(int slots) {
    if (checkedVersion != version()) {
      cells().requireSlotsForDots(slots);
      checkedVersion = version;
    }
  }

  private boolean isOnlyAnother() {
    version();
    if (drawnOn || listed != 1) {
      return false;
    }
    Piece only = pieces.get(0);
    return only.x == 0
        && only.y == 0
        && only.sheet.width == width
        && only.sheet.height == height
        && only.sheet.geometry.cellWidth() == geometry.cellWidth();
  }

  private void change() {
    stale = true;
    version++;
  }

  private ScreenState own() {
    version();
    if (picture == null) {
      picture = new ScreenState(geometry, graphic);
      stale = true;
    }
    if (stale) {
      stale = false;
      picture.clear();
      picture.setStyle(Style.NORMAL);
      picture.setWrap(Wrap.CLIP);
      for (int i = 0; i < listed; i++) {
        Piece piece = pieces.get(i);
        piece.sheet.copyTo(picture, this, piece.x, piece.y);
      }
    }
    return picture;
  }

  /** Text stays text where this lies on whole cells, so that the chip's own letters can show it. */
  private void copyTo(ScreenState target, Sheet whole, int x, int y) {
    int cell = whole.geometry.cellWidth();
    Cells cells = cells();
    boolean hasCells = width >= geometry.cellWidth() && height >= Glyph.HEIGHT;
    boolean onCells =
        hasCells
            && x % cell == 0
            && y % Glyph.HEIGHT == 0
            && geometry.cellWidth() == cell
            && (width % cell == 0 || x + width == whole.width)
            && (height % Glyph.HEIGHT == 0 || y + height == whole.height);
    if (onCells || !graphic) {
      target.cells().paste(cells, Math.floorDiv(x, cell), Math.floorDiv(y, Glyph.HEIGHT));
    } else {
      target.draw(hasCells && !cells.hasText() ? cells.dots() : dots(), x, y, Ink.COPY);
    }
  }
}
