package io.lcdkit.mock.chip;

import java.util.Random;

/** An emulated controller, whose memory and registers a test may inspect. */
public interface Chip {
  /** Puts the chip in the state that power-on leaves, with junk wherever that is undefined. */
  void powerOn(Random junk);

  /** Fills the chip's RAM with junk. */
  void scramble(Random junk);
}
