package io.lcdkit.parallel.ax6120;

import static io.lcdkit.parallel.bus.ParallelOptions.pin;
import static java.util.stream.Collectors.joining;

import io.lcdkit.graphics.Rotation;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.BusTiming;
import io.lcdkit.parallel.ax6120.Ax6120Controller.Quirk;
import io.lcdkit.parallel.bus.ParallelGuide;
import io.lcdkit.parallel.bus.ParallelOptions;
import io.lcdkit.port.Port;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Driver;
import io.lcdkit.spi.Guide;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Setting;
import io.lcdkit.spi.Spec;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The AX6120 model. */
public final class Ax6120Driver implements Driver {
  /** Twice the datasheet's strobe, for real wiring. No figure depends on the oscillator. */
  private static final BusTiming SAFE = new BusTiming(80, 400, 60, 1200, 360);

  // Each list is neither, the first, the second and both, so that an index holds a bit for each.
  private static final List<String> SWAPS = List.of("none", "left-right", "top-bottom", "both");
  private static final List<String> MIRRORS = List.of("none", "left", "right", "both");

  /** Creates the service. */
  public Ax6120Driver() {}

  @Override
  public boolean mayServe(String model) {
    return model.equals("nhd-12232dz");
  }

  @Override
  public List<Model> models() {
    return List.of(
        new Model(
            "nhd-12232dz",
            "122x32 dots, two AX6120s",
            List.of(
                ParallelOptions.gpio(
                    List.of(pin("A0"), pin("E1"), pin("E2")), pin("R/W"), pin("RST"))),
            ParallelOptions.with(
                Options.SWAP, Options.MIRROR, Setting.ROTATE, ParallelOptions.READ),
            "gpio,a0=25,e1=24,e2=12,data=13:19:26:20:23:17:18:22,rw=16,rst=4,backlight=21"));
  }

  @Override
  public Guide guide(Spec spec) {
    boolean sideways =
        spec.rotation() == Rotation.CLOCKWISE_90 || spec.rotation() == Rotation.CLOCKWISE_270;
    return ParallelGuide.atFiveVolts(spec)
        .withLevelShifter("RST")
        .withPins(
            """
   1 | VDD | 5 V
   2 | GND | ground
   3 | V0 | about 0.5 V below ground
   4 | RST | the module's pin 1
   5 | E1
   6 | E2
   7 | RW | ground
   8 | A0""")
        .withPins(ParallelGuide.dataPins(9, 1))
        .withWarnings(
            "Pin 1 is the supply and pin 2 is ground, the reverse of most modules.",
            "The contrast voltage is negative, and must never touch the Pi. The module has no source of it.",
            "RST may need 4 V to count as high: tie it to pin 1, or drive it through a level shifter.")
        .withCard(
            Guide.Card.ofParts(
                "Halves",
                2,
                "Part 2 is left of Part 1: use swap=%s.".formatted(swapped(spec, !sideways)),
                "Part 3 is above Part 1: use swap=%s.".formatted(swapped(spec, sideways)),
                "The words of a half are mirrored: use %s."
                    .formatted(
                        MIRRORS.stream()
                            .filter(word -> !word.equals(MIRRORS.get(Options.MIRROR.get(spec))))
                            .map(word -> "mirror=" + word)
                            .collect(joining(" or ")))));
  }

  /** Returns the value of {@code swap} that exchanges one more pair of halves than the spec's. */
  private static String swapped(Spec spec, boolean leftRight) {
    return SWAPS.get(Options.SWAP.get(spec) ^ (leftRight ? 1 : 2));
  }

  @Override
  public Controller open(Spec spec, Port port) {
    Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    quirks.addAll(either(Options.SWAP.get(spec), Quirk.SWAP_LEFT_RIGHT, Quirk.SWAP_TOP_BOTTOM));
    quirks.addAll(either(Options.MIRROR.get(spec), Quirk.MIRROR_LEFT, Quirk.MIRROR_RIGHT));
    BusTiming timing =
        ParallelOptions.stretched(
            spec, Ax6120.TIMING, ParallelOptions.SAFE_TIMING.get(spec) ? SAFE : Ax6120.TIMING);
    Access access = ParallelOptions.access(spec, "rw");
    Wiring wiring =
        ParallelOptions.eightBitWiring(
            spec, Ax6120.wiring(), "a0", "rw", "e1", "e2", "rst", "backlight");
    return new Ax6120Controller(
        ParallelOptions.openPins(spec, port, wiring), quirks, timing, access);
  }

  private static Set<Quirk> either(int index, Quirk first, Quirk second) {
    return List.<Set<Quirk>>of(Set.of(), Set.of(first), Set.of(second), Set.of(first, second))
        .get(index);
  }

  /** Built only for a model of this driver. */
  private static final class Options {
    static final Setting<Integer> SWAP =
        Setting.choice("swap", "halves that show exchanged", SWAPS).map(SWAPS::indexOf);
    static final Setting<Integer> MIRROR =
        Setting.choice("mirror", "halves that show mirrored", MIRRORS).map(MIRRORS::indexOf);
  }
}
