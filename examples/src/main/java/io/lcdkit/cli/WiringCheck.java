package io.lcdkit.cli;

import static java.util.stream.Collectors.joining;

import io.lcdkit.Displays;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.Port;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The checks that need no eyes: who answers on I2C, and whether the data lines work. */
final class WiringCheck {
  private static final int SERIAL_MODULE = 0x28;

  /** The addresses of the PCF8574 and MCP23008, the 0xFE module, and the PCF8574A. */
  private static final IntPredicate BACKPACK =
      address ->
          (address >= 0x20 && address <= SERIAL_MODULE) || (address >= 0x38 && address <= 0x3F);

  private final String text;
  private final Spec spec;
  private final Port port;
  private final PrintWriter out;

  WiringCheck(String spec, Port port, PrintWriter out) {
    this.text = spec;
    this.spec = Setup.of(Spec.parse(spec)).spec();
    this.port = port;
    this.out = out;
  }

  /** Prints the findings, and returns whether all is well. */
  boolean run() {
    boolean onI2c = spec.has("bus") && !spec.has("cs");
    return (!onI2c || findAddress()) && testDataLines();
  }

  private boolean findAddress() {
    int bus = spec.number("bus", 0, 255);
    int wanted = wanted();
    List<Integer> found =
        IntStream.range(0, 0x80)
            .filter(BACKPACK.or(address -> address == wanted))
            .filter(address -> answers(bus, address))
            .boxed()
            .toList();
    out.printf(
        "Backpack addresses that answer on I2C bus %d: %s%n",
        bus,
        found.isEmpty() ? "none" : found.stream().map("0x%02X"::formatted).collect(joining(", ")));
    if (!found.contains(wanted)) {
      out.printf(
          "Nothing answers at 0x%02X; %s%n",
          wanted,
          found.isEmpty()
              ? "check the supply, SDA, SCL and the pull-ups"
              : "try address=0x%02X".formatted(found.get(0)));
    }
    return found.contains(wanted);
  }

  private int wanted() {
    return spec.number("address", 0, 0x7F, SERIAL_MODULE);
  }

  private boolean answers(int bus, int address) {
    try (ByteLink link = port.openLink(new Endpoint.I2c(bus, address, Integer.MAX_VALUE))) {
      // A read leaves an expander as it is, but the 0xFE module takes only writes.
      if (address == SERIAL_MODULE || (spec.port().equals("i2c") && address == wanted())) {
        link.write(new byte[0], 0, 0);
      } else {
        link.read();
      }
      return true;
    } catch (DeviceException e) {
      if (e.reason() == DeviceException.Reason.IN_USE && address != wanted()) {
        out.println(e.getMessage());
      } else if (e.reason() != DeviceException.Reason.NO_ANSWER) {
        throw e;
      }
      return false;
    }
  }

  private boolean testDataLines() {
    if (!spec.isOn("read")) {
      out.println("RAM test: skipped; it needs a parallel module with read=on");
      return true;
    }
    List<String> faults = Displays.testDataLines(text, port);
    out.println("RAM test: " + (faults.isEmpty() ? "passed" : String.join("; ", faults)));
    return faults.isEmpty();
  }
}
