package io.lcdkit.port;

import java.time.Duration;

/**
 * Monotonic time. Drivers and animations take all their time from here, so tests can replace it.
 */
public interface Clock {
  /** Returns the host's clock. */
  static Clock system() {
    return SystemClock.INSTANCE;
  }

  /** Returns the nanoseconds since some fixed moment in the past. Never negative. */
  long nanos();

  /**
   * Returns once {@link #nanos} has reached the deadline. An interrupt does not shorten the wait,
   * and stays set.
   */
  void sleepUntil(long deadline);

  /**
   * Runs a task once every period, starting one period from now, until the result is closed. On the
   * host's clock the task gets a daemon thread, and what it throws is logged.
   */
  Ticker every(Duration period, Runnable task);

  /**
   * Returns an alarm for a task, not yet set. By default the task gets a daemon thread until the
   * alarm is closed, and what it throws is logged.
   */
  default Alarm alarm(Runnable task) {
    return ThreadAlarm.start(this, task);
  }

  /**
   * Returns the time by which the pace of keys is judged, which by default is {@link #nanos}. A
   * virtual clock counts only the time that it has been told to let pass.
   *
   * @since 0.4.0
   */
  default long keyNanos() {
    return nanos();
  }

  /**
   * Runs a listener of the application's. By default what it throws is logged, as for a task.
   *
   * @param what names the listener in the log
   * @since 0.4.0
   */
  default void guard(String what, Runnable listener) {
    try {
      listener.run();
    } catch (Throwable e) {
      System.getLogger("io.lcdkit").log(System.Logger.Level.WARNING, what + " failed", e);
    }
  }
}
