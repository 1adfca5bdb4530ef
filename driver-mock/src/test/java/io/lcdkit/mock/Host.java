package io.lcdkit.mock;

import io.lcdkit.mock.chip.Violation;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import java.time.Duration;
import java.util.List;

/** A host that moves an emulated module's pins by name, with no driver's help. */
final class Host {
  final Emulator module;
  private final List<String> names;
  private final PinGroup pins;
  private int levels;
  private int inputs;

  /** Wires the named control pins and eight data lines, and waits for the module to start. */
  Host(String model, String... controls) {
    this(model, 200_000_000, controls);
  }

  Host(String model, long wait, String... controls) {
    Wiring wiring = Wiring.idlingHigh("WR", "RD", "RST");
    for (String control : controls) {
      wiring = wiring.with(control, 10 + wiring.lines().size());
    }
    wiring = wiring.withData(0, 1, 2, 3, 4, 5, 6, 7);
    module = Emulator.of(model);
    names = wiring.names();
    pins = module.port().openPins(wiring);
    levels = wiring.idleLevels();
    after(wait);
  }

  Host after(long nanos) {
    module.clock().advance(Duration.ofNanos(nanos));
    return this;
  }

  /** Inverts lines, all at once. */
  Host flip(String... lines) {
    for (String line : lines) {
      levels ^= 1 << names.indexOf(line);
    }
    pins.write(levels);
    return this;
  }

  Host data(int value) {
    levels = (levels & ~dataMask()) | value << names.indexOf("D0");
    pins.write(levels);
    return this;
  }

  /** Releases the data lines, or drives them again. */
  Host turnRound() {
    inputs ^= dataMask();
    pins.setInputs(inputs, levels);
    return this;
  }

  int sample() {
    return pins.read() >> names.indexOf("D0");
  }

  Host pulse(long nanos, String... strobes) {
    return flip(strobes).after(nanos).flip(strobes);
  }

  /** Writes bytes at leisure, with the first control line high or low. */
  Host write(boolean selected, String strobes, int... values) {
    if (selected != ((levels & 1) != 0)) {
      flip(names.get(0));
    }
    for (int value : values) {
      data(value).after(1000).pulse(1000, strobes.split(" ", -1)).after(3_000_000);
    }
    return this;
  }

  List<String> brokenRules() {
    return module.violations().stream().map(Violation::rule).toList();
  }

  private int dataMask() {
    return 0xFF << names.indexOf("D0");
  }
}
