package io.lcdkit.port;

import java.time.Duration;

/** A task that runs when it is asked to, one run at a time. See {@link Clock#alarm}. */
public interface Alarm extends AutoCloseable {
  /**
   * Asks for a run at a time on the clock, unless an earlier one is already due. Returns at once.
   */
  void setFor(long nanos);

  /**
   * Asks for a run now, and waits until it has ended. An interrupt does not shorten the wait, and
   * stays set.
   *
   * @return false if the patience ran out first, or the alarm was closed
   */
  boolean runAndWait(Duration patience);

  /** Cancels any run that has not begun, and all later ones. Closing twice is harmless. */
  @Override
  void close();
}
