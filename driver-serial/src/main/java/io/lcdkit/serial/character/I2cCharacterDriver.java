package io.lcdkit.serial.character;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.serial.character.I2cCharacterChip.Timing;
import io.lcdkit.serial.character.St7032.Bias;
import io.lcdkit.serial.i2c.ControlWriter;
import io.lcdkit.serial.i2c.I2cOptions;
import io.lcdkit.spi.Candidate;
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
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The AiP31068, ST7032 and ST7036 models. */
public final class I2cCharacterDriver implements Driver {
  /**
   * How a Sitronix chip is driven on one supply.
   *
   * @param gain the voltage follower's
   * @param hertz the fastest I2C clock
   * @param shifted whether a Pi's levels are too low for it
   */
  private record Supply(int gain, Bias bias, int hertz, boolean shifted) {}

  /** A row of the table. A chip without supplies has no contrast of its own, but a board. */
  private record Chip(String name, String modules, List<Integer> addresses, List<Supply> supplies) {
    boolean isOnBoard() {
      return supplies.isEmpty();
    }

    Supply supply(Spec spec) {
      return supplies.get(Options.SUPPLY.get(spec).equals(BOOSTED) ? 0 : 1);
    }
  }

  private static final String BOOSTED = "3.3";

  /** Creates the service. */
  public I2cCharacterDriver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("aip31068") || model.startsWith("st703");
  }

  @Override
  public List<Model> models() {
    return Options.CHIPS.stream()
        .map(
            chip ->
                chip.isOnBoard()
                    ? model(chip, Options.BOARD)
                    : model(chip, Options.SUPPLY, Options.FOLLOWER))
        .toList();
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Chip chip = chip(spec.model());
    return chip.isOnBoard() ? openAip31068(chip, spec, port) : openSitronix(chip, spec, port);
  }

  @Override
  public List<Candidate> candidates() {
    List<Candidate> all = new ArrayList<>();
    for (LightBoard board : LightBoard.values()) {
      all.add(
          new Candidate(
              "aip31068-16x2@i2c,board=" + word(board),
              List.of(0x3E),
              (board.canBeRead()
                      ? "its backlight answers at 0x%02X"
                      : "if its backlight is at 0x%02X, which is not tried")
                  .formatted(board.address()),
              false,
              board.canBeRead() ? List.of(board.address()) : List.of()));
    }
    all.add(new Candidate("aip31068-16x2@i2c", List.of(0x3E), "on a board", false, List.of()));
    all.add(new Candidate("st7032-16x2@i2c", List.of(0x3E), "bare glass"));
    all.add(new Candidate("st7036-20x2@i2c", chip("st7036").addresses(), "bare glass"));
    return all;
  }

  @Override
  public Guide guide(Spec spec) {
    Chip chip = chip(spec.model());
    if (chip.isOnBoard()) {
      return aip31068Guide(spec);
    }
    return (chip.supply(spec).shifted() ? Guide.EMPTY.withLevelShifter("SDA|SCL") : Guide.EMPTY)
        .withPins(
            "VSS | GND | ground\nVDD | VDD | "
                + Options.SUPPLY.get(spec)
                + " V\nSDA | SDA\nSCL | SCL\nRST | RESET | the module's VDD")
        .withWarnings(
            "A display with no board needs two 1 µF capacitors for its voltage booster. See its datasheet for the pin numbers.",
            "The chip pulls SDA down weakly, so the Pi's pull-ups can hide its answer. A bus repeater helps.",
            "At 5 V it needs supply=5, and an ST7036 a level shifter.")
        .withSymptoms(
            "Faint or dark: there is no potentiometer, so try contrast=0.6 or contrast=0.9, and then a lower or higher follower=.")
        .withCard(
            Guide.Card.ofText(
                "Character ROM",
                "é ° Ω ½",
                List.of(
                    "It shows katakana or other signs: the chip has another ROM, so keep to ASCII and glyphs.")));
  }

  private static Guide aip31068Guide(Spec spec) {
    Guide guide =
        Guide.EMPTY
            .withPins(
                "GND | GND | ground\nVCC | VDD | 3.3 V; a Grove up to version 4 needs 5 V\nSDA | SDA\nSCL | SCL")
            .withWarnings(
                "At 5 V, a board that pulls SDA and SCL up to its supply needs a level shifter.",
                "Makers order the four pins differently, so go by the labels.")
            .withSymptoms(
                "The backlight is dark: name the right board, as in board=%s."
                    .formatted(
                        Options.BOARD.get(spec).equals(Optional.of(LightBoard.GROVE_V5))
                            ? "grove-v4"
                            : "grove-v5"),
                "A light, but no text: a Grove up to version 4 needs 5 V.");
    return spec.has("speed")
        ? guide
        : guide.withSymptoms("Characters are missing: state the bus's clock, as in speed=400000.");
  }

  private static Controller openAip31068(Chip row, Spec spec, Port port) {
    Timing timing = timing(spec, Aip31068.DATASHEET, Aip31068.SAFE);
    Optional<Duration> byteTime = I2cOptions.byteTime(spec);
    LightBoard board = Options.BOARD.get(spec).orElse(null);
    Endpoint.I2c endpoint = I2cOptions.endpoint(spec, row.addresses(), 400_000);
    ByteLink link = port.openLink(endpoint);
    Aip31068 chip = new Aip31068(link, timing, byteTime.orElse(ControlWriter.byteTimeOf(link)));
    if (board == null) {
      return I2cCharacterController.of(chip, spec.modelWidth(), spec.modelHeight());
    }
    return I2cCharacterController.of(
        chip,
        spec.modelWidth(),
        spec.modelHeight(),
        board,
        port.openLink(new Endpoint.I2c(endpoint.bus(), board.address(), Integer.MAX_VALUE)));
  }

  private static Controller openSitronix(Chip chip, Spec spec, Port port) {
    Supply supply = chip.supply(spec);
    Timing timing = timing(spec, St7032.DATASHEET, St7032.SAFE);
    Optional<Duration> byteTime = I2cOptions.byteTime(spec);
    int gain = Options.FOLLOWER.get(spec, supply.gain());
    ByteLink link = port.openLink(I2cOptions.endpoint(spec, chip.addresses(), supply.hertz()));
    return I2cCharacterController.of(
        new St7032(link, timing, byteTime.orElse(ControlWriter.byteTimeOf(link))),
        spec.modelWidth(),
        spec.modelHeight(),
        supply.bias(),
        gain,
        Options.SUPPLY.get(spec).equals(BOOSTED) ? Set.of(St7032.Power.BOOSTER) : Set.of());
  }

  private static Chip chip(String model) {
    return Options.CHIPS.stream()
        .filter(chip -> model.startsWith(chip.name()))
        .findFirst()
        .orElseThrow();
  }

  private static Timing timing(Spec spec, Timing datasheet, Timing safe) {
    Timing base = I2cOptions.SAFE_TIMING.get(spec) ? safe : datasheet;
    return new Timing(
        Options.BYTE.get(spec, datasheet.perByte(), base.perByte()),
        Options.CLEAR.get(spec, datasheet.clear(), base.clear()));
  }

  private static String word(LightBoard board) {
    return board.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Model model(Chip chip, Setting<?>... own) {
    List<Setting<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(I2cOptions.SAFE_TIMING, Options.BYTE, Options.CLEAR));
    return new Model(
        chip.name() + "-COLSxROWS",
        "characters: " + chip.modules(),
        List.of(I2cOptions.connection(chip.addresses())),
        Setting.options(all),
        "i2c,bus=1");
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    /** The supplies are 3.3 V and then 5 V. */
    static final List<Chip> CHIPS =
        List.of(
            new Chip(
                "aip31068", "the Grove, Waveshare and DFRobot LCD1602", List.of(0x3E), List.of()),
            new Chip(
                "st7032",
                "AQM0802, AQM1602, NHD-C0216CiZ",
                List.of(0x3E),
                List.of(
                    new Supply(4, Bias.ONE_FIFTH, 400_000, false),
                    new Supply(4, Bias.ONE_FIFTH, 400_000, false))),
            new Chip(
                "st7036",
                "NHD-C0220BiZ",
                List.of(0x3C, 0x3D, 0x3E, 0x3F),
                List.of(
                    new Supply(5, Bias.ONE_FIFTH, 300_000, false),
                    new Supply(1, Bias.ONE_QUARTER, 400_000, true))));

    static final Setting<String> SUPPLY =
        Setting.choice(
            "supply", "the module's volts; 3.3 needs the booster", List.of(BOOSTED, "5"));
    static final Setting<Integer> FOLLOWER =
        Setting.number("follower", "0..7", "the gain of the contrast voltage", 0, 7);
    static final Setting<Optional<LightBoard>> BOARD =
        Setting.choice(
                "board",
                "the board, which decides its backlight's chip",
                Stream.<Object>concat(Stream.of("plain"), Stream.of(LightBoard.values())).toList())
            .map(word -> word instanceof LightBoard board ? Optional.of(board) : Optional.empty());
    static final Delay BYTE = new Delay("byte", "stretch the time for a byte");
    static final Delay CLEAR = new Delay("clear", "stretch the time for Clear and Home");
  }
}
