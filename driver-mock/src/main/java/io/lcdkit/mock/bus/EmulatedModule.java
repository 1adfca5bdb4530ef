package io.lcdkit.mock.bus;

import io.lcdkit.mock.chip.Chip;
import io.lcdkit.mock.screen.Screen;
import java.util.List;
import java.util.Random;

/** Controllers and their glass. The time of every call is the monitor's. */
public interface EmulatedModule {
  /** Returns a source of junk for undefined RAM, the same every time. */
  static Random newJunk() {
    return new Random(44780);
  }

  /** Returns the controllers. */
  List<? extends Chip> chips();

  /** Applies power. */
  void powerOn(Random junk);

  /** Takes up a module that has been running for a while, as a capture may find it. */
  void alreadyRunning();

  /** Returns what the glass shows. */
  Screen screen();

  /** Returns how many times slower than usual the slowest oscillator allowed is. */
  double slowestOscillator();
}
