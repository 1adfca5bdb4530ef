package io.lcdkit.benchmark;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.port.Clock;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.Ui;
import io.lcdkit.ui.Views;

/** The processor time of a screen that is drawn four times a second, and never changes. */
final class IdleUi {
  private static final int SECONDS = 20;

  private IdleUi() {}

  static void measure(String model) throws InterruptedException {
    try (Display lcd = Displays.open(model + "@emulator", new IdlePort(Clock.system()));
        Ui ui = Ui.on(lcd)) {
      ui.show(
          Views.rows(
              Views.text("Boiler").large(), Views.bigDigits(() -> "61.5°C"), Views.bar(() -> 0.6)));
      ui.push(
          Menu.of(
              "Settings",
              Menu.toggle("Pump", () -> true, on -> {}),
              Menu.number("Target", 0, 90, 1, () -> 60, value -> {})));
      System.out.printf("An idle Ui on %s: a menu takes %.2f%% of a core", model, percent());
      ui.pop();
      System.out.printf(", and digits with a bar %.2f%%%n", percent());
    }
  }

  private static double percent() throws InterruptedException {
    Thread.sleep(2000);
    long from = HostBenchmarks.processNanos();
    Thread.sleep(SECONDS * 1000);
    return (double) (HostBenchmarks.processNanos() - from) / (SECONDS * 1e7);
  }
}
