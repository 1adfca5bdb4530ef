package io.lcdkit.parallel.ks0108;

import static io.lcdkit.parallel.bus.ParallelOptions.pin;

import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.BusTiming;
import io.lcdkit.parallel.bus.ParallelGuide;
import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.parallel.ks0108.Ks0108.Select;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Setting.Delay;
import io.lcdkit.spi.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The KS0108 models. */
public final class Ks0108Driver implements Driver {

  /** Creates the service. */
  public Ks0108Driver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("ks0108");
  }

  @Override
  public List<Model> models() {
    return List.of(model(2), model(3));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Select level = select(spec.modelWidth() / 64).get(spec);
    Duration perByte =
        Options.BYTE.get(
            spec,
            Ks0108.DATASHEET,
            ParallelOptions.SAFE_TIMING.get(spec) ? Ks0108.SAFE : Ks0108.DATASHEET);
    BusTiming timing = ParallelOptions.stretched(spec, Ks0108.BUS, Ks0108.BUS);
    Access access = ParallelOptions.access(spec, "rw");
    Wiring wiring =
        ParallelOptions.eightBitWiring(
            spec, Ks0108.wiring(level), "rs", "rw", "e", "cs1", "cs2", "cs3", "rst", "backlight");
    return new Ks0108Controller(
        new Ks0108(ParallelOptions.openPins(spec, port, wiring), level, timing, perByte, access));
  }

  @Override
  public Spec suggestedWiring(Spec usual) {
    return usual.without("rst");
  }

  @Override
  public Guide guide(Spec spec) {
    int chips = spec.modelWidth() / 64;
    String other = "select=" + (select(chips).get(spec) == Select.HIGH ? "low" : "high");
    Guide pins =
        ParallelGuide.atFiveVolts(spec)
            .withLevelShifter("RST")
            .withPins(
                "1 | GND | ground\n2 | VDD | 5 V\n3 | V0 | the wiper of a 10 kΩ potentiometer between VDD and VEE\n4 | RS\n5 | RW | ground\n6 | E")
            .withPins(ParallelGuide.dataPins(7, 1));
    // Makers of the wider glass agree on no order for the rest.
    pins =
        chips == 2
            ? pins.withPins(
                    "15 | CS1\n16 | CS2\n17 | RST | the module's VDD\n18 | VEE | that potentiometer alone")
                .withPins(ParallelGuide.backlightPins("19", "20"))
            : pins.withPins(
                    "| CS1\n| CS2\n| CS3\n| RST | the module's VDD\n| VEE | that potentiometer alone")
                .withPins(ParallelGuide.backlightPins("", ""));
    return pins.withWarnings(
            "Some modules swap pins 1 and 2, and start D0 at pin 4. Check the datasheet before applying power.",
            "VEE is a negative output, and must never touch the Pi.",
            "RST needs 3.5 V to count as high: tie it to VDD, or drive it through a level shifter.")
        .withCard(
            Guide.Card.ofParts(
                "Chips",
                chips,
                "The parts are out of order, repeated or mixed: use "
                    + other
                    + ", or exchange the pins of the selects."));
  }

  private static Setting<Select> select(int chips) {
    return Setting.choice(
        "select",
        "the level that selects a chip",
        chips == 2 ? List.of(Select.HIGH, Select.LOW) : List.of(Select.LOW, Select.HIGH));
  }

  private static Model model(int chips) {
    List<Setting<Integer>> pins = new ArrayList<>(List.of(pin("RS"), pin("E")));
    IntStream.rangeClosed(1, chips).forEach(n -> pins.add(pin("CS" + n)));
    return new Model(
        "ks0108-%dx64".formatted(64 * chips),
        "%dx64 dots, %d KS0108s".formatted(64 * chips, chips),
        List.of(ParallelOptions.gpio(pins, pin("R/W"), pin("RST"))),
        ParallelOptions.with(select(chips), Setting.ROTATE, Options.BYTE, ParallelOptions.READ),
        "gpio,rs=25,e=24,cs1=5,cs2=6,"
            + (chips == 3 ? "cs3=12," : "")
            + "data=13:19:26:20:23:17:18:22,rw=16,rst=4,backlight=21");
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Delay BYTE = new Delay("byte", "the time for a byte when write-only");
  }
}
