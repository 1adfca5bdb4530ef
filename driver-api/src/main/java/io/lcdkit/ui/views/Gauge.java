package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.look.Grid;
import java.util.function.DoubleSupplier;

/** A level from 0 to 1 on a dial with a needle, or as a bar where a dial has no room. */
public final class Gauge extends Reading<Double> {
  private static final int LEAST_RADIUS = 14;
  private static final int TICKS = 10;

  private final DoubleSupplier level;

  public Gauge(DoubleSupplier level) {
    this.level = requireNonNull(level, "level");
  }

  @Override
  protected Double read(Area area) {
    return level.getAsDouble();
  }

  @Override
  protected void paint(Area area, Double now) {
    int hub = Math.max(2, Math.min(area.width() / 2, area.height()) / 14);
    int radius = Math.min((area.width() - 3) / 2, area.height() - hub - 3);
    if (area.isGraphic() && radius >= LEAST_RADIUS) {
      Bitmap dial = dial(radius, hub, Double.isNaN(now) ? 0 : Math.max(0, Math.min(1, now)));
      area.draw(dial, (area.width() - dial.width()) / 2, (area.height() - dial.height()) / 2);
    } else {
      int line = Math.min(area.height(), area.theme().lineHeight());
      area.show(
          new LevelBar(() -> now),
          0,
          Grid.down(area, (area.height() - line) / 2),
          area.width(),
          line);
    }
  }

  private static Bitmap dial(int radius, int hub, double level) {
    Bitmap dial = new Bitmap(2 * radius + 1, radius + hub + 1);
    int band = Math.max(3, radius / 8);
    dial.arc(radius, radius, radius, -90, 90, 1, Ink.SET);
    if (level > 0) {
      dial.arc(radius, radius, radius, -90, -90 + 180 * level, band, Ink.SET);
    }
    for (int tick = 0; tick <= TICKS; tick++) {
      boolean major = tick % (TICKS / 2) == 0;
      if (major || radius >= 2 * LEAST_RADIUS) {
        ray(
            dial,
            radius,
            (double) tick / TICKS,
            radius - (major ? band + band / 2 + 1 : band - 1),
            radius,
            1);
      }
    }
    ray(dial, radius, level, 0, radius - band - Math.max(3, radius / 8), radius < 40 ? 2 : 3);
    dial.fillCircle(radius, radius, hub, Ink.SET);
    return dial;
  }

  private static void ray(Bitmap dial, int centre, double level, int from, int to, int thickness) {
    double across = -StrictMath.cos(Math.PI * level);
    double down = -StrictMath.sin(Math.PI * level);
    dial.line(
        centre + (int) Math.round(across * from),
        centre + (int) Math.round(down * from),
        centre + (int) Math.round(across * to),
        centre + (int) Math.round(down * to),
        thickness,
        Ink.SET);
  }
}
