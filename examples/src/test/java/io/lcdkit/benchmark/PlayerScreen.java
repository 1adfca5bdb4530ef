package io.lcdkit.benchmark;

import static io.lcdkit.ui.Views.bar;
import static io.lcdkit.ui.Views.pair;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.scrolling;
import static io.lcdkit.ui.Views.title;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.port.Clock;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import io.lcdkit.ui.View;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;

/**
 * The program that {@link LumaBenchmark} measures: a player's screen on a port that does nothing.
 * It prints a line when the first screen has been sent. Each letter of input then opens a menu or a
 * question, and is answered with the microseconds that this took.
 */
public final class PlayerScreen {
  private PlayerScreen() {}

  /** Shows the song that the one argument names, until the input ends. */
  public static void main(String[] song) throws IOException, InterruptedException {
    try (Display lcd = Displays.open("ssd1306-128x64@i2c,bus=1", new IdlePort(Clock.system()));
        Ui ui = Ui.on(lcd, Theme.fitted())) {
      ui.show(of(song[0]));
      System.out.println(microsUntilShown(ui, System.nanoTime()));
      for (int letter = System.in.read(); letter >= 0; letter = System.in.read()) {
        long start = System.nanoTime();
        if (letter == 'm') {
          ui.push(
              Menu.of(
                  "Settings",
                  Menu.number("Volume", 0, 100, 5, () -> 60, value -> {}),
                  Menu.toggle("Shuffle", () -> true, on -> {}),
                  Menu.action("Power off", () -> {})));
        } else {
          ui.confirm("Power off?", () -> {});
        }
        System.out.println(microsUntilShown(ui, start));
      }
    }
  }

  /** Returns the screen. */
  public static View of(String song) {
    return rows(
        title("Now playing"), scrolling(() -> song), bar(() -> 0.4), pair("Volume", () -> "60"));
  }

  /** A task that is posted by another runs after the drawing between them. */
  private static long microsUntilShown(Ui ui, long start) throws InterruptedException {
    CountDownLatch shown = new CountDownLatch(1);
    ui.post(() -> ui.post(shown::countDown));
    shown.await();
    return (System.nanoTime() - start) / 1000;
  }
}
