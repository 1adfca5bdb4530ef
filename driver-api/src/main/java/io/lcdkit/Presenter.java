package io.lcdkit;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.Panel.Feature;
import io.lcdkit.text.Cursor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows scenes on a controller, and restarts it after a failure. */
final class Presenter {
  private static final int LETTER_WIDTH = 5;

  private final Controller controller;
  private final Rotation rotation;
  private final Panel panel;
  private final Lettering lettering;
  private final @Nullable TextLayer text;
  private final View view;
  private boolean inStep;
  private boolean blockShowing;

  /** Whether the text layer already has the plan for the next scene shown. */
  private boolean planned;

  Presenter(Controller controller, Rotation rotation) {
    this.controller = controller;
    this.rotation = rotation;
    this.panel = turned(controller.panel(), rotation);
    this.lettering = new Lettering(panel);
    this.text = panel.rom().isEmpty() ? null : new TextLayer(panel, panel.rom().get(), lettering);
    this.view = new View(newScene());
  }

  /** Returns the panel as the application sees it. */
  Panel panel() {
    return panel;
  }

  Scene newScene() {
    return new Scene(new Page(panel, lettering));
  }

  /** Throws if the module cannot show the scene. Otherwise it must be the next one shown. */
  void requireFit(Scene scene) {
    if (text != null) {
      text.plan(scene.page);
      planned = true;
    }
  }

  void restart(Start reason) {
    Start needed = inStep || reason == Start.OPEN ? reason : Start.RECOVERY;
    inStep = false;
    controller.start(needed);
    inStep = true;
  }

  void show(Scene scene) {
    if (!planned) {
      requireFit(scene);
    }
    planned = false;
    blockShowing &= mustBlink(scene);
    if (!inStep) {
      restart(Start.RECOVERY);
    }
    inStep = false;
    view.update(scene);
    if (text != null) {
      if (text.vacate()) {
        controller.show(view);
      }
      text.apply();
    }
    controller.show(view);
    inStep = true;
  }

  /** Returns whether the scene has a cursor that the chip cannot blink by itself. */
  boolean mustBlink(Scene scene) {
    return text == null && scene.cursor == Cursor.BLINKING_BLOCK && scene.on;
  }

  void blink(Scene scene) {
    blockShowing = !blockShowing;
    show(scene);
  }

  /** Leaves the picture without a frozen block, and the chip idle. A failed port is left alone. */
  void finish(Scene scene) {
    if (inStep) {
      if (blockShowing) {
        blink(scene);
      }
      controller.settle();
    }
  }

  /** A text layer cannot turn, so a turned screen is drawn entirely in dots. */
  private static Panel turned(Panel panel, Rotation rotation) {
    if (rotation == Rotation.NONE) {
      return panel;
    }
    if (!panel.has(Feature.DOTS)) {
      throw new IllegalArgumentException("a character module cannot be rotated");
    }
    Geometry glass = panel.geometry();
    Geometry geometry =
        rotation.swapsSides()
            ? new Geometry(
                /* width= */ glass.height(), /* height= */ glass.width(), glass.cellWidth())
            : glass;
    return new Panel(geometry, Optional.empty(), 0, panel.features());
  }

  /** A scene as the controller sees it. */
  private final class View implements Frame {
    /** What fills the unused text layer of a turned screen. */
    private final int blankCode =
        controller.panel().rom().map(rom -> rom.codes().get((int) ' ')).orElse(0);

    private final Bitmap withCursor;
    private Scene scene;
    private Bitmap dots;

    View(Scene blank) {
      this.scene = blank;
      this.withCursor = blank.page.dots();
      this.dots = withCursor;
    }

    void update(Scene scene) {
      this.scene = scene;
      dots = scene.page.dots();
      if (text == null && (scene.cursor == Cursor.UNDERLINE || blockShowing)) {
        int right = (cursorColumn() + 1) * panel.geometry().cellWidth();
        int width = blockShowing ? panel.geometry().cellWidth() : LETTER_WIDTH;
        int height = blockShowing ? Glyph.HEIGHT : 1;
        int bottom = (cursorRow() + 1) * Glyph.HEIGHT;
        withCursor.draw(dots, 0, 0, Ink.COPY);
        withCursor.fillRectangle(right - width, bottom - height, width, height, Ink.SET);
        dots = withCursor;
      }
      if (rotation != Rotation.NONE) {
        dots = dots.rotated(rotation);
      }
    }

    @Override
    public int character(int column, int row) {
      return text == null ? blankCode : text.code(row * scene.page.columns + column);
    }

    @Override
    public int glyphCount() {
      return text == null ? 0 : text.slots().count();
    }

    @Override
    public Glyph glyph(int slot) {
      return requireNonNull(text, "this panel has no glyph slots").slots().glyph(slot);
    }

    @Override
    public Bitmap dots() {
      return dots;
    }

    @Override
    public Cursor cursor() {
      return text == null ? Cursor.HIDDEN : scene.cursor;
    }

    @Override
    public int cursorColumn() {
      return scene.typist.cursorColumn();
    }

    @Override
    public int cursorRow() {
      return scene.typist.cursorRow();
    }

    @Override
    public boolean isOn() {
      return scene.on;
    }

    @Override
    public double backlight() {
      return scene.backlight;
    }

    @Override
    public double contrast() {
      return scene.contrast;
    }
  }
}
