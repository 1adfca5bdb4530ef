package io.lcdkit.port;

/** A task that repeats until it is closed. */
public interface Ticker extends AutoCloseable {
  /** Stops the repeats. Closing twice is harmless. */
  @Override
  void close();
}
