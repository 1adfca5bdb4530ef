package io.lcdkit.port;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Which host pin goes to which line of a module. Start from the chip's own {@code wiring()}, which
 * knows the idle levels:
 *
 * <pre>{@code
 * Wiring wiring = Hd44780.wiring().with("RS", 25).with("E", 24).withData(23, 17, 18, 22);
 * }</pre>
 */
public final class Wiring {
  /**
   * One wire.
   *
   * @param name the module's name for it, in capitals
   * @param pin the host's number for it; on a Pi, the BCM number
   * @param idleHigh whether it rests high
   */
  public record Line(String name, int pin, boolean idleHigh) {}

  private final Set<String> idleHigh;
  private final List<Line> lines;

  private Wiring(Set<String> idleHigh, List<Line> lines) {
    this.idleHigh = idleHigh;
    this.lines = lines;
  }

  /** Returns an empty wiring in which the named lines will rest high and all others low. */
  public static Wiring idlingHigh(String... names) {
    return new Wiring(Set.of(names), List.of());
  }

  /**
   * Returns this wiring with one more line.
   *
   * @throws IllegalArgumentException if the name or the pin is already in use
   */
  public Wiring with(String name, int pin) {
    String capitals = name.toUpperCase(Locale.ROOT);
    if (pin < 0) {
      throw new IllegalArgumentException("%s cannot be on pin %d".formatted(capitals, pin));
    }
    if (lines.size() == Integer.SIZE) {
      throw new IllegalArgumentException("a wiring holds at most 32 lines");
    }
    for (Line line : lines) {
      if (line.name().equals(capitals)) {
        throw new IllegalArgumentException(capitals + " is wired twice");
      }
      if (line.pin() == pin) {
        throw new IllegalArgumentException(
            "pin %d is repeated: it is given for both %s and %s"
                .formatted(pin, line.name(), capitals));
      }
    }
    List<Line> more = new ArrayList<>(lines);
    more.add(new Line(capitals, pin, idleHigh.contains(capitals)));
    return new Wiring(idleHigh, List.copyOf(more));
  }

  /** Returns this wiring with the data lines: four pins for D4 to D7, or eight for D0 to D7. */
  public Wiring withData(int... pins) {
    if (pins.length != 4 && pins.length != 8) {
      throw new IllegalArgumentException("data needs 4 or 8 pins, not " + pins.length);
    }
    Wiring wiring = this;
    for (int i = 0; i < pins.length; i++) {
      wiring = wiring.with("D" + (8 - pins.length + i), pins[i]);
    }
    return wiring;
  }

  /** Returns the lines in the order of their bits in a {@link PinGroup}. */
  public List<Line> lines() {
    return lines;
  }

  /** Returns the lines' names, as {@link PinGroup#lines} gives them. */
  public List<String> names() {
    return lines.stream().map(Line::name).toList();
  }

  /** Returns the levels at which the lines rest. */
  public int idleLevels() {
    int levels = 0;
    for (int i = 0; i < lines.size(); i++) {
      levels |= lines.get(i).idleHigh() ? 1 << i : 0;
    }
    return levels;
  }

  @Override
  public String toString() {
    return lines.stream().map(line -> line.name() + "=" + line.pin()).collect(joining(","));
  }
}
