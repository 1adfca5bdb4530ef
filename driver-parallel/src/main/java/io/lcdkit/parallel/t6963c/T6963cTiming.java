package io.lcdkit.parallel.t6963c;

import io.lcdkit.parallel.BusTiming;
import java.time.Duration;

/**
 * How a T6963C is paced when its status is not read.
 *
 * @param bus the times around a strobe
 * @param perByte the time for one byte, which is 16 clocks; some commands take twice that
 * @param stall the least time after a command below 0x80, which the end of a scan line can hold up
 */
public record T6963cTiming(BusTiming bus, Duration perByte, Duration stall) {
  /** The datasheet's figures, at the 3.93 MHz that 128 lines of 32 columns need. */
  public static final T6963cTiming DATASHEET =
      new T6963cTiming(new BusTiming(100, 80, 50, 0, 150), Duration.ofNanos(4072), Duration.ZERO);

  /**
   * Returns timing that holds for the slowest oscillator allowed, 0.4 MHz, with longer strobes for
   * real wiring. The stall outlasts one scan line of a glass this many lines high at 60 Hz.
   */
  public static T6963cTiming safe(int lines) {
    return new T6963cTiming(
        new BusTiming(100, 200, 50, 0, 250),
        Duration.ofNanos(40_000),
        Duration.ofNanos(150_000 * 128 / lines));
  }
}
