package io.lcdkit.cli;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of {@code --delay}. */
final class Delay {
  private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,7}(?:\\.\\d{1,6})?) *(ms|s|)");

  private Delay() {}

  /** Returns a time such as {@code 500ms} or {@code 2s}. A bare number is milliseconds. */
  static Duration parse(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches()) {
      throw new IllegalArgumentException(
          "--delay %s: expected a time such as 500ms or 2s".formatted(text));
    }
    double unit = time.group(2).equalsIgnoreCase("s") ? 1e9 : 1e6;
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * unit));
  }
}
