package io.lcdkit.mock.chip;

import java.util.Locale;

/**
 * One byte that reached or left a controller.
 *
 * @param nanos when it was complete
 * @param chip which controller, from 0
 * @param kind what sort of byte it was
 * @param value the byte
 * @param meaning what the controller made of it
 */
public record Transfer(long nanos, int chip, Kind kind, int value, String meaning) {
  /** The sorts of byte. */
  public enum Kind {
    /** An instruction. */
    COMMAND,
    /** Data or an operand for the controller. */
    WRITE,
    /** Data from the controller. */
    READ,
    /** The controller's status. */
    STATUS
  }

  /** Returns whether the host sent the byte. */
  public boolean isSent() {
    return kind == Kind.COMMAND || kind == Kind.WRITE;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%13d ns  chip %d  %-7s %02X  %s",
        nanos,
        chip,
        kind.name().toLowerCase(Locale.ROOT),
        value,
        meaning);
  }
}
