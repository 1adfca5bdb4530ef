package io.lcdkit.parallel.hd44780;

import static io.lcdkit.parallel.bus.ParallelOptions.pin;
import static io.lcdkit.parallel.bus.ParallelOptions.stretched;

import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Candidate;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Model.Connection;
import io.lcdkit.spi.Option;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Setting.Delay;
import io.lcdkit.spi.Spec;
import io.lcdkit.text.Rom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The HD44780 models. */
public final class Hd44780Driver implements Driver {

  /** What shops call a module: 1602, LCD2004A, 16x2. */
  private static final String NICKNAME =
      "(?:(?:lcd|lcm|hd44780(?![-_]\\d+x))[-_]?)?(0?8|12|16|20|24|40)[0x]([124])[a-z]?";

  private static final String WIRING = "gpio,rs=25,e=24,data=23:17:18:22,rw=16,backlight=21";

  /** Creates the service. */
  public Hd44780Driver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("hd44780") || model.equals("nhd-0440wh") || model.equals("nhd-c0220aa");
  }

  @Override
  public List<Model> models() {
    List<Option> options =
        ParallelOptions.with(
            RomVariant.SETTING,
            Options.INSTRUCTION,
            Options.BYTE,
            Options.CLEAR,
            ParallelOptions.READ);
    List<Connection> oneChip = connections("e");
    return List.of(
        new Model(
            "nhd-0440wh",
            "40x4 characters, two HD44780s",
            connections("e1", "e2"),
            options,
            WIRING.replace("e=24", "e1=24,e2=12")),
        new Model("nhd-c0220aa", "20x2 characters, NT7605", oneChip, options, WIRING),
        new Model(
            "hd44780-COLSxROWS",
            "any HD44780 module of up to 80 characters",
            oneChip,
            options,
            WIRING),
        new Model(
            "hd44780-16x1-split", "16x1 characters addressed as 8x2", oneChip, options, WIRING));
  }

  @Override
  public void check(Spec spec) {
    Matcher nickname = Pattern.compile(NICKNAME).matcher(spec.model());
    if (nickname.matches()) {
      String size = Integer.parseInt(nickname.group(1)) + "x" + nickname.group(2);
      String meant = size.equals("40x4") ? "nhd-0440wh" : "hd44780-" + size;
      // A size that no module has is refused with its own cause.
      check(Spec.parse(meant));
      throw new IllegalArgumentException(
          "unknown model '%s'; did you mean '%s'? On the usual I2C backpack, add @pcf8574,bus=1,address=0x27"
              .formatted(spec.model(), meant));
    }
    if (spec.model().matches("hd44780-\\d{1,4}x\\d{1,4}")) {
      genericLayout(spec);
    }
    if (spec.port().equals("i2c")
        && models().stream().anyMatch(model -> model.matches(spec.model()))) {
      throw new IllegalArgumentException(
          "%1$s cannot use port 'i2c'; name the backpack's chip, usually pcf8574, as in %1$s@pcf8574,bus=1,address=0x27"
              .formatted(spec.model()));
    }
  }

  @Override
  public List<Candidate> candidates() {
    return ExpanderOptions.candidates();
  }

  @Override
  public Guide guide(Spec spec) {
    return Hd44780Guide.of(spec);
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Layout layout =
        switch (spec.model()) {
          case "nhd-0440wh" -> Layout.of(40, 4);
          case "nhd-c0220aa" -> Layout.of(20, 2);
          case "hd44780-16x1-split" -> Layout.split16x1();
          default -> genericLayout(spec);
        };
    Rom rom = RomVariant.SETTING.get(spec).rom;
    Hd44780Timing timing =
        timing(
            spec,
            switch (spec.model()) {
              case "nhd-0440wh" -> Hd44780Timing.NHD_0440WH;
              case "nhd-c0220aa" -> Hd44780Timing.NT7605;
              default -> Hd44780Timing.GENERIC;
            });
    if (spec.port().equals("gpio")) {
      Access access = ParallelOptions.access(spec, "rw");
      Wiring wiring = spec.wiring(Hd44780.wiring(), "rs", "rw", "e", "e1", "e2", "backlight");
      return new Hd44780Controller(
          ParallelOptions.openPins(spec, port, wiring), layout, rom, timing, access);
    }
    Access access = ParallelOptions.READ.get(spec);
    return new Hd44780Controller(
        ExpanderOptions.open(spec, port, layout.chips()), layout, rom, timing, access);
  }

  private static Layout genericLayout(Spec spec) {
    Layout layout = Layout.of(spec.modelWidth(), spec.modelHeight());
    if (layout.chips() > 1) {
      throw new IllegalArgumentException(
          "%dx%d is more than the 80 cells of one HD44780; for a 40x4 module use nhd-0440wh"
              .formatted(spec.modelWidth(), spec.modelHeight()));
    }
    return layout;
  }

  private static Hd44780Timing timing(Spec spec, Hd44780Timing datasheet) {
    Hd44780Timing base = ParallelOptions.SAFE_TIMING.get(spec) ? datasheet.safe() : datasheet;
    return new Hd44780Timing(
        stretched(spec, datasheet.bus(), base.bus()),
        Options.INSTRUCTION.get(spec, datasheet.instruction(), base.instruction()),
        Options.BYTE.get(spec, datasheet.perByte(), base.perByte()),
        Options.CLEAR.get(spec, datasheet.clear(), base.clear()),
        base.powerOn(),
        base.busyFlag());
  }

  private static List<Connection> connections(String... enables) {
    List<Setting<Integer>> pins = new ArrayList<>(List.of(pin("RS")));
    for (String key : enables) {
      pins.add(pin(key.toUpperCase(Locale.ROOT)));
    }
    List<Connection> all = new ArrayList<>(ExpanderOptions.connections(enables));
    all.add(0, ParallelOptions.gpio(pins, pin("R/W")));
    return List.copyOf(all);
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Delay INSTRUCTION =
        new Delay("instruction", "stretch the time for an instruction");
    static final Delay BYTE = new Delay("byte", "stretch the time for a data byte");
    static final Delay CLEAR = new Delay("clear", "stretch the time for Clear and Home");
  }
}
