package io.lcdkit.examples.panels;

import io.lcdkit.port.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A pretend greenhouse: its sensors, its settings and its log. Only the Ui's thread changes it. */
final class Beds {
  double target = 21.5;
  int least = 5;
  int most = 35;
  boolean buzzer = true;
  LocalTime watering = LocalTime.of(6, 30);
  Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  LocalDate until = LocalDate.of(2027, 9, 30);
  String pin = "1200";
  final StringBuilder log = new StringBuilder("Steuerung gestartet\n");

  private final Clock clock;

  Beds(Clock clock) {
    this.clock = clock;
  }

  /** Reads the air's temperature, which on a real one-wire sensor takes most of a second. */
  double readAir() {
    return 22 + 3 * Math.sin((double) clock.nanos() / 9e10);
  }

  List<List<String>> sensors(double air) {
    return List.of(
        List.of("Luft", celsius(air), least + "-" + most),
        List.of("Feuchte", "64%", "30-90"),
        List.of("Boden", "41%", "20-80"));
  }

  static String celsius(double value) {
    return Double.isNaN(value) ? "--,-°C" : String.format(Locale.GERMANY, "%.1f°C", value);
  }
}
