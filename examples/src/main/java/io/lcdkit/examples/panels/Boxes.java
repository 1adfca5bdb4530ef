package io.lcdkit.examples.panels;

import io.lcdkit.port.Clock;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A pretend parcel locker: which code opens which box. Two Uis read it, so it has a lock. */
final class Boxes {
  private static final int COUNT = 12;
  private static final long PENALTY_NANOS = 30_000_000_000L;

  private final Map<Integer, String> codes = new TreeMap<>(Map.of(3, "482913", 7, "105577"));
  private final Clock clock;
  private int mistakes;
  private long lockedUntil;

  Boxes(Clock clock) {
    this.clock = clock;
  }

  /** Empties the box of a code, and returns it. Every third wrong code locks the panel. */
  synchronized OptionalInt take(String code) {
    OptionalInt box =
        IntStream.rangeClosed(1, COUNT).filter(each -> code.equals(codes.get(each))).findFirst();
    box.ifPresent(codes::remove);
    mistakes = box.isPresent() ? 0 : mistakes + 1;
    lockedUntil = mistakes > 0 && mistakes % 3 == 0 ? clock.nanos() + PENALTY_NANOS : lockedUntil;
    return box;
  }

  synchronized void fill(int box, String code) {
    codes.put(box, code);
  }

  synchronized long secondsLocked() {
    return Math.max(0, (lockedUntil - clock.nanos() + 999_999_999) / 1_000_000_000);
  }

  synchronized List<Integer> free() {
    return IntStream.rangeClosed(1, COUNT).filter(box -> !codes.containsKey(box)).boxed().toList();
  }

  synchronized List<List<String>> parcels() {
    return codes.keySet().stream().map(box -> List.of("Box " + box, sizeOf(box))).toList();
  }

  static String sizeOf(int box) {
    return box <= 4 ? "S" : box <= 8 ? "M" : "L";
  }
}
