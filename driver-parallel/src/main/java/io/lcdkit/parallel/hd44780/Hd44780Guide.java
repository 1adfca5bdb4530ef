package io.lcdkit.parallel.hd44780;

import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Spec;
import java.util.Map;
import java.util.TreeMap;

/** The pins, traps and test cards of HD44780 modules. */
final class Hd44780Guide {
  /** What the codes 5C, 7E and E0 show, which no two ROMs fill alike. */
  private static final Map<String, String> ROMS =
      new TreeMap<>(Map.of("a00", "¥ → α", "a02", "\\ ~ à", "cyrillic", "¢ ↲ Д", "st0b", "\\ ~ β"));

  private Hd44780Guide() {}

  static Guide of(Spec spec) {
    Guide guide = spec.port().equals("gpio") ? pins(spec.model()) : backpack(spec.port());
    if (spec.model().startsWith("hd44780-16x1")) {
      guide =
          guide.withSymptoms(
              "Only the left half shows: use "
                  + (spec.model().endsWith("split") ? "hd44780-16x1." : "hd44780-16x1-split."));
    }
    if (spec.model().equals("nhd-0440wh")) {
      guide =
          guide.withSymptoms("Rows 3 and 4 show above 1 and 2: exchange the pins of e1= and e2=.");
      if (!spec.port().equals("gpio")) {
        guide =
            guide.withWarnings(
                "The backpack's R/W pin goes to the module's E2, and the module's R/W to ground. The two pin orders differ, so wire each pin.");
      }
    }
    String own = spec.choice("rom", ROMS.keySet().toArray(String[]::new));
    return guide.withCard(
        Guide.Card.ofText(
            "Character ROM",
            ROMS.getOrDefault(own, ""),
            ROMS.entrySet().stream()
                .filter(rom -> !rom.getKey().equals(own))
                .map(
                    rom ->
                        "It shows %s instead: use rom=%s.".formatted(rom.getValue(), rom.getKey()))
                .toList()));
  }

  private static Guide pins(String model) {
    String control = "4 | RS\n5 | RW | ground\n6 | E\n" + ParallelOptions.dataPins(7, 1);
    return switch (model) {
      case "nhd-0440wh" ->
          Guide.EMPTY
              .withPins(ParallelOptions.dataPins(8, -1))
              .withPins(
                  """
                  9 | E1
                  10 | RW | ground
                  11 | RS
                  12 | V0 | a 10 kΩ potentiometer, at about 0.5 V
                  13 | GND | ground
                  14 | VDD | 5 V
                  15 | E2
                  16 | NC | leave it open""")
              .withPins(ParallelOptions.backlightPins("17", "18"))
              .withWarnings(
                  "Its inputs need 3.5 V, so it needs a level shifter even to write.",
                  ParallelOptions.READ_WARNING,
                  "Its data pins run downwards: pin 1 is D7.");
      case "nhd-c0220aa" ->
          Guide.EMPTY
              .withPins(
                  "1 | GND | ground\n2 | V0 | a 10 kΩ potentiometer, at about 0.1 V\n3 | VDD | 3.3 V")
              .withPins(control)
              .withPins(ParallelOptions.backlightPins("A", "K"))
              .withWarnings(
                  "It takes 3.3 V, on pin 3: pins 2 and 3 are the reverse of most modules'.");
      default ->
          Guide.EMPTY
              .withPins("1 | GND | ground\n2 | VDD | usually 5 V\n3 | V0 | a 10 kΩ potentiometer")
              .withPins(control)
              .withPins(ParallelOptions.backlightPins("15", "16"))
              .withWarnings(
                  ParallelOptions.READ_WARNING,
                  "At 5 V a genuine HD44780U takes the Pi's 3.3 V as high, but an ST7066U needs 3.5 V, and so a level shifter.");
    };
  }

  private static Guide backpack(String expander) {
    return Guide.EMPTY
        .withPins("GND | GND | ground\nVCC | VDD | 5 V\nSDA | SDA\nSCL | SCL")
        .withWarnings(
            expander.equals("mcp23017")
                ? "The plate plugs straight onto the header. At 5 V its expander is specified for inputs of 4 V, so on long wires use a level shifter."
                : "The backpack pulls SDA and SCL up to 5 V, so it needs a level shifter.")
        .withSymptoms(
            "The light flickers, and there is no text: the pin map is another; try `lcd detect --probe ADDRESS`.");
  }
}
