package io.lcdkit.parallel.st7920;

import static io.lcdkit.parallel.bus.ParallelOptions.pin;

import io.lcdkit.parallel.BusTiming;
import io.lcdkit.parallel.bus.ParallelGuide;
import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Model.Connection;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Setting.Delay;
import io.lcdkit.spi.Spec;
import java.time.Duration;
import java.util.List;

/** The ST7920 model. */
public final class St7920Driver implements Driver {
  /** A cycle of 600 ns, the limit at 2.7 V. */
  private static final int FASTEST_SPI = 1_600_000;

  /** Creates the service. */
  public St7920Driver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("st7920");
  }

  @Override
  public List<Model> models() {
    Connection spi =
        new Connection(
            "spi",
            Setting.options(List.of(Options.SPI_BUS, Options.CS, Options.SELECT, Options.SPEED)));
    Connection gpio = ParallelOptions.gpio(List.of(pin("RS"), pin("E")), pin("R/W"), pin("RST"));
    return List.of(
        new Model(
            "st7920-128x64",
            "128x64 dots, ST7920",
            List.of(spi, gpio),
            ParallelOptions.with(Setting.ROTATE, Options.BYTE, Options.READ),
            "spi,bus=0,cs=0"));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    String read = Options.READ.get(spec, "off");
    if (!read.equalsIgnoreCase("off")) {
      throw new IllegalArgumentException(
          "read=%s: lcdkit only writes to an ST7920".formatted(read));
    }
    Duration perByte =
        Options.BYTE.get(
            spec,
            St7920.DATASHEET,
            ParallelOptions.SAFE_TIMING.get(spec) ? St7920.SAFE : St7920.DATASHEET);
    BusTiming timing = ParallelOptions.stretched(spec, St7920.BUS, St7920.BUS);
    if (spec.port().equals("gpio")) {
      Wiring wiring = spec.wiring(St7920.wiring(), "rs", "rw", "e", "rst", "backlight");
      return new St7920Controller(
          new St7920(ParallelOptions.openPins(spec, port, wiring), timing, perByte));
    }
    // Each byte is sixteen clocks. Rounding down keeps a clock that is a little fast within the
    // time.
    int gapless =
        (int) Math.max(1000, 16_000_000_000L / perByte.toNanos() * 99 / 100 / 1000 * 1000);
    int mode = Options.SELECT.get(spec).equals("high") ? Endpoint.Spi.SELECT_HIGH : 0;
    Endpoint endpoint =
        new Endpoint.Spi(
            Options.SPI_BUS.get(spec),
            Options.CS.get(spec),
            mode,
            Options.SPEED.get(spec, gapless));
    return new St7920Controller(new St7920(port.openLink(endpoint), perByte));
  }

  @Override
  public Spec suggestedWiring(Spec usual) {
    return usual.port().equals("spi") ? usual.with(Options.SELECT.name(), "tied") : usual;
  }

  @Override
  public Guide guide(Spec spec) {
    boolean serial = spec.port().equals("spi");
    Guide guide =
        (serial ? ParallelGuide.WITH_POTENTIOMETER : ParallelGuide.atFiveVolts(spec))
            .withPins(
                "1 | GND | ground\n2 | VDD | 5 V\n3 | V0 | a 10 kΩ potentiometer, unless the board has one");
    guide =
        serial
            ? serialPins(guide, Options.SELECT.get(spec))
            : guide
                .withPins("4 | RS\n5 | RW | ground\n6 | E")
                .withPins(ParallelGuide.dataPins(7, 1))
                .withPins("15 | PSB | the module's pin 2");
    return (spec.has(Options.BYTE.name()) ? guide : guide.withSymptoms("Garbage: try byte=200us."))
        .withPins(
            "16 | NC | leave it open\n17 | RST | the module's pin 2\n18 | VOUT | the potentiometer, or leave it open")
        .withPins(
            serial
                ? "19 | LED+ | the supply, through a resistor\n20 | LED- | ground"
                : ParallelGuide.backlightPins("19", "20"))
        .withWarnings("At 5 V its inputs need 3.5 V, so its datasheet calls for a level shifter.")
        .withLevelShifter("CS|SDI|SCK|RS|RW|E|RST|D\\d")
        .withCard(
            Guide.Card.ofParts(
                "Halves",
                2,
                "A band stays reversed: cut the module's power"
                    + (serial || spec.has("rst") ? "." : ", or wire RST and add rst=PIN.")));
  }

  /** A Pi cannot make its select active high, so CS is drawn tied unless there is an inverter. */
  private static Guide serialPins(Guide guide, String select) {
    return guide
        .withPins(
            select.equals("low")
                ? "4 | CS"
                : "4 | CS | the module's pin 2, and never the Pi as well")
        .withPins("5 | SDI\n6 | SCK\n7 to 14 | data | leave them open\n15 | PSB | ground")
        .withPart("an inverter", "CS")
        .withWarnings(
            "CS is active high, and a Pi keeps CE0 and CE1 active low. "
                + switch (select) {
                  case "low" -> "So it needs the inverter.";
                  case "tied" ->
                      "So it is tied high, and the bus must have no other device. To share the bus, add an inverter with select=low.";
                  default ->
                      "So tie it high and add select=tied, on a bus that has no other device; or add an inverter with select=low.";
                },
            "Some boards link PSB to the supply, so that grounding it is a short circuit. Measure it first.")
        .withSymptoms("Nothing at all: check that CS is high and PSB is low.");
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Setting<Integer> SPI_BUS =
        Setting.number("bus", "N", "the SPI bus, usually 0", 0, 6).required();
    static final Setting<Integer> CS =
        Setting.number("cs", "N", "the chip select", 0, 2).required();
    static final Setting<String> SELECT =
        Setting.choice(
            "select",
            "the module's CS: on that pin, tied high, or behind an inverter",
            List.of("high", "tied", "low"));
    static final Setting<Integer> SPEED =
        Setting.number(
            "speed",
            "HZ",
            "the clock; by default the fastest that needs no gaps",
            1000,
            FASTEST_SPI);
    static final Setting<String> READ =
        Setting.of("read", "off", "this chip is never read", Spec::path);
    static final Delay BYTE = new Delay("byte", "stretch the time for a byte");
  }
}
