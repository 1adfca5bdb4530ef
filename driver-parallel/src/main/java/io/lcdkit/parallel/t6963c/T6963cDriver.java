package io.lcdkit.parallel.t6963c;

import static io.lcdkit.parallel.bus.ParallelOptions.pin;
import static io.lcdkit.parallel.bus.ParallelOptions.stretched;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Ink;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.bus.ParallelGuide;
import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Setting.Delay;
import io.lcdkit.spi.Spec;
import java.util.List;

/** The T6963C models. */
public final class T6963cDriver implements Driver {
  private static final String NEWHAVEN = "nhd-160128wg";

  /** Creates the service. */
  public T6963cDriver() {}

  @Override
  public boolean mayServe(String model) {
    return model.startsWith("t6963c") || model.equals(NEWHAVEN);
  }

  @Override
  public List<Model> models() {
    return List.of(
        model(NEWHAVEN, "160x128 dots, T6963C"),
        model("t6963c-WxH", "any single-scan T6963C module"));
  }

  @Override
  public Guide guide(Spec spec) {
    Guide guide =
        ParallelGuide.atFiveVolts(spec)
            .withWarnings(
                "The contrast voltage is negative, and must never touch the Pi.",
                "Its inputs need 2.8 V, which leaves a Pi a narrow margin.")
            .withCard(
                new Guide.Card(
                    "Font strap",
                    "",
                    card ->
                        card.circle(
                            card.width() / 2,
                            card.height() / 2,
                            Math.min(card.width(), card.height()) / 2 - 3,
                            Ink.SET),
                    otherFont(spec)));
    if (!spec.model().equals(NEWHAVEN)) {
      return guide
          .withPins(
              "| RD | the module's supply\n| CE | ground\n| FS | "
                  + (Options.FONT.get(spec) == 8 ? "ground" : "the module's supply"))
          .withWarnings("Each maker orders the pins differently, so go by the module's datasheet.");
    }
    return guide
        .withPins(
            """
   1, 2 | GND | ground
   3 | VDD | 5 V
   4 | V0 | the wiper of a 10 kΩ potentiometer between pins 3 and 5
   5 | VEE | that potentiometer alone
   6 | WR
   7 | RD | the module's pin 3
   8 | CE | ground
   9 | CD
   10 | HALT | the module's pin 3
   11 | RST | a reset circuit; the chip needs a pulse after power-on""")
        .withPins(ParallelGuide.dataPins(12, 1));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Geometry glass = glass(spec, Options.FONT.get(spec));
    T6963cTiming datasheet = T6963cTiming.DATASHEET;
    T6963cTiming base =
        ParallelOptions.SAFE_TIMING.get(spec) ? T6963cTiming.safe(glass.height()) : datasheet;
    T6963cTiming timing =
        new T6963cTiming(
            stretched(spec, datasheet.bus(), base.bus()),
            Options.BYTE.get(spec, datasheet.perByte(), base.perByte()),
            Options.STALL.get(spec, datasheet.stall(), base.stall()));
    Access access = ParallelOptions.access(spec, "rd");
    Wiring wiring =
        ParallelOptions.eightBitWiring(
            spec, T6963c.wiring(), "cd", "wr", "rd", "ce", "rst", "backlight");
    return new T6963cController(
        ParallelOptions.openPins(spec, port, wiring), glass, timing, access);
  }

  private static Geometry glass(Spec spec, int font) {
    return T6963cController.requireFits(
        spec.model().equals(NEWHAVEN)
            ? new Geometry(160, 128, font)
            : new Geometry(spec.modelWidth(), spec.modelHeight(), font));
  }

  /** Returns the advice to name the other font, if the chip can drive this glass with it. */
  private static List<String> otherFont(Spec spec) {
    try {
      glass(spec, Options.FONT.get(spec) == 8 ? 6 : 8);
    } catch (IllegalArgumentException tooWide) {
      return List.of();
    }
    return List.of(
        Options.FONT.get(spec) == 8
            ? "The circle is narrow and the picture repeats at the right: use font=6."
            : "The top line is dashed and the circle is wide: use font=8.");
  }

  private static Model model(String name, String description) {
    Setting<?> reset = Setting.pin("rst", "the pin for /RESET");
    return new Model(
        name,
        description,
        List.of(
            ParallelOptions.gpio(List.of(pin("C/D"), pin("/WR")), pin("/RD"), pin("/CE"), reset)),
        ParallelOptions.with(
            Options.FONT, Setting.ROTATE, Options.BYTE, Options.STALL, ParallelOptions.READ),
        "gpio,cd=25,wr=5,data=13:19:26:20:23:17:18:22,rd=6,ce=12,rst=4,backlight=21");
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Setting<Integer> FONT =
        Setting.choice("font", "the font width that the module is strapped for", List.of(8, 6));
    static final Delay BYTE = new Delay("byte", "the time for a byte when write-only");
    static final Delay STALL =
        new Delay("stall", "the time after setting a register when write-only");
  }
}
