package io.lcdkit.mock.chip;

import java.util.List;

/** Watches an emulated module. Override what you need. */
public interface Probe {
  /** Receives each broken rule. */
  default void violation(Violation violation) {}

  /** Receives a rule that may have been broken, where a capture is too coarse to tell. */
  default void doubt(Violation violation) {}

  /** Receives each decoded byte. */
  default void transfer(Transfer transfer) {}

  /** Receives the names of the module's wired pins, before their first levels. */
  default void wires(List<String> names) {}

  /** Receives the pins' levels when they change; bit n is wire n. */
  default void levels(long nanos, int levels) {}
}
