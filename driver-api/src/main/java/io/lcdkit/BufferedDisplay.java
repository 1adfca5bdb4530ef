package io.lcdkit;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.Panel.Feature;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import io.lcdkit.unicode.Lines;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes each call a transaction on a draft scene, and has the presenter show what commits. */
final class BufferedDisplay implements Display {
  private static final Duration BLINK = Duration.ofMillis(400);

  private final ReentrantLock lock = new ReentrantLock();
  private final Panel panel;
  private final Clock clock;
  private final Presenter presenter;
  private final Runnable closePort;
  private final Scene committed;
  private final Scene draft;
  private final Set<Ticker> tickers = new HashSet<>();
  private boolean editing;
  private boolean closed;
  private @Nullable Ticker blinking;

  private BufferedDisplay(Controller controller, Rotation rotation, Runnable closePort) {
    this.presenter = new Presenter(controller, rotation);
    this.panel = presenter.panel();
    this.clock = controller.clock();
    this.closePort = closePort;
    this.committed = presenter.newScene();
    this.draft = presenter.newScene();
  }

  /** Starts the chip and shows a blank screen. A zero period means no periodic refresh. */
  static Display open(
      Controller controller, Rotation rotation, Duration refresh, Runnable closePort) {
    BufferedDisplay display = new BufferedDisplay(controller, rotation, closePort);
    display.restart(Start.OPEN);
    if (!refresh.isZero()) {
      display.repeat(refresh, () -> display.restart(Start.PERIODIC));
    }
    return display;
  }

  @Override
  public Geometry geometry() {
    return panel.geometry();
  }

  @Override
  public int glyphCapacity() {
    return panel.rom().isPresent() ? panel.glyphCapacity() : columns() * rows();
  }

  @Override
  public boolean isGraphic() {
    return panel.has(Feature.DOTS);
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void frame(Consumer<? super Canvas> body) {
    boolean inner = lock.isHeldByCurrentThread() && editing;
    edit(inner ? () -> runInnerFrame(body) : () -> body.accept(this));
  }

  @Override
  public void clear() {
    edit(draft.typist::clear);
  }

  @Override
  public void moveTo(int column, int row) {
    edit(() -> draft.typist.moveTo(column, row));
  }

  @Override
  public int column() {
    return read(draft.typist::cursorColumn);
  }

  @Override
  public int row() {
    return read(draft.typist::cursorRow);
  }

  @Override
  public void print(CharSequence text) {
    edit(() -> draft.typist.print(text));
  }

  @Override
  public void print(Glyph glyph) {
    edit(() -> draft.typist.print(glyph));
  }

  @Override
  public void put(int column, int row, CharSequence text) {
    edit(() -> draft.page.put(column, row, Lines.joined(text)));
  }

  @Override
  public void put(int column, int row, Glyph glyph) {
    edit(() -> draft.page.put(column, row, draft.page.fitted(glyph)));
  }

  @Override
  public void draw(Bitmap bitmap, int x, int y, Ink ink) {
    requireNonNull(ink, "ink");
    edit(() -> draft.page.draw(bitmap, x, y, ink));
  }

  @Override
  public void setCursor(Cursor cursor) {
    edit(() -> draft.cursor = requireNonNull(cursor, "cursor"));
  }

  @Override
  public void setWrap(Wrap wrap) {
    edit(() -> draft.typist.setWrap(requireNonNull(wrap, "wrap")));
  }

  @Override
  public void setStyle(Style style) {
    edit(() -> draft.page.setStyle(requireNonNull(style, "style")));
  }

  @Override
  public void turnOn() {
    edit(() -> draft.on = true);
  }

  @Override
  public void turnOff() {
    edit(() -> draft.on = false);
  }

  @Override
  public Optional<Backlight> backlight() {
    Backlight backlight = level -> edit(() -> draft.backlight = checked("backlight", level));
    return panel.has(Feature.BACKLIGHT) ? Optional.of(backlight) : Optional.empty();
  }

  @Override
  public Optional<Contrast> contrast() {
    Contrast contrast = level -> edit(() -> draft.contrast = checked("contrast", level));
    return panel.has(Feature.CONTRAST) ? Optional.of(contrast) : Optional.empty();
  }

  @Override
  public Ticker animate(Duration period, Consumer<? super Canvas> frame) {
    return repeat(period, () -> frame(frame));
  }

  @Override
  public void refresh() {
    locked(
        () -> {
          requireOpen();
          restart(Start.REFRESH);
        });
  }

  @Override
  public void close() {
    locked(
        () -> {
          if (!closed) {
            closed = true;
            List.copyOf(tickers).forEach(Ticker::close);
            try {
              presenter.finish(committed);
            } finally {
              closePort.run();
            }
          }
        });
  }

  /** Applies a change to the draft. Only the outermost edit commits and sends. */
  private void edit(Runnable change) {
    lock.lock();
    try {
      requireOpen();
      if (editing) {
        change.run();
        return;
      }
      stage(change);
      committed.copyFrom(draft);
      keepBlinking();
      presenter.show(committed);
    } finally {
      lock.unlock();
    }
  }

  /** Leaves the draft changed and known to fit the module, or else as it was. */
  private void stage(Runnable change) {
    boolean accepted = false;
    editing = true;
    try {
      change.run();
      requireOpen();
      presenter.requireFit(draft);
      accepted = true;
    } finally {
      editing = false;
      if (!accepted) {
        draft.copyFrom(committed);
      }
    }
  }

  /** An inner frame needs its own way back, since the outer body may catch what it throws. */
  private void runInnerFrame(Consumer<? super Canvas> body) {
    Scene before = presenter.newScene();
    before.copyFrom(draft);
    try {
      body.accept(this);
    } catch (RuntimeException | Error e) {
      draft.copyFrom(before);
      throw e;
    }
  }

  private void restart(Start reason) {
    presenter.restart(reason);
    presenter.show(committed);
  }

  private void keepBlinking() {
    boolean needed = presenter.mustBlink(committed);
    if (needed && blinking == null) {
      blinking = repeat(BLINK, () -> presenter.blink(committed));
    } else if (!needed && blinking != null) {
      blinking.close();
      blinking = null;
    }
  }

  /** Runs a task under the lock. Once the result or the display is closed, it never runs again. */
  private Ticker repeat(Duration period, Runnable task) {
    return read(
        () -> {
          requireOpen();
          return new Repeat(period, task);
        });
  }

  private void locked(Runnable action) {
    lock.lock();
    try {
      action.run();
    } finally {
      lock.unlock();
    }
  }

  private <T> T read(Supplier<T> value) {
    lock.lock();
    try {
      return value.get();
    } finally {
      lock.unlock();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
  }

  private static double checked(String name, double level) {
    if (level >= 0 && level <= 1) {
      return level;
    }
    throw new IllegalArgumentException("a %s level is from 0 to 1, not %s".formatted(name, level));
  }

  private final class Repeat implements Ticker {
    private final Ticker ticker;

    Repeat(Duration period, Runnable task) {
      ticker =
          clock.every(
              period,
              () ->
                  locked(
                      () -> {
                        if (tickers.contains(this)) {
                          task.run();
                        }
                      }));
      tickers.add(this);
    }

    @Override
    public void close() {
      ticker.close();
      locked(() -> tickers.remove(this));
    }
  }
}
