package io.lcdkit.graphics;

import java.util.Arrays;
import java.util.Random;

/** Spoils a file, for the fuzz tests. */
public final class Damage {
  private Damage() {}

  /** Returns a copy with a few bytes changed, and sometimes its end cut off. */
  public static byte[] of(byte[] good, long seed) {
    Random random = new Random(seed);
    byte[] bad =
        Arrays.copyOf(good, random.nextInt(4) == 0 ? 1 + random.nextInt(good.length) : good.length);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      bad[random.nextInt(bad.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : good[random.nextInt(good.length)];
    }
    return bad;
  }
}
