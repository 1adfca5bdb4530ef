package io.lcdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.Sparkline;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

/** Plots the numbers on standard input, one to a line, as they arrive. */
public final class LiveGraph {
  private LiveGraph() {}

  /** Runs on the module that the one argument describes. */
  public static void main(String[] arguments) throws IOException {
    try (Display lcd = Displays.open(Example.spec(arguments))) {
      lcd.print("Type or pipe numbers");
      plot(lcd, new BufferedReader(new InputStreamReader(System.in, UTF_8)));
    }
  }

  static void plot(Display lcd, BufferedReader numbers) throws IOException {
    double[] values = new double[lcd.columns()];
    Arrays.fill(values, Double.NaN);
    Label latest = new Label(Region.ofRow(lcd, 0), Align.RIGHT, Overflow.CLIP);
    Sparkline graph = new Sparkline(new Region(0, 1, lcd.columns(), Math.max(1, lcd.rows() - 1)));
    for (String line = numbers.readLine(); line != null; line = numbers.readLine()) {
      String text = line.strip();
      System.arraycopy(values, 1, values, 0, values.length - 1);
      values[values.length - 1] =
          text.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
      lcd.frame(
          screen -> {
            latest.show(screen, text);
            graph.show(screen, values);
          });
    }
  }
}
