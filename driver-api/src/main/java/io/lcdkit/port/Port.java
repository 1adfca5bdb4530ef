package io.lcdkit.port;

import java.util.function.Consumer;

/**
 * A way to reach hardware. Creating one claims nothing; opening does, and whoever opens closes. An
 * open that fails throws {@link DeviceException} and holds on to nothing.
 */
public interface Port {
  /** Claims the wiring's pins as outputs, each at its idle level from the first moment. */
  default PinGroup openPins(Wiring wiring) {
    throw new IllegalArgumentException("this port has no pins; it cannot drive a parallel module");
  }

  /** Opens an I2C, SPI or UART link. */
  default ByteLink openLink(Endpoint endpoint) {
    throw new IllegalArgumentException("this port cannot open " + endpoint);
  }

  /**
   * Starts passing keys to a listener, on a daemon thread. A port with keys of its own, such as a
   * window, ignores the wiring.
   *
   * @param wiring switches to ground: buttons named for each {@link Key}, and an encoder's {@code
   *     A}, {@code B} and {@code PUSH}
   */
  default Keypad openKeys(Wiring wiring, Consumer<Key> listener) {
    if (!wiring.lines().isEmpty()) {
      throw new IllegalArgumentException("this port has no input pins");
    }
    return () -> {};
  }

  /**
   * Starts passing keys to a listener, with the size of an encoder's click. A port that decodes an
   * encoder overrides this, and gives a {@link EncoderListener} each click as a turn. By default it
   * calls {@link #openKeys(Wiring, Consumer)}.
   *
   * @since 0.3.0
   */
  default Keypad openKeys(Wiring wiring, Detent detent, Consumer<Key> listener) {
    return openKeys(wiring, listener);
  }

  /**
   * Starts passing the presses of a key matrix to a listener, on a daemon thread. A {@link
   * TypingListener} gets the typed characters too. An emulated port has no matrix, and ignores
   * this.
   *
   * @param wiring the rows {@code R1}, {@code R2} and so on, and then the columns from {@code C1}
   * @param legend the keys, row by row
   * @since 0.4.0
   */
  default Keypad openKeypad(Wiring wiring, String legend, Consumer<Key> listener) {
    if (!isEmulated()) {
      throw new IllegalArgumentException("this port cannot scan a keypad");
    }
    return () -> {};
  }

  /** Returns the clock of whatever this port opens, for use before anything is open. */
  default Clock clock() {
    return Clock.system();
  }

  /**
   * Returns whether the port leads to an emulator, whose pictures are kept apart from real ones.
   */
  default boolean isEmulated() {
    return false;
  }

  /** Notes that a display has sent one whole update, for a port that shows or records each. */
  default void updated() {}
}
