package consumer;

import io.lcdkit.Displays;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.port.DeviceException;

/** Uses the mock and the UART, and nothing else. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    try (MockDisplay lcd = MockDisplay.of("hd44780-16x2@gpio,rs=25,e=24,data=23:17:18:22")) {
      lcd.print("on the mock");
      System.out.println(lcd.screen().lines().get(0).strip());
    }
    // Each open of this file makes a new pseudo-terminal.
    Displays.open("nhd-0420d3z@uart,device=/dev/ptmx").close();
    try {
      Displays.open("nhd-0420d3z@uart,device=/absent/tty").close();
    } catch (DeviceException e) {
      System.out.println(e.getMessage().replaceAll(";.*", ""));
    }
  }
}
