package io.lcdkit.mock;

import static java.util.stream.Collectors.joining;

import io.lcdkit.Backlight;
import io.lcdkit.BacklightColor;
import io.lcdkit.Canvas;
import io.lcdkit.Contrast;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.keys.Legend;
import io.lcdkit.mock.chip.Violation;
import io.lcdkit.mock.screen.Screen;
import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.EncoderListener;
import io.lcdkit.port.Key;
import io.lcdkit.port.ModuleState;
import io.lcdkit.port.Port;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import io.lcdkit.text.Wrap;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * A display for tests: the real driver, running against emulated chips on a virtual clock. A call
 * that breaks one of the datasheet's rules throws {@link AssertionError}.
 *
 * <pre>{@code
 * try (MockDisplay lcd = MockDisplay.of("nhd-12232dz")) {
 *   new StatusPage(lcd).show();
 *   assertThat(lcd).shows("Boiler 61.5°C");
 * }
 * }</pre>
 */
public final class MockDisplay implements Display {
  private static final int LONGEST_RECORDED_TEXT = 200;

  private final Emulator emulator;
  private final Display display;
  private final List<Consumer<? super Key>> keyListeners = new CopyOnWriteArrayList<>();
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final Queue<AssertionError> failedAssertions = new ConcurrentLinkedQueue<>();
  private boolean strict = true;
  private long violationsSeen;
  private int depth;

  private MockDisplay(Emulator emulator, Display display) {
    this.emulator = emulator;
    this.display = display;
  }

  /** Opens a model, or a whole production spec with its wiring, on a new emulator. */
  public static MockDisplay of(String spec) {
    return on(Emulator.of(spec));
  }

  /** Opens a display on an emulator that the test has prepared. */
  public static MockDisplay on(Emulator emulator) {
    MockDisplay mock = new MockDisplay(emulator, emulator.open());
    mock.afterUpdate();
    return mock;
  }

  /**
   * Opens the real module that a spec describes, and records it: {@link #screen} and {@link
   * #history} show what was sent. Time is real, and violations are recorded but not thrown.
   */
  public static MockDisplay recording(String spec) {
    Emulator emulator = Emulator.of(spec);
    Port real = Setup.of(Spec.parse(spec)).port();
    MockDisplay mock = new MockDisplay(emulator, Displays.open(spec, emulator.tap(real)));
    mock.allowViolations();
    mock.afterUpdate();
    return mock;
  }

  /** Returns what the glass shows, turned upright if the spec has {@code rotate}. */
  public synchronized Screen screen() {
    return emulator.screen().upright(emulator.spec().rotation());
  }

  /** Returns the calls, frames and bus traffic so far. */
  public History history() {
    return emulator.history();
  }

  /** Returns the ways to make things go wrong. */
  public Faults faults() {
    return emulator.faults();
  }

  /** Returns the module underneath, with its chips and violations. */
  public Emulator emulator() {
    return emulator;
  }

  /**
   * Returns what views and keys' actions have thrown, each kind once. An {@link AssertionError} is
   * not among them: it comes out of {@link #advance}, {@link #press} or {@link #close}, and fails
   * the test.
   *
   * @since 0.3.0
   */
  public List<Throwable> failures() {
    return List.copyOf(failures);
  }

  @Override
  public void report(String what, Throwable failure) {
    if (failure instanceof AssertionError failed) {
      failedAssertions.add(failed);
    } else {
      failures.add(failure);
      display.report(what, failure);
    }
  }

  /** Stops violations from failing the test, for one that injects a fault which causes them. */
  public synchronized void allowViolations() {
    strict = false;
  }

  /** Lets virtual time pass, which drives blinking, anything animated, and background updates. */
  public synchronized void advance(Duration time) {
    emulator.clock().advance(time, this::afterTask);
    afterTask();
  }

  /** Returns a clock on which sleeping is {@link #advance}. */
  @Override
  public Clock clock() {
    Clock clock = display.clock();
    if (!(clock instanceof VirtualClock)) {
      return clock;
    }
    return new Clock() {
      @Override
      public long keyNanos() {
        return clock.keyNanos();
      }

      @Override
      public void guard(String what, Runnable listener) {
        clock.guard(what, listener);
      }

      @Override
      public long nanos() {
        return clock.nanos();
      }

      @Override
      public void sleepUntil(long deadline) {
        advance(Duration.ofNanos(Math.max(0, deadline - nanos())));
      }

      @Override
      public Ticker every(Duration period, Runnable task) {
        return clock.every(period, task);
      }

      @Override
      public Alarm alarm(Runnable task) {
        return clock.alarm(task);
      }
    };
  }

  @Override
  public Geometry geometry() {
    return display.geometry();
  }

  @Override
  public int glyphCapacity() {
    return display.glyphCapacity();
  }

  @Override
  public boolean isGraphic() {
    return display.isGraphic();
  }

  @Override
  public boolean hasBrightDots() {
    return display.hasBrightDots();
  }

  @Override
  public synchronized int column() {
    return display.column();
  }

  @Override
  public synchronized int row() {
    return display.row();
  }

  @Override
  public void frame(Consumer<? super Canvas> body) {
    call(() -> display.frame(unused -> body.accept(this)), "frame");
  }

  @Override
  public void clear() {
    call(display::clear, "clear");
  }

  @Override
  public void moveTo(int column, int row) {
    call(() -> display.moveTo(column, row), "moveTo", column, row);
  }

  @Override
  public void print(CharSequence text) {
    call(() -> display.print(text), "print", text);
  }

  @Override
  public void print(Glyph glyph) {
    call(() -> display.print(glyph), "print", glyph);
  }

  @Override
  public void put(int column, int row, CharSequence text) {
    call(() -> display.put(column, row, text), "put", column, row, text);
  }

  @Override
  public void put(int column, int row, Glyph glyph) {
    call(() -> display.put(column, row, glyph), "put", column, row, glyph);
  }

  @Override
  public void draw(Bitmap bitmap, int x, int y, Ink ink) {
    call(() -> display.draw(bitmap, x, y, ink), "draw", bitmap, x, y, ink);
  }

  @Override
  public void setCursor(Cursor cursor) {
    call(() -> display.setCursor(cursor), "setCursor", cursor);
  }

  @Override
  public void setWrap(Wrap wrap) {
    call(() -> display.setWrap(wrap), "setWrap", wrap);
  }

  @Override
  public void setStyle(Style style) {
    call(() -> display.setStyle(style), "setStyle", style);
  }

  @Override
  public void turnOn() {
    call(display::turnOn, "turnOn");
  }

  @Override
  public long timesSwitched() {
    return display.timesSwitched();
  }

  @Override
  public void turnOff() {
    call(display::turnOff, "turnOff");
  }

  @Override
  public boolean isOn() {
    return display.isOn();
  }

  @Override
  public Optional<Backlight> backlight() {
    return display
        .backlight()
        .map(
            real ->
                new Backlight() {
                  @Override
                  public void set(double level) {
                    call(() -> real.set(level), "backlight.set", level);
                  }

                  @Override
                  public long timesSet() {
                    return real.timesSet();
                  }

                  @Override
                  public double level() {
                    return real.level();
                  }
                });
  }

  @Override
  public Optional<BacklightColor> color() {
    return display
        .color()
        .map(
            real ->
                new BacklightColor() {
                  @Override
                  public void set(int rgb) {
                    call(() -> real.set(rgb), "color.set", rgb);
                  }

                  @Override
                  public int rgb() {
                    return real.rgb();
                  }
                });
  }

  @Override
  public Optional<Contrast> contrast() {
    return display
        .contrast()
        .map(
            real ->
                new Contrast() {
                  @Override
                  public void set(double level) {
                    call(() -> real.set(level), "contrast.set", level);
                  }

                  @Override
                  public double level() {
                    return real.level();
                  }
                });
  }

  @Override
  public Ticker animate(Duration period, Consumer<? super Canvas> frame) {
    history().addCall(emulator.clock().nanos(), "animate(" + period + ")");
    return display.animate(period, frame);
  }

  @Override
  public void refresh() {
    call(display::refresh, "refresh");
  }

  @Override
  public void flush() {
    call(display::flush, "flush");
  }

  @Override
  public ModuleState state() {
    return display.state();
  }

  /** Adds a listener, which is told during {@link #advance}. */
  @Override
  public void onStateChange(Consumer<? super ModuleState> listener) {
    display.onStateChange(listener);
  }

  @Override
  public void onKey(Consumer<? super Key> listener) {
    display.onKey(listener);
    keyListeners.add(listener);
  }

  @Override
  public void onClose(Runnable task) {
    display.onClose(task);
  }

  @Override
  public void removeListener(Object listener) {
    display.removeListener(listener);
    keyListeners.removeIf(listener::equals);
  }

  /** Presses keys in turn, as the module's buttons would, and runs what falls due after each. */
  public void press(Key... keys) {
    // A user sees what is due before pressing.
    advance(Duration.ZERO);
    for (Key key : keys) {
      keyListeners.forEach(listener -> listener.accept(key));
      advance(Duration.ZERO);
    }
  }

  /**
   * Types some characters, and runs what falls due after each. If the spec has a {@code keypad},
   * they are the labels of its keys, so that {@code #} is SELECT.
   *
   * @throws IllegalArgumentException for a control character; then none is typed
   * @since 0.4.0
   */
  public void type(CharSequence text) {
    int[] characters = Legend.typeable(text);
    Spec spec = emulator.spec();
    Legend legend =
        !spec.has("keypad")
            ? null
            : spec.has("legend")
                ? new Legend(spec.path("legend"))
                : Legend.usual(4, spec.path("keypad").split(":", -1).length - 3);
    advance(Duration.ZERO);
    for (int character : characters) {
      for (Consumer<? super Key> listener : keyListeners) {
        if (legend == null) {
          Legend.giveTyped(listener, character, null);
        } else {
          legend.give(listener, character);
        }
      }
      advance(Duration.ZERO);
    }
  }

  /**
   * Turns an encoder, and runs what falls due after each click. With {@code clockwise=next} in the
   * spec a {@link EncoderListener} hears turns; otherwise clockwise is {@link Key#UP}.
   *
   * @param clicks how far, clockwise if positive
   * @since 0.3.0
   */
  public void turn(int clicks) {
    advance(Duration.ZERO);
    boolean asTurns = emulator.spec().choice("clockwise", "up", "next").equals("next");
    Key key = clicks > 0 ? Key.UP : Key.DOWN;
    for (int left = clicks; left != 0; left -= Integer.signum(clicks)) {
      for (Consumer<? super Key> listener : keyListeners) {
        if (asTurns && listener instanceof EncoderListener knob) {
          knob.turned(key);
        } else {
          listener.accept(key);
        }
      }
      advance(Duration.ZERO);
    }
  }

  /** Closes the display. The screen and the history can still be read. */
  @Override
  public void close() {
    // Not under this object's lock, since a close may wait for another thread's last screen.
    history().addCall(emulator.clock().nanos(), "close()");
    display.close();
    afterTask();
  }

  @Override
  public String toString() {
    return emulator.spec() + (emulator.checksTiming() ? "" : " (timing unchecked)");
  }

  /** Throws if any rule has been broken, even one whose error the test caught. */
  public synchronized void assertNoViolations() {
    if (strict && history().violationCount() > 0) {
      throw new AssertionError(
          emulator.violations().stream()
              .limit(10)
              .map(Violation::toString)
              .collect(joining("\n", this + " broke the datasheet's rules:\n", "")));
    }
  }

  private synchronized void call(Runnable action, String name, Object... arguments) {
    String text = Arrays.stream(arguments).map(MockDisplay::describe).collect(joining(", "));
    history().addCall(emulator.clock().nanos(), name + "(" + text + ")");
    depth++;
    try {
      action.run();
    } finally {
      depth--;
    }
    afterUpdate();
  }

  private void afterTask() {
    afterUpdate();
    AssertionError failed = failedAssertions.poll();
    if (failed != null) {
      failedAssertions.clear();
      throw failed;
    }
  }

  /** Returns some lines about the failures so far, to end a failed assertion's message. */
  String describeFailures() {
    return failures.stream()
        .limit(10)
        .map(
            failure ->
                "\nA view or an action had thrown "
                    + Visible.of(failure.toString())
                    + Arrays.stream(failure.getStackTrace())
                        .limit(1)
                        .map(frame -> " at " + frame)
                        .collect(joining()))
        .collect(joining());
  }

  private synchronized void afterUpdate() {
    if (depth == 0) {
      history().addFrame(emulator.clock().nanos(), screen());
      if (history().violationCount() > violationsSeen) {
        violationsSeen = history().violationCount();
        assertNoViolations();
      }
    }
  }

  private static String describe(Object argument) {
    if (argument instanceof CharSequence text) {
      int length = Math.min(text.length(), LONGEST_RECORDED_TEXT);
      return '"'
          + Visible.of(text.subSequence(0, length))
          + (length < text.length() ? "…\"" : "\"");
    }
    if (argument instanceof Bitmap bitmap) {
      return "bitmap " + bitmap.width() + "x" + bitmap.height();
    }
    return argument instanceof Glyph glyph
        ? "glyph %016X".formatted(glyph.bits())
        : String.valueOf(argument);
  }
}
