package io.lcdkit.serial.backpack;

import java.time.Duration;

/**
 * How a serial module is paced. It documents no input buffer, so none is assumed.
 *
 * @param perByte the least time from any byte to the next
 * @param margin the factor on each command's tabled time
 * @param setting the least time after a change of contrast or brightness
 */
public record BackpackTiming(Duration perByte, double margin, Duration setting) {
  /** The tabled times, and 100 µs a byte. */
  public static final BackpackTiming DATASHEET =
      new BackpackTiming(Duration.ofNanos(100_000), 1, Duration.ZERO);

  /**
   * Holds for the display chip's slowest oscillator, and leaves time for a setting to be stored.
   */
  public static final BackpackTiming SAFE =
      new BackpackTiming(Duration.ofNanos(150_000), 1.5, Duration.ofMillis(6));
}
