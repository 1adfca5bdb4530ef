package io.lcdkit.parallel.bus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds faulty data lines. A stuck or shorted line spoils commands too, so the host's own pins are
 * read back first, which needs no working chip. The RAM test then covers the rest of each wire.
 */
public final class DataLineTest {
  private static final int[] PATTERNS =
      IntStream.range(0, 8).flatMap(bit -> IntStream.of(1 << bit, 0xFF ^ 1 << bit)).toArray();

  private DataLineTest() {}

  /**
   * Returns a sentence for each fault.
   *
   * @param start makes the chip ready, without trusting its status
   * @param echo stores a byte in RAM and reads it back
   * @param status reads the status byte
   */
  public static List<String> run(
      ParallelBus bus, Runnable start, IntUnaryOperator echo, IntSupplier status) {
    bus.requireReading();
    int lines = bus.isEightBit() ? 0xFF : 0xF0;
    start.run();
    List<String> faults = atHost(Arrays.stream(PATTERNS).map(bus::loopBack).toArray(), lines);
    if (!faults.isEmpty()) {
      return faults;
    }
    int[] echoes = Arrays.stream(PATTERNS).map(echo).toArray();
    int wrong = Arrays.mismatch(PATTERNS, echoes);
    if (wrong < 0) {
      return List.of();
    }
    int[] seen = IntStream.concat(Arrays.stream(echoes), IntStream.of(status.getAsInt())).toArray();
    int neverLow = alwaysHigh(seen, lines);
    int neverHigh = alwaysHigh(Arrays.stream(seen).map(value -> ~value).toArray(), lines);
    String verdict = "check the supply, the control lines and the order of the data lines";
    if (neverLow != 0 && neverLow != lines) {
      verdict = names(neverLow) + " is broken or stuck high at the module";
    } else if (neverHigh != 0 && neverHigh != lines) {
      verdict = names(neverHigh) + " is broken or stuck low at the module";
    }
    return List.of(
        "RAM read back %02X for %02X: %s".formatted(echoes[wrong], PATTERNS[wrong], verdict));
  }

  private static List<String> atHost(int[] samples, int lines) {
    List<String> faults = new ArrayList<>();
    for (int bit = Integer.numberOfTrailingZeros(lines); bit < 8; bit++) {
      int trace = trace(samples, bit);
      if (trace == 0 || trace == (1 << samples.length) - 1) {
        faults.add("D%d is stuck %s".formatted(bit, trace == 0 ? "low" : "high"));
        continue;
      }
      for (int other = bit + 1; other < 8; other++) {
        if (trace(samples, other) == trace) {
          faults.add("D%d and D%d are shorted together".formatted(bit, other));
        }
      }
    }
    return faults;
  }

  /** Returns one line's level in each sample, a bit to a sample. */
  private static int trace(int[] samples, int bit) {
    return Arrays.stream(samples).reduce(0, (trace, sample) -> trace << 1 | (sample >> bit & 1));
  }

  /** On four lines, both halves of a byte have crossed D4 to D7. */
  private static int alwaysHigh(int[] values, int lines) {
    return Arrays.stream(values)
        .reduce(lines, (all, value) -> all & value & (lines == 0xFF ? value : value << 4));
  }

  private static String names(int lines) {
    return IntStream.range(0, 8)
        .filter(bit -> (lines >> bit & 1) != 0)
        .mapToObj(bit -> "D" + bit)
        .collect(joining(" or "));
  }
}
