package io.lcdkit;

import static java.util.Objects.requireNonNull;

import io.lcdkit.engine.Engine;
import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Level;
import io.lcdkit.engine.compose.RunningText;
import io.lcdkit.engine.compose.ScreenState;
import io.lcdkit.engine.plan.Planner;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Key;
import io.lcdkit.port.ModuleState;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Panel.Feature;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The engine behind the {@link Display} interface, of which it then need know nothing. */
final class EngineDisplay implements Display {
  private final AtomicLong switchings = new AtomicLong();
  private final AtomicLong lightSettings = new AtomicLong();
  private final Engine engine;
  private final Planner module;
  private final ScreenState draft;

  EngineDisplay(Engine engine) {
    this.engine = engine;
    this.module = engine.planner();
    this.draft = engine.draft();
  }

  @Override
  public Geometry geometry() {
    return module.geometry();
  }

  @Override
  public int glyphCapacity() {
    return module.glyphCapacity();
  }

  @Override
  public boolean isGraphic() {
    return module.has(Feature.DOTS);
  }

  @Override
  public boolean hasBrightDots() {
    return module.has(Feature.BRIGHT_DOTS);
  }

  @Override
  public Clock clock() {
    return engine.clock();
  }

  @Override
  public void frame(Consumer<? super Canvas> body) {
    engine.frame(() -> body.accept(this));
  }

  @Override
  public void clear() {
    engine.edit(draft::clear);
  }

  @Override
  public void moveTo(int column, int row) {
    engine.edit(() -> draft.moveTo(column, row));
  }

  @Override
  public int column() {
    return engine.read(ScreenState::column);
  }

  @Override
  public int row() {
    return engine.read(ScreenState::row);
  }

  @Override
  public void print(CharSequence text) {
    engine.edit(() -> draft.print(text));
  }

  @Override
  public void print(Glyph glyph) {
    engine.edit(() -> draft.print(glyph));
  }

  @Override
  public void put(int column, int row, CharSequence text) {
    engine.edit(() -> draft.put(column, row, CellText.joined(text)));
  }

  @Override
  public void put(int column, int row, Glyph glyph) {
    engine.edit(() -> draft.put(column, row, glyph));
  }

  @Override
  public void draw(Bitmap bitmap, int x, int y, Ink ink) {
    requireNonNull(ink, "ink");
    engine.edit(() -> draft.draw(bitmap, x, y, ink));
  }

  @Override
  public void setCursor(Cursor cursor) {
    engine.edit(() -> draft.setCursor(requireNonNull(cursor, "cursor")));
  }

  @Override
  public void setWrap(Wrap wrap) {
    engine.edit(() -> draft.setWrap(requireNonNull(wrap, "wrap")));
  }

  @Override
  public void setStyle(Style style) {
    engine.edit(() -> draft.setStyle(requireNonNull(style, "style")));
  }

  @Override
  public void turnOn() {
    switchings.incrementAndGet();
    engine.edit(() -> draft.setOn(true));
  }

  @Override
  public void turnOff() {
    switchings.incrementAndGet();
    engine.edit(() -> draft.setOn(false));
  }

  @Override
  public long timesSwitched() {
    return switchings.get();
  }

  @Override
  public boolean isOn() {
    return engine.read(ScreenState::isOn);
  }

  @Override
  public Optional<Backlight> backlight() {
    Backlight backlight =
        new Backlight() {
          @Override
          public void set(double level) {
            Level checked = Level.of("backlight", level);
            lightSettings.incrementAndGet();
            engine.edit(() -> draft.setBacklight(checked));
          }

          @Override
          public long timesSet() {
            return lightSettings.get();
          }

          @Override
          public double level() {
            return engine.read(ScreenState::backlight).value();
          }
        };
    return module.has(Feature.BACKLIGHT) ? Optional.of(backlight) : Optional.empty();
  }

  @Override
  public Optional<BacklightColor> color() {
    BacklightColor color =
        new BacklightColor() {
          @Override
          public void set(int rgb) {
            engine.edit(() -> draft.setColor(rgb));
          }

          @Override
          public int rgb() {
            return engine.read(ScreenState::color);
          }
        };
    return module.has(Feature.COLOR) ? Optional.of(color) : Optional.empty();
  }

  @Override
  public Optional<Contrast> contrast() {
    Contrast contrast =
        new Contrast() {
          @Override
          public void set(double level) {
            engine.edit(() -> draft.setContrast(Level.of("contrast", level)));
          }

          @Override
          public double level() {
            return engine.read(ScreenState::contrast).value();
          }
        };
    return module.has(Feature.CONTRAST) ? Optional.of(contrast) : Optional.empty();
  }

  @Override
  public Ticker animate(Duration period, Consumer<? super Canvas> frame) {
    Runnable tick = () -> frame(frame);
    return frame instanceof RunningText text
        ? engine.repeat(period, tick, text)
        : engine.repeat(period, tick);
  }

  @Override
  public void refresh() {
    engine.restart(Controller.Start.REFRESH);
  }

  @Override
  public void flush() {
    engine.flush();
  }

  @Override
  public ModuleState state() {
    return engine.state().state();
  }

  @Override
  public void onStateChange(Consumer<? super ModuleState> listener) {
    engine.state().listen(requireNonNull(listener, "listener"));
  }

  @Override
  public void onKey(Consumer<? super Key> listener) {
    engine.keys().add(requireNonNull(listener, "listener"));
  }

  @Override
  public void onClose(Runnable task) {
    engine.onClose(requireNonNull(task, "task"));
  }

  @Override
  public void removeListener(Object listener) {
    engine.removeListener(requireNonNull(listener, "listener"));
  }

  @Override
  public void close() {
    engine.close();
  }
}
