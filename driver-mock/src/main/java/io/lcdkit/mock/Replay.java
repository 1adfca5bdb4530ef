package io.lcdkit.mock;

import io.lcdkit.mock.bus.EmulatedModule;
import io.lcdkit.mock.bus.Monitor;
import io.lcdkit.mock.chip.Probe;
import io.lcdkit.mock.chip.Violation;
import io.lcdkit.mock.module.Modules;
import io.lcdkit.mock.screen.Screen;
import io.lcdkit.mock.vcd.Tokens;
import io.lcdkit.mock.vcd.VcdBody;
import io.lcdkit.mock.vcd.VcdHeader;
import io.lcdkit.mock.vcd.WireFinder;
import io.lcdkit.spi.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * Plays a logic analyser's or simulator's capture into an emulated module. The file, a VCD or a
 * gzipped one, is streamed, so it can be of any size. A write that breaks a rule is reported and
 * still carried out.
 *
 * <pre>{@code
 * Replay.Result result = Replay.of("hd44780-16x2").map("RS", "ch0").powered().play(file);
 * }</pre>
 */
public final class Replay {
  /** How many violations of each rule a result lists. */
  public static final int LISTED_PER_RULE = 10;

  /** Times that all fall on a grid this coarse are taken for samples, whatever the header says. */
  private static final long COARSE_GRID_NANOS = 250;

  /**
   * What a capture did.
   *
   * @param screen what the glass showed at its end
   * @param violations the first {@value #LISTED_PER_RULE} violations of each rule, in time order
   * @param counts how often each rule was broken
   * @param unjudged how often each rule came too near its limit for the sampling to judge
   * @param resolution the time between the capture's samples
   */
  public record Result(
      Screen screen,
      List<Violation> violations,
      Map<String, Long> counts,
      Map<String, Long> unjudged,
      Duration resolution) {}

  private final Spec spec;
  private final Map<String, String> map = new LinkedHashMap<>();
  private final List<Probe> probes = new ArrayList<>();
  private boolean powered;
  private LongConsumer progress = bytes -> {};

  private Replay(Spec spec) {
    this.spec = spec;
  }

  /** Starts a replay on a model, which may carry options such as {@code rom=a02}. */
  public static Replay of(String model) {
    return new Replay(Spec.parse(model));
  }

  /**
   * Names the wire for a pin, as {@code ch0}, {@code bus[3]} or {@code top.lcd.e}. The pin {@code
   * D} stands for a vector of all the data lines. Other pins are found by their own names.
   */
  public Replay map(String pin, String wire) {
    map.put(pin, wire);
    return this;
  }

  /** Says that the capture starts after power-on. Otherwise its time 0 is power-on. */
  public Replay powered() {
    powered = true;
    return this;
  }

  /** Adds a probe, which sees every decoded byte and violation as it happens. */
  public Replay watch(Probe probe) {
    probes.add(probe);
    return this;
  }

  /** Sets who is told, now and then, how many bytes of the file have been read. */
  public Replay onProgress(LongConsumer progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Plays a file.
   *
   * @throws IOException if it is unreadable, truncated or foreign, or lacks a wire; the message
   *     gives the line, or the wires found
   */
  public Result play(Path file) throws IOException {
    Monitor monitor = new Monitor();
    EmulatedModule module = Modules.of(spec, monitor);
    WireFinder finder = new WireFinder(Playback.pins(module), map);
    Tally tally = new Tally();
    monitor.add(tally);
    probes.forEach(monitor::add);
    module.powerOn(EmulatedModule.newJunk());
    if (powered) {
      module.alreadyRunning();
    }
    try (Tokens tokens = new Tokens(file, progress)) {
      VcdHeader header = new VcdHeader(tokens, finder);
      monitor.resolution =
          header.statesRate() ? header.resolution() : Math.max(header.resolution(), grid(file));
      Playback.play(module, monitor, finder, wires -> new VcdBody(tokens, header, wires));
    }
    return new Result(
        module.screen(),
        List.copyOf(tally.listed),
        Collections.unmodifiableMap(tally.counts),
        Collections.unmodifiableMap(tally.unjudged),
        Duration.ofNanos(monitor.resolution));
  }

  /**
   * Returns the coarse grid that all the times fall on, or 1. A fine capture shows itself early.
   */
  private static long grid(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return 1; // A pipe cannot be read twice.
    }
    long grid = 0;
    try (Tokens tokens = new Tokens(file, bytes -> {})) {
      VcdBody body = new VcdBody(tokens, new VcdHeader(tokens, variable -> {}), List.of());
      while ((grid == 0 || grid >= COARSE_GRID_NANOS) && body.advance()) {
        for (long rest = body.nanos(); rest != 0; ) {
          long remainder = grid % rest;
          grid = rest;
          rest = remainder;
        }
      }
    }
    return grid >= COARSE_GRID_NANOS ? grid : 1;
  }

  private static final class Tally implements Probe {
    final List<Violation> listed = new ArrayList<>();
    final Map<String, Long> counts = new LinkedHashMap<>();
    final Map<String, Long> unjudged = new LinkedHashMap<>();

    @Override
    public void violation(Violation violation) {
      if (counts.merge(violation.rule(), 1L, Long::sum) <= LISTED_PER_RULE) {
        listed.add(violation);
      }
    }

    @Override
    public void doubt(Violation violation) {
      unjudged.merge(violation.rule(), 1L, Long::sum);
    }
  }
}
