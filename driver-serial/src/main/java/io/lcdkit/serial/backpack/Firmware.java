package io.lcdkit.serial.backpack;

/** The two generations of firmware. A module cannot be asked which it has. */
public enum Firmware {
  /** The early one: brightness from 1 to 16, and instructions can be passed to the display chip. */
  EARLY(16),
  /** Version 3: brightness from 1 to 8. */
  V3(8);

  private final int brightest;

  Firmware(int brightest) {
    this.brightest = brightest;
  }

  /** Returns the top of the brightness range. */
  public int brightest() {
    return brightest;
  }
}
