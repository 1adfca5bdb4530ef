package io.lcdkit.parallel.t6963c;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.parallel.BusTiming;
import java.time.Duration;
import java.util.stream.IntStream;

/**
 * How a T6963C is paced when its status is not read.
 *
 * @param bus the times around a strobe
 * @param perByte the time for one byte, which is 16 clocks; some commands take twice that
 * @param stall the least time after a command below 0x80, which the end of a scan line can hold up
 */
public record T6963cTiming(BusTiming bus, Duration perByte, Duration stall) {
  /**
   * The datasheet's figures, at the 3.93 MHz that 128 lines of 32 columns need. A {@link
   * T6963cController} stretches them for a glass with a slower clock.
   */
  public static final T6963cTiming DATASHEET =
      new T6963cTiming(new BusTiming(100, 80, 50, 0, 150), Duration.ofNanos(4072), Duration.ZERO);

  /** Sixteen clocks of the slowest oscillator allowed, 0.4 MHz. */
  private static final long SLOWEST_BYTE_NANOS = 40_000;

  /**
   * Returns timing that holds for the slowest oscillator allowed, 0.4 MHz, with longer strobes for
   * real wiring. The stall outlasts one scan line of a glass this many lines high at 60 Hz.
   */
  public static T6963cTiming safe(int lines) {
    return new T6963cTiming(
        new BusTiming(100, 200, 50, 0, 250),
        Duration.ofNanos(SLOWEST_BYTE_NANOS),
        Duration.ofNanos(150_000 * 128 / lines));
  }

  /**
   * Returns this timing, with no less for a byte than a glass needs. At 60 frames a second the
   * clock is in proportion to the lines and the strapped columns, and 240 dots are strapped as 40.
   */
  T6963cTiming suitedTo(Geometry glass) {
    int needed = glass.width() == 240 ? 40 : (glass.width() + 7) / 8;
    int columns = IntStream.of(32, 40, 64).filter(strap -> strap >= needed).findFirst().orElse(80);
    long scaled = DATASHEET.perByte.toNanos() * 32 * 128 / columns / glass.height();
    Duration least = Duration.ofNanos(Math.min(scaled, SLOWEST_BYTE_NANOS));
    return perByte.compareTo(least) >= 0 ? this : new T6963cTiming(bus, least, stall);
  }
}
