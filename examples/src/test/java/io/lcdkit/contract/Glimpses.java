package io.lcdkit.contract;

import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.chip.Probe;
import io.lcdkit.mock.chip.Transfer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** What shows on the way from one picture to the next. */
final class Glimpses {
  private Glimpses() {}

  /** Returns a set that gains what a look finds after each transfer from now on. */
  static <T> Set<T> of(Emulator module, Supplier<T> look) {
    Set<T> seen = new HashSet<>();
    module.watch(
        new Probe() {
          @Override
          public void transfer(Transfer transfer) {
            seen.add(look.get());
          }
        });
    return seen;
  }
}
