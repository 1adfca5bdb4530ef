package io.lcdkit.examples;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.BigDigits;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;

/** Tells the time in big digits. */
public final class BigClock {
  private BigClock() {}

  /** Runs on the module that the one argument describes. */
  public static void main(String[] arguments) {
    try (Display lcd = Displays.open(Example.spec(arguments))) {
      Example.repeat(
          lcd,
          Duration.ofMillis(250),
          screen -> draw(screen, LocalTime.now(ZoneId.systemDefault())));
    }
  }

  static void draw(Canvas screen, LocalTime time) {
    String colon = time.getSecond() % 2 == 0 ? ":" : " ";
    String digits =
        String.format(Locale.ROOT, "%02d%s%02d", time.getHour(), colon, time.getMinute());
    if (screen.rows() < 2) {
      new Label(Region.of(screen), Align.CENTER, Overflow.CLIP).show(screen, digits);
    } else {
      new BigDigits(new Region(0, (screen.rows() - 2) / 2, screen.columns(), 2), Align.CENTER)
          .show(screen, digits);
    }
  }
}
