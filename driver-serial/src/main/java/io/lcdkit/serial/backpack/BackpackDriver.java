package io.lcdkit.serial.backpack;

import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.serial.i2c.I2cOptions;
import io.lcdkit.serial.spec.SpiOptions;
import io.lcdkit.spi.Candidate;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Model.Connection;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Setting.Delay;
import io.lcdkit.spi.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The 0xFE serial models. */
public final class BackpackDriver implements Driver {
  private record Part(String name, int columns, int rows) {
    Model model() {
      return new Model(
          name,
          columns + "x" + rows + " characters, Newhaven serial module",
          Options.CONNECTIONS,
          Setting.options(List.of(Options.FIRMWARE, Options.TIMING, Options.BYTE, Options.CLEAR)),
          "i2c,bus=1");
    }
  }

  private static final List<Part> PARTS =
      List.of(
          new Part("nhd-0420d3z", 20, 4),
          new Part("nhd-0216k3z", 16, 2),
          new Part("nhd-0216b3z", 16, 2),
          new Part("nhd-0216s3z", 16, 2),
          new Part("nhd-0220d3z", 20, 2));

  /** No such part seems to exist, but a release took its name. */
  private static final Part UNLISTED = new Part("nhd-0240d3z", 40, 2);

  private static final int DEFAULT_ADDRESS = 0x28;
  private static final int DEFAULT_BAUD = 9600;
  private static final int SPI_MODE = 3;
  private static final int FASTEST_SPI = 100_000;
  private static final Duration TABLED_CLEAR = Duration.ofNanos(1_500_000);

  /** Creates the service. */
  public BackpackDriver() {}

  @Override
  public boolean mayServe(String model) {
    return model.endsWith("3z");
  }

  @Override
  public List<Model> models() {
    List<Model> models = new ArrayList<>();
    for (Part part : PARTS) {
      models.add(part.model());
    }
    return List.copyOf(models);
  }

  @Override
  public List<Model> unlistedModels() {
    return List.of(UNLISTED.model());
  }

  @Override
  public List<Candidate> candidates() {
    return List.of(
        new Candidate(
            "nhd-0420d3z@i2c", List.of(DEFAULT_ADDRESS), "or nhd-0216k3z, or nhd-0220d3z"));
  }

  @Override
  public Guide guide(Spec spec) {
    Guide guide =
        switch (spec.port()) {
          case "i2c" ->
              Guide.EMPTY
                  .withPins("P2 3 | SCL\nP2 4 | SDA\nP2 5 | GND | ground\nP2 6 | VDD | 5 V")
                  .withLevelShifter("SDA|SCL")
                  .withWarnings(
                      "Close jumper R1. The module pulls SDA and SCL up to 5 V, so it needs a level shifter.",
                      "The bus must run at 50 kHz: set dtparam=i2c_arm_baudrate=50000 in config.txt.");
          case "spi" ->
              Guide.EMPTY
                  .withPins(
                      "P2 1 | CS\nP2 3 | SCK\nP2 4 | SDI\nP2 5 | GND | ground\nP2 6 | VDD | 5 V")
                  .withWarnings(
                      "Close jumper R2. The inputs are 5 V logic, so a level shifter is advisable.");
          default ->
              Guide.EMPTY
                  .withPins("P1 1 | RX\nP1 2 | GND | ground\nP1 3 | VDD | 5 V")
                  .withWarnings(
                      "Leave both jumpers open. RX takes 5 V logic, never RS-232 voltages; a level shifter is advisable.");
        };
    return guide
        .withWarnings("The module draws about 250 mA.")
        .withSymptoms("Faint, or only dark blocks: try contrast=0.6 or contrast=0.9.");
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Part part =
        PARTS.stream()
            .filter(each -> each.name().equals(spec.model()))
            .findFirst()
            .orElse(UNLISTED);
    Firmware firmware = Options.FIRMWARE.get(spec);
    BackpackTiming base = Options.TIMING.get(spec);
    BackpackTiming timing =
        new BackpackTiming(
            Options.BYTE.get(spec, BackpackTiming.DATASHEET.perByte(), base.perByte()),
            base.margin(),
            base.setting());
    Duration clear = Options.CLEAR.get(spec, TABLED_CLEAR, Duration.ZERO);
    return new BackpackController(
        port.openLink(endpoint(spec, firmware)),
        part.columns(),
        part.rows(),
        firmware,
        timing,
        clear);
  }

  private static Endpoint endpoint(Spec spec, Firmware firmware) {
    return switch (spec.port()) {
      case "i2c" ->
          new Endpoint.I2c(
              I2cOptions.BUS.get(spec),
              Options.ADDRESS.get(spec, DEFAULT_ADDRESS),
              firmware == Firmware.EARLY ? 100_000 : 50_000);
      case "spi" ->
          new Endpoint.Spi(
              SpiOptions.BUS.get(spec),
              SpiOptions.CS.get(spec),
              SPI_MODE,
              Options.SPEED.get(spec, FASTEST_SPI));
      default -> new Endpoint.Uart(Options.DEVICE.get(spec), Options.BAUD.get(spec, DEFAULT_BAUD));
    };
  }

  private static int baud(Spec spec, String key) {
    return Integer.parseInt(
        spec.choice(key, Backpack.BAUD_RATES.stream().map(String::valueOf).toArray(String[]::new)));
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Setting<Integer> SPEED =
        Setting.number(
            "speed", "HZ", "the clock; by default and at most " + FASTEST_SPI, 1000, FASTEST_SPI);

    /** The module can be set to any address, so none is a sure mistake. */
    static final Setting<Integer> ADDRESS = I2cOptions.address(DEFAULT_ADDRESS, List.of());

    static final Setting<String> DEVICE =
        Setting.of("device", "PATH", "the serial port, such as /dev/serial0", Spec::path)
            .required();
    static final Setting<Integer> BAUD =
        Setting.of(
            "baud",
            "N",
            "the rate that the module is set to; by default " + DEFAULT_BAUD,
            BackpackDriver::baud);
    static final Setting<Firmware> FIRMWARE =
        Setting.choice(
                "brightness",
                "the firmware's brightness range: version 3, or early",
                List.of(8, 16))
            .map(levels -> levels == 8 ? Firmware.V3 : Firmware.EARLY);
    static final Setting<BackpackTiming> TIMING =
        Setting.choice("timing", "with a margin, or the tabled times", List.of("safe", "datasheet"))
            .map(word -> word.equals("safe") ? BackpackTiming.SAFE : BackpackTiming.DATASHEET);
    static final Delay BYTE = new Delay("byte", "stretch the time from byte to byte");
    static final Delay CLEAR = new Delay("clear", "stretch the time for Clear and Home");
    static final List<Connection> CONNECTIONS =
        List.of(
            new Connection("spi", Setting.options(List.of(SpiOptions.BUS, SpiOptions.CS, SPEED))),
            new Connection("i2c", Setting.options(List.of(I2cOptions.BUS, ADDRESS))),
            new Connection("uart", Setting.options(List.of(DEVICE, BAUD))));
  }
}
