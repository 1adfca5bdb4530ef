package io.lcdkit.kernel;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.parallel.gpio.GpioPort;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import io.lcdkit.spi.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs in the emulated Pi: the cases that need more than one command. It prints a line for each.
 */
public final class Guest {
  static final String GPIO = "hd44780-16x2@gpio,rs=25,e=24,data=23:17:18:22";
  static final String PI4J = GPIO.replace("gpio", "pi4j");
  static final String EXPANDER = "hd44780-16x2@pcf8574,bus=1,address=0x27";
  static final String SERIAL = "nhd-0420d3z@i2c,bus=1";

  static final String SPI = "nhd-0420d3z@spi,bus=0,cs=0";
  private static final List<String> DOOMED =
      List.of(GPIO, PI4J, SERIAL + ",address=0x50", "nhd-0420d3z@spi,bus=1,cs=0");

  /** The modules of the part "ported", each shown under its own label. */
  static final List<String> PORTED =
      List.of(
          "ssd1306-128x64@i2c,bus=1",
          "sh1106-128x64@i2c,bus=1",
          "ssd1306-96x16@i2c,bus=1,rst=4",
          "ssd1309-128x64@spi,bus=0,cs=0,dc=24,rst=4",
          "hd44780-16x2@mcp23017,bus=1,address=0x20",
          "nhd-0440wh@pcf8574,bus=1,address=0x27",
          "aip31068-16x2@i2c,bus=1,board=grove-v4",
          "st7032-16x2@i2c,bus=1",
          "st7036-20x2@i2c,bus=1",
          "st7920-128x64@spi,bus=0,cs=1",
          "st7920-128x64@gpio,rs=25,e=24,rst=4,data=23:17:18:22",
          "ks0108-192x64@gpio,rs=25,e=24,cs1=5,cs2=6,cs3=12,rst=4,data=13:19:26:20:23:17:18:22");

  private Guest() {}

  public static void main(String[] arguments) throws Exception {
    if (List.of(arguments).contains("denied")) {
      Stream.of(GPIO, EXPANDER).forEach(Guest::tryToOpen);
      return;
    }
    if (List.of(arguments).contains("claims")) {
      meetAnotherProgram();
      claimKeys();
      return;
    }
    if (List.of(arguments).contains("ported")) {
      for (String spec : PORTED) {
        mark(spec);
        try (Display lcd = Displays.open(spec)) {
          lcd.print("Ported 21°C ~");
          lcd.color().ifPresent(color -> color.set(0xFF00FF));
        }
      }
      return;
    }
    failToOpenWithoutLeaks();
    unplugAndReturn();
    shareOneBus();
  }

  /** Holds a line, and any displays named, until it is killed. */
  public static final class Holder {
    public static void main(String[] arguments) throws InterruptedException {
      PinGroup held = new GpioPort().openPins(Wiring.idlingHigh().with("HELD", 18));
      Stream.of(arguments).forEach(Displays::open);
      System.out.println(held.lines());
      Thread.sleep(Long.MAX_VALUE);
    }
  }

  private static Process hold(String... specs) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Holder.class.getName()));
    command.addAll(List.of(specs));
    Process holder = new ProcessBuilder(command).start();
    holder.inputReader().readLine();
    return holder;
  }

  private static void meetAnotherProgram() throws Exception {
    Process holder = hold(EXPANDER, SPI);
    Stream.of(EXPANDER, SPI, SERIAL).forEach(Guest::tryToOpen);
    holder.destroyForcibly().waitFor();
    Stream.of(EXPANDER, SPI).forEach(Guest::tryToOpen);
    System.out.println(
        "maps libpi4j: " + Files.readString(Path.of("/proc/self/maps")).contains("libpi4j"));
  }

  private static void failToOpenWithoutLeaks() throws Exception {
    mark("failures");
    Process holder = hold();
    System.out.println("holder: pid " + holder.pid());
    DOOMED.forEach(Guest::tryToOpen);
    List<Long> before = resources();
    for (int i = 0; i < 5; i++) {
      DOOMED.forEach(Guest::tryToOpen);
      Displays.open("nhd-0420d3z@spi,bus=0,cs=1").close();
    }
    List<Long> after = resources();
    System.out.println(
        "leaked: "
            + IntStream.range(0, 3)
                .mapToObj(i -> Math.max(0, after.get(i) - before.get(i)))
                .toList());
    holder.destroyForcibly().waitFor();
    Stream.of(GPIO, PI4J).forEach(Guest::tryToOpen);
  }

  private static void claimKeys() throws Exception {
    mark("keys");
    String spec = SERIAL + ",keys=5:6:13:19,encoder=20:21:26";
    long threads = Thread.activeCount();
    try (Display lcd = Displays.open(spec)) {
      lcd.onKey(key -> {});
      Files.readAllLines(Path.of("/sys/kernel/debug/gpio")).stream()
          .filter(line -> line.contains("lcdkit"))
          .forEach(System.out::println);
    }
    while (Thread.activeCount() > threads) {
      Thread.sleep(10);
    }
    try (Display lcd = Displays.open(spec)) {
      lcd.onKey(key -> {});
      System.out.println("keys claimed again");
    }
    try (Display lcd = Displays.open(SERIAL + ",keypad=5:6:13:19/12:16:20:21")) {
      lcd.onType(character -> System.out.println("typed " + character));
      Thread.sleep(300);
      Files.readAllLines(Path.of("/sys/kernel/debug/gpio")).stream()
          .filter(line -> line.contains("lcdkit"))
          .forEach(line -> System.out.println("keypad:" + line.replace("lcdkit", "")));
    }
  }

  private static void unplugAndReturn() throws IOException {
    mark("unplug");
    try (Display lcd = Displays.open(EXPANDER)) {
      lcd.print("one ");
      answer("0x28");
      try {
        lcd.print("two ");
      } catch (DeviceException e) {
        System.out.println("unplugged: " + e.reason());
      }
      answer("0x20,0x27,0x28");
      mark("return");
      lcd.print("three");
    }
  }

  private static void shareOneBus() throws IOException {
    mark("shared");
    List<Thread> threads =
        Stream.of(EXPANDER, SERIAL)
            .map(
                spec ->
                    new Thread(
                        () -> {
                          try (Display lcd = Displays.open(spec)) {
                            IntStream.rangeClosed(1, 50)
                                .forEach(i -> lcd.put(0, 0, Spec.parse(spec).port() + " " + i));
                          }
                        }))
            .toList();
    // The JVM waits for them.
    threads.forEach(Thread::start);
  }

  private static void tryToOpen(String spec) {
    try {
      Displays.open(spec).close();
      System.out.println(spec + " opened");
    } catch (DeviceException e) {
      System.out.println(spec + " " + e.reason() + ": " + e.getMessage());
    }
  }

  /** Counts descriptors, threads and exported pins. */
  private static List<Long> resources() throws IOException {
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"));
        Stream<Path> exported = Files.list(Path.of("/sys/class/gpio"))) {
      return List.of(descriptors.count(), (long) Thread.activeCount(), exported.count());
    }
  }

  private static void answer(String addresses) throws IOException {
    Files.writeString(Path.of("/sys/module/virtual_pi/parameters/i2c_ack"), addresses);
  }

  private static void mark(String label) throws IOException {
    Files.writeString(Path.of("/sys/kernel/tracing/trace_marker"), label);
  }
}
