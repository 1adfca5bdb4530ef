package io.lcdkit.examples;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.Sparkline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows this host's address, load and memory, and as much more as the screen has room for. */
public final class SystemMonitor {
  /**
   * One look at the host.
   *
   * @param load the load average over a minute
   * @param memory the share of memory in use, from 0 to 1
   */
  record Reading(String address, double load, double memory) {
    static Reading of(Path proc) {
      try {
        String memory = Files.readString(proc.resolve("meminfo"));
        return new Reading(
            firstAddress(),
            Double.parseDouble(Files.readString(proc.resolve("loadavg")).split(" ", 2)[0]),
            1 - kilobytes(memory, "MemAvailable") / kilobytes(memory, "MemTotal"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static double kilobytes(String meminfo, String name) {
      Matcher field = Pattern.compile(name + ":\\s+(\\d+)").matcher(meminfo);
      return field.find() ? Double.parseDouble(field.group(1)) : Double.NaN;
    }

    private static String firstAddress() throws IOException {
      return NetworkInterface.networkInterfaces()
          .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
          .flatMap(NetworkInterface::inetAddresses)
          .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
          .map(InetAddress::getHostAddress)
          .findFirst()
          .orElse("no network");
    }
  }

  private final double[] loads = new double[80];

  SystemMonitor() {
    Arrays.fill(loads, Double.NaN);
  }

  /** Runs on the module that the one argument describes. */
  public static void main(String[] arguments) {
    SystemMonitor monitor = new SystemMonitor();
    try (Display lcd = Displays.open(Example.spec(arguments))) {
      Example.repeat(
          lcd, Duration.ofSeconds(2), screen -> monitor.draw(screen, Reading.of(Path.of("/proc"))));
    }
  }

  void draw(Canvas screen, Reading now) {
    System.arraycopy(loads, 1, loads, 0, loads.length - 1);
    loads[loads.length - 1] = now.load();
    String load = String.format(Locale.ROOT, "%.2f", now.load());
    String memory = String.format(Locale.ROOT, "Mem %.0f%%", now.memory() * 100);
    screen.clear();
    screen.put(0, 0, now.address());
    if (screen.rows() < 4 || screen.columns() < 10) {
      screen.put(0, screen.rows() - 1, "Ld " + load + " " + memory);
      return;
    }
    screen.put(0, 1, memory);
    Bar.horizontal(new Region(9, 1, screen.columns() - 9, 1)).show(screen, now.memory());
    screen.put(0, 2, "Load " + load);
    new Sparkline(new Region(0, 3, screen.columns(), screen.rows() - 3)).show(screen, loads);
  }
}
