package io.lcdkit.examples;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.port.DeviceException;
import java.time.Duration;
import java.util.function.Consumer;

/** What the examples' main methods share. */
final class Example {
  private Example() {}

  /** Returns the one argument; or without one, a module that shows in the terminal. */
  static String spec(String[] arguments) {
    if (arguments.length > 1) {
      throw new IllegalArgumentException(
          "give one spec, such as hd44780-20x4@pcf8574,bus=1,address=0x27");
    }
    return arguments.length == 0 ? "hd44780-20x4@terminal" : arguments[0];
  }

  /** Draws a frame each period until the thread is interrupted. A failed update is tried again. */
  static void repeat(Display lcd, Duration period, Consumer<Canvas> frame) {
    boolean failing = false;
    while (!Thread.currentThread().isInterrupted()) {
      long next = lcd.clock().nanos() + period.toNanos();
      try {
        lcd.frame(frame);
        failing = false;
      } catch (DeviceException e) {
        if (!failing) {
          System.err.println(e.getMessage());
        }
        failing = true;
      }
      lcd.clock().sleepUntil(next);
    }
  }
}
