package io.lcdkit.examples;

import io.lcdkit.port.Clock;
import java.util.Locale;

/** A pretend room with a radiator, whose temperature swings about its target. */
final class Room {
  enum Mode {
    HEAT,
    ECO,
    OFF
  }

  private static final double SWING_SECONDS = 9;

  private final Clock clock;
  private double target = 21;
  private Mode mode = Mode.HEAT;
  private boolean fahrenheit;
  private int offset;

  Room(Clock clock) {
    this.clock = clock;
  }

  synchronized double celsius() {
    double aim =
        switch (mode) {
          case HEAT -> target;
          case ECO -> target - 3;
          case OFF -> 12;
        };
    return aim + offset + 0.6 * Math.sin(phase()) + 0.2 * Math.sin(phase() * 2.7);
  }

  synchronized String temperature() {
    return format(celsius());
  }

  synchronized String setting() {
    return mode == Mode.OFF ? "Off" : "Set " + format(target);
  }

  synchronized String status() {
    return mode != Mode.OFF && Math.cos(phase()) > 0 ? "Heating" : "Idle";
  }

  synchronized double target() {
    return target;
  }

  synchronized void setTarget(double target) {
    this.target = target;
  }

  synchronized Mode mode() {
    return mode;
  }

  synchronized void setMode(Mode mode) {
    this.mode = mode;
  }

  synchronized boolean isFahrenheit() {
    return fahrenheit;
  }

  synchronized void setFahrenheit(boolean fahrenheit) {
    this.fahrenheit = fahrenheit;
  }

  synchronized int offset() {
    return offset;
  }

  synchronized void setOffset(int degrees) {
    offset = degrees;
  }

  synchronized void reset() {
    target = 21;
    mode = Mode.HEAT;
    fahrenheit = false;
    offset = 0;
  }

  private double phase() {
    return (double) clock.nanos() / 1e9 / SWING_SECONDS;
  }

  private String format(double celsius) {
    return fahrenheit
        ? String.format(Locale.ROOT, "%.0f°F", celsius * 1.8 + 32)
        : String.format(Locale.ROOT, "%.1f°C", celsius);
  }
}
