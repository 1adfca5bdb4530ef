package io.lcdkit.parallel.spec;

import static io.lcdkit.parallel.spec.ParallelOptions.optionalPin;
import static io.lcdkit.parallel.spec.ParallelOptions.pin;
import static io.lcdkit.parallel.spec.ParallelOptions.stretched;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.t6963c.T6963c;
import io.lcdkit.parallel.t6963c.T6963cController;
import io.lcdkit.parallel.t6963c.T6963cTiming;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Option;
import io.lcdkit.spi.Spec;
import java.util.List;

/** The T6963C models. */
public final class T6963cDriver implements Driver {
  private static final String NEWHAVEN = "nhd-160128wg";

  @Override
  public List<Model> models() {
    return List.of(
        model(NEWHAVEN, "160x128 dots, T6963C"),
        model("t6963c-WxH", "any single-scan T6963C module"));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    int font = Integer.parseInt(spec.choice("font", "8", "6"));
    Geometry glass =
        T6963cController.requireFits(
            spec.model().equals(NEWHAVEN)
                ? new Geometry(160, 128, font)
                : new Geometry(spec.modelWidth(), spec.modelHeight(), font));
    T6963cTiming datasheet = T6963cTiming.DATASHEET;
    T6963cTiming base =
        ParallelOptions.isSafe(spec) ? T6963cTiming.safe(glass.height()) : datasheet;
    T6963cTiming timing =
        new T6963cTiming(
            stretched(spec, datasheet.bus(), base.bus()),
            stretched(spec, "byte", datasheet.perByte(), base.perByte()),
            stretched(spec, "stall", datasheet.stall(), base.stall()));
    Access access = ParallelOptions.access(spec, "rd");
    Wiring wiring =
        ParallelOptions.eightBitWiring(
            spec, T6963c.wiring(), "cd", "wr", "rd", "ce", "rst", "backlight");
    return new T6963cController(
        ParallelOptions.openPins(spec, port, wiring), glass, timing, access);
  }

  private static Model model(String name, String description) {
    List<Option> pins =
        List.of(
            pin("cd", "C/D"),
            pin("wr", "/WR"),
            ParallelOptions.DATA,
            optionalPin("rd", "/RD"),
            optionalPin("ce", "/CE"),
            optionalPin("rst", "/RESET"),
            ParallelOptions.BACKLIGHT,
            ParallelOptions.BACKLIGHT_ACTIVE);
    return new Model(
        name,
        description,
        List.of(new Model.Connection("gpio", pins)),
        ParallelOptions.with(
            Option.optional("font", "8|6", "the font width that the module is strapped for"),
            ParallelOptions.ROTATE,
            Option.optional("byte", "TIME", "the time for a byte when write-only"),
            Option.optional("stall", "TIME", "the time after setting a register when write-only")),
        "gpio,cd=25,wr=5,data=13:19:26:20:23:17:18:22,rd=6,ce=12,rst=4,backlight=21");
  }
}
