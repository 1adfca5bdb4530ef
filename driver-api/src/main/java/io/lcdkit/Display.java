package io.lcdkit;

import io.lcdkit.port.Clock;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Key;
import io.lcdkit.port.ModuleState;
import io.lcdkit.port.Ticker;
import io.lcdkit.port.TypingListener;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An open LCD module. Each call is on the glass when it returns; {@link #frame} makes one update of
 * several. Any thread may call.
 *
 * <pre>{@code
 * try (Display lcd = Displays.open("nhd-0420d3z@i2c,bus=1")) {
 *   lcd.print("Starting");
 *   lcd.frame(screen -> {
 *     screen.clear();
 *     screen.moveTo(2, 1);
 *     screen.print("61.5°C");
 *   });
 * }
 * }</pre>
 *
 * <p>When the port fails, the call throws {@link DeviceException} but its picture is kept, and the
 * next update restarts the chip and sends all of it. After {@link #close}, calls that draw throw
 * {@link IllegalStateException}.
 *
 * <p>With {@code updates=background} in the spec, no call but {@link #flush} and {@link #close}
 * waits for the module or fails with it. A thread sends the latest picture, and reconnects by
 * itself.
 */
public interface Display extends Canvas, AutoCloseable {
  /** Shows the picture again after {@link #turnOff}. */
  void turnOn();

  /** Blanks the glass. The picture is kept, and can still be drawn on. */
  void turnOff();

  /**
   * Returns false after {@link #turnOff}, until {@link #turnOn}.
   *
   * @since 0.3.0
   */
  default boolean isOn() {
    return true;
  }

  /** Returns the backlight, if the host controls it. */
  Optional<Backlight> backlight();

  /** Returns the backlight's colour, if the host controls it. */
  default Optional<BacklightColor> color() {
    return Optional.empty();
  }

  /** Returns the contrast setting, if the host controls it. */
  Optional<Contrast> contrast();

  /**
   * Sends the chip's mode and the whole picture again, which repairs the effects of noise or a loss
   * of power. A healthy screen does not blank.
   */
  void refresh();

  /**
   * Draws a frame once every period, starting one period from now, until the result or the display
   * is closed. On a real module this takes a daemon thread, and a frame that fails is logged. Each
   * frame holds the display's lock, with the danger that {@link #frame} describes.
   */
  Ticker animate(Duration period, Consumer<? super Canvas> frame);

  /**
   * Waits until the glass shows all that has been drawn. With {@code updates=background} this is
   * how a caller learns of a failure; a module that is disconnected is tried at once.
   *
   * @throws DeviceException if the module cannot be reached, or if it hangs and the wait is ended
   *     by {@link #close} or an interrupt. The picture is kept
   */
  default void flush() {}

  /** Returns whether pictures are reaching the module. */
  default ModuleState state() {
    return ModuleState.CONNECTED;
  }

  /**
   * Tells a listener the module's state, and then each change of it until the display has closed.
   * On a real module the listeners share a daemon thread, which holds no lock.
   */
  default void onStateChange(Consumer<? super ModuleState> listener) {
    listener.accept(state());
  }

  /**
   * Tells a listener of each key, on a daemon thread, until the display is closed. Keys come from
   * the spec's {@code keys} and {@code encoder} pins, from a board's own buttons, or from the
   * keyboard of a window or terminal.
   *
   * @throws DeviceException if the pins cannot be had; the first listener claims them
   */
  default void onKey(Consumer<? super Key> listener) {}

  /**
   * Tells a listener of each character that is typed on the spec's {@code keypad}, or on the
   * keyboard of a window or terminal. It is otherwise the same as {@link #onKey}.
   *
   * @since 0.4.0
   */
  default void onType(TypingListener listener) {
    onKey(listener);
  }

  /**
   * Runs a task when {@link #close} is first called, on that thread, while the display can still be
   * drawn on. What the task throws is logged.
   *
   * @since 0.3.0
   */
  default void onClose(Runnable task) {}

  /**
   * Forgets what was given to {@link #onKey}, {@link #onStateChange} or {@link #onClose}.
   *
   * @since 0.3.0
   */
  default void removeListener(Object listener) {}

  /**
   * Takes a failure of the application's code that has no caller to go to, such as a view's or a
   * key action's. It is logged; a mock also keeps it for the test.
   *
   * @param what names the code, such as "a view"
   * @since 0.3.0
   */
  default void report(String what, Throwable failure) {
    System.getLogger("io.lcdkit").log(System.Logger.Level.WARNING, what + " failed", failure);
  }

  /** Returns the clock that blinking and animation run on. */
  Clock clock();

  /**
   * Frees the port and leaves the picture showing. A second close waits for the first, and does
   * nothing more. Inside a frame, what that has drawn so far is shown.
   */
  @Override
  void close();

  /**
   * Returns how often {@link #turnOn} and {@link #turnOff} have been called, or 0 if that is not
   * counted. See {@link Backlight#timesSet}.
   *
   * @since 0.4.0
   */
  default long timesSwitched() {
    return 0;
  }
}
