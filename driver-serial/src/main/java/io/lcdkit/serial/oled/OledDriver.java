package io.lcdkit.serial.oled;

import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.serial.i2c.I2cOptions;
import io.lcdkit.serial.oled.OledModel.Glass;
import io.lcdkit.serial.spec.SpiOptions;
import io.lcdkit.spi.Candidate;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Spec;
import java.util.List;

/** The SSD1306, SSD1309, SSD1315 and SH1106 models. */
public final class OledDriver implements Driver {
  private static final List<Integer> ADDRESSES = List.of(0x3C, 0x3D);

  /** Creates the service. */
  public OledDriver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("ssd13") || model.startsWith("sh11");
  }

  @Override
  public List<Model> models() {
    return OledModel.ALL.stream().map(OledDriver::model).toList();
  }

  @Override
  public Controller open(Spec spec, Port port) {
    OledModel model = OledModel.named(spec.model()).orElseThrow();
    Glass glass = glass(model, spec);
    // This changes nothing on a chip that is never busy, but it is checked.
    I2cOptions.SAFE_TIMING.get(spec);
    Wiring wiring = Oled.wiring();
    for (Setting<Integer> pin : List.of(Options.DC, Options.RST)) {
      wiring = spec.has(pin.name()) ? wiring.with(pin.name(), pin.get(spec)) : wiring;
    }
    ByteLink link = port.openLink(endpoint(model.chip(), spec));
    PinGroup pins = wiring.lines().isEmpty() ? null : port.openPins(wiring);
    return new OledController(model.chip().commands().apply(link, pins), glass, model.drive());
  }

  /**
   * The narrow glass is left out, since the list would be long and no display can tell its size.
   */
  @Override
  public List<Candidate> candidates() {
    return OledModel.ALL.stream()
        .filter(model -> model.glass().width() == 128)
        .map(model -> new Candidate(model.name() + "@i2c", ADDRESSES, model.description()))
        .toList();
  }

  @Override
  public Guide guide(Spec spec) {
    OledModel model = OledModel.named(spec.model()).orElseThrow();
    return new OledGuide(model, glass(model, spec), spec).guide();
  }

  private static Endpoint endpoint(OledModel.Chip chip, Spec spec) {
    if (spec.port().equals("spi")) {
      return new Endpoint.Spi(
          SpiOptions.BUS.get(spec),
          SpiOptions.CS.get(spec),
          0,
          speed(chip).get(spec, chip.spiHertz()));
    }
    I2cOptions.byteTime(spec);
    return I2cOptions.endpoint(spec, ADDRESSES, 400_000);
  }

  private static Glass glass(OledModel model, Spec spec) {
    Glass usual = model.glass();
    return new Glass(
        usual.width(),
        usual.height(),
        offset(usual).get(spec, usual.offset()),
        Options.COM.get(spec, usual.rows()));
  }

  private static Setting<Integer> speed(OledModel.Chip chip) {
    return Setting.number(
        "speed", "HZ", "the clock; by default " + chip.spiHertz(), 1000, chip.fastestSpi());
  }

  private static Setting<Integer> offset(Glass usual) {
    return Setting.number(
        "offset",
        "N",
        "the screen's first column; by default " + usual.offset(),
        0,
        usual.largestOffset());
  }

  private static Model model(OledModel model) {
    List<Setting<?>> spi =
        List.of(
            SpiOptions.BUS,
            SpiOptions.CS,
            Options.DC,
            Options.RST,
            speed(model.chip()),
            Options.GPIO_CHIP);
    return new Model(
        model.name(),
        model.description(),
        List.of(
            I2cOptions.connection(ADDRESSES, Options.RST, Options.GPIO_CHIP),
            new Model.Connection("spi", Setting.options(spi))),
        Setting.options(
            List.of(Setting.ROTATE, offset(model.glass()), Options.COM, I2cOptions.SAFE_TIMING)),
        "i2c,bus=1");
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Setting<Integer> DC = Setting.pin("dc", "the pin for DC").required();
    static final Setting<Integer> RST = Setting.pin("rst", "the pin for RES");

    /** The {@code gpio} port reads this. */
    static final Setting<String> GPIO_CHIP =
        Setting.of("chip", "N|PATH|LABEL", "the GPIO chip; by default the header's", Spec::path);

    static final Setting<Oled.RowWiring> COM =
        Setting.choice(
            "com",
            "how the screen's rows are wired; by default as the model's usually are",
            List.of(Oled.RowWiring.ALTERNATE, Oled.RowWiring.SEQUENTIAL));
  }
}
