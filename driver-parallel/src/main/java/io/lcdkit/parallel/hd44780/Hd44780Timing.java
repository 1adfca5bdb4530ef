package io.lcdkit.parallel.hd44780;

import io.lcdkit.parallel.BusTiming;
import java.time.Duration;

/**
 * How long an HD44780 is given for each thing.
 *
 * @param bus the times around a strobe
 * @param instruction the time for an ordinary instruction
 * @param perByte the time for a data write or read
 * @param clear the time for Clear and Home
 * @param powerOn the wait after power-on
 * @param busyFlag what to make of a busy flag that does not clear
 */
public record Hd44780Timing(
    BusTiming bus,
    Duration instruction,
    Duration perByte,
    Duration clear,
    Duration powerOn,
    BusyFlag busyFlag) {

  /** What a busy flag that does not clear means. */
  public enum BusyFlag {
    /** The chip has failed, which is an error. */
    DEPENDABLE,
    /** The flag is known to stick, so the driver goes on with delays. */
    MAY_STICK
  }

  /** Meets the bus limits of the HD44780U at either supply, the NT7605 and the ST7066U. */
  private static final BusTiming BUS = new BusTiming(100, 450, 20, 1200, 360);

  /** The figures that generic modules state. */
  public static final Hd44780Timing GENERIC = of(40, 43, 1640, 50, BusyFlag.DEPENDABLE);

  /** The figures in the NHD-0440WH's datasheet. */
  public static final Hd44780Timing NHD_0440WH = of(39, 43, 1530, 50, BusyFlag.DEPENDABLE);

  /** The figures of the NT7605 in the NHD-C0220AA. */
  public static final Hd44780Timing NT7605 = of(40, 40, 1640, 100, BusyFlag.MAY_STICK);

  /**
   * Returns these figures stretched from the nominal 270 kHz oscillator to the slowest allowed, 190
   * kHz, and rounded up to whole microseconds.
   */
  public Hd44780Timing safe() {
    return new Hd44780Timing(bus, slow(instruction), slow(perByte), slow(clear), powerOn, busyFlag);
  }

  private static Duration slow(Duration nominal) {
    return micros((nominal.toNanos() * 270 / 190 + 999) / 1000);
  }

  private static Hd44780Timing of(
      int instruction, int data, int clear, int powerOnMillis, BusyFlag flag) {
    return new Hd44780Timing(
        BUS,
        micros(instruction),
        micros(data),
        micros(clear),
        Duration.ofMillis(powerOnMillis),
        flag);
  }

  private static Duration micros(long micros) {
    return Duration.ofNanos(micros * 1000);
  }
}
