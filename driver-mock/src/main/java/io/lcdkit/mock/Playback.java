package io.lcdkit.mock;

import io.lcdkit.mock.bus.EmulatedModule;
import io.lcdkit.mock.bus.Monitor;
import io.lcdkit.mock.bus.ParallelModule;
import io.lcdkit.mock.bus.Pin;
import io.lcdkit.mock.module.BackpackModule;
import io.lcdkit.mock.vcd.VcdBody;
import io.lcdkit.mock.vcd.WireFinder;
import io.lcdkit.mock.wire.SerialDecoder;
import io.lcdkit.mock.wire.SerialDecoder.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Connects the wires of a dump to an emulated module, and plays its changes into it. */
final class Playback {
  private static final List<String> LOW_DATA = List.of("D0", "D1", "D2", "D3");
  private static final List<String> HIGH_DATA = List.of("D4", "D5", "D6", "D7");

  private Playback() {}

  /** Returns every pin that a capture of the module may have. */
  static List<String> pins(EmulatedModule module) {
    Stream<List<String>> groups =
        module instanceof ParallelModule parallel
            ? Stream.of(parallel.requiredPins(), parallel.optionalPins(), LOW_DATA, HIGH_DATA)
            : Stream.concat(Arrays.stream(Link.values()).map(Link::pins), Stream.of(List.of("CS")));
    return groups.flatMap(List::stream).toList();
  }

  static void play(
      EmulatedModule module,
      Monitor monitor,
      WireFinder finder,
      Function<List<VcdBody.Wire>, VcdBody> open)
      throws IOException {
    if (module instanceof ParallelModule parallel) {
      playPins(parallel, monitor, open.apply(pinWires(parallel, finder)));
      return;
    }
    Link link =
        Arrays.stream(Link.values())
            .filter(kind -> kind.pins().stream().allMatch(finder::has))
            .findFirst()
            .orElse(Link.I2C);
    finder.require(link.pins());
    List<VcdBody.Wire> wires = new ArrayList<>();
    link.pins().forEach(pin -> wires.add(finder.wire(pin, 1 << wires.size())));
    if (link == Link.SPI && finder.has("CS")) {
      wires.add(finder.wire("CS", SerialDecoder.DESELECTED));
    }
    SerialDecoder decoder = new SerialDecoder(link, (BackpackModule) module, monitor);
    for (VcdBody body = open.apply(wires); body.advance(); ) {
      monitor.now = body.nanos();
      decoder.observe(body.levels() | (~body.known() & (SerialDecoder.DESELECTED - 1)));
    }
  }

  private static List<VcdBody.Wire> pinWires(ParallelModule module, WireFinder finder)
      throws IOException {
    // Beside mapped wires, a few leftover channels called D0 to D3 are not half a bus.
    Stream<String> low = LOW_DATA.stream();
    boolean eightBits =
        !module.takesFourBits()
            || (finder.hasMap() ? low.allMatch(finder::has) : low.anyMatch(finder::has));
    List<String> pins = new ArrayList<>(module.requiredPins());
    pins.addAll(eightBits ? LOW_DATA : List.of());
    pins.addAll(HIGH_DATA);
    finder.require(pins);
    module.optionalPins().stream().filter(finder::has).forEach(pins::add);
    return pins.stream().map(pin -> finder.wire(pin, Pin.named(pin))).toList();
  }

  private static void playPins(ParallelModule module, Monitor monitor, VcdBody body)
      throws IOException {
    int everKnown = 0;
    while (body.advance()) {
      monitor.now = body.nanos();
      int levels = body.levels() | (Pin.UNWIRED & ~body.known());
      if (everKnown == 0) {
        module.find(levels, false);
      } else {
        module.observe(levels, (everKnown & Pin.DATA & ~body.known()) == 0);
      }
      everKnown |= body.known();
    }
    if (everKnown == 0) {
      throw new IOException("the file has no levels for the module's wires; it may be truncated");
    }
  }
}
