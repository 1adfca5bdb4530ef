package io.lcdkit.engine.compose;

/**
 * A backlight's or a contrast's level, from 0 to 1.
 *
 * @param leftToModule whether a module that holds its own level is to be sent nothing
 */
public record Level(double value, boolean leftToModule) {
  public static Level of(String what, double value) {
    if (value >= 0 && value <= 1) {
      return new Level(value, false);
    }
    throw new IllegalArgumentException("a %s level is from 0 to 1, not %s".formatted(what, value));
  }
}
