package io.lcdkit.port;

/** An open source of keys. */
public interface Keypad extends AutoCloseable {
  /** Stops the keys, and frees their pins. Closing twice is harmless. */
  @Override
  void close();
}
