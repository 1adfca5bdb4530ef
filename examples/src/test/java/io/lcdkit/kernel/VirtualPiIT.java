package io.lcdkit.kernel;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.mock.Emulator;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the packaged jar on a real ARM kernel, and plays what the kernel saw into the emulator. */
class VirtualPiIT {
  private static final String BUS = "data=13:19:26:20:23:17:18:22";

  /** A name, the JVM, and the spec. */
  private static final List<List<String>> MODULES =
      List.of(
          List.of("hd44780", "java", "nhd-0440wh@gpio,rs=25,e1=24,e2=12,rw=16,data=23:17:18:22"),
          List.of("t6963c", "java", "nhd-160128wg@gpio,cd=25,wr=5,rd=6,ce=12,rst=4," + BUS),
          List.of("ax6120", "java", "nhd-12232dz@gpio,a0=25,e1=24,e2=12,rst=4," + BUS),
          List.of(
              "reading",
              "java",
              "nhd-c0220aa@gpio,rs=25,e=24,rw=16,data=23:17:18:22,read=on,byte=200us,instruction=200us,clear=4ms"),
          List.of("arm32", "java32", Guest.GPIO),
          List.of("spi32", "java32", Guest.SPI),
          List.of("oled32", "java32", "ssd1306-128x64@spi,bus=0,cs=0,dc=24,rst=4"),
          List.of("i2c32", "java32", Guest.SERIAL),
          List.of("pcf32", "java32", Guest.EXPANDER),
          List.of("i2c-bare", "java", Guest.EXPANDER),
          List.of("spi-bare", "java", Guest.SPI),
          List.of("i2c-nolib", "java", Guest.SERIAL),
          List.of("pi4j", "java", Guest.PI4J),
          List.of("pcf8574", "java", Guest.EXPANDER),
          List.of("mcp23008", "java", "hd44780-16x2@mcp23008,bus=1,address=0x20"),
          List.of("i2c", "java", Guest.SERIAL),
          List.of("spi", "java", Guest.SPI),
          List.of("uart", "java", "nhd-0420d3z@uart,device=/dev/ttyAMA0"));

  private static final Path OUT = Path.of("target/virtual-pi");

  private static Trace trace;

  @BeforeAll
  static void boot(@TempDir Path payload) throws Exception {
    Files.copy(Path.of("target/lcd.jar"), payload.resolve("lcd.jar"));
    copyWithout(payload.resolve("bare.jar"), "com/pi4j/plugin", "com/pi4j/library", "lib");
    copyWithout(payload.resolve("nolib.jar"), "lib");
    Files.copy(Path.of("src/test/resources/virtual-pi/run"), payload.resolve("run"));
    Files.createSymbolicLink(
        payload.resolve("classes"),
        Path.of(Guest.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    Files.write(
        payload.resolve("modules"), MODULES.stream().map(row -> String.join(" ", row)).toList());
    Files.setPosixFilePermissions(payload, PosixFilePermissions.fromString("rwxr-xr-x"));
    ProcessBuilder rig =
        new ProcessBuilder("../.ci/virtual-pi/virtual-pi", payload.toString(), OUT.toString())
            .redirectErrorStream(true);
    rig.environment().put("VIRTUAL_PI_TIMEOUT", "1200");
    Process process = rig.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    // JUnit warns of a link that it has to delete itself.
    Files.delete(payload.resolve("classes"));
    assertThat(process.waitFor()).as(output).isZero();
    trace = new Trace(OUT.resolve("trace.txt"));
  }

  private static void copyWithout(Path jar, String... folders) throws IOException {
    Files.copy(Path.of("target/lcd.jar"), jar);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      for (String folder : folders) {
        try (Stream<Path> tree = Files.walk(zip.getPath(folder))) {
          for (Path file : tree.filter(Files::isRegularFile).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  static Stream<Arguments> modules() {
    return MODULES.stream().map(row -> Arguments.of(row.get(0), row.get(2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("modules")
  void whatTheKernelSentShowsTheText(String name, String spec) throws IOException {
    assertThat(log(name)).isEqualTo("exit 0\n");

    Emulator module = name.equals("uart") ? playSerialFile(spec) : trace.play(name, spec);

    assertThat(module.screen()).shows(name + " 21°C ~");
    assertThat(module.violations()).isEmpty();
  }

  static List<String> ported() {
    return Guest.PORTED;
  }

  @ParameterizedTest
  @MethodSource("ported")
  void soDoesWhatItSentToEachPortedModule(String spec) throws IOException {
    assertThat(log("ported")).isEqualTo("exit 0\n");
    Emulator module = trace.play(spec, spec);

    assertThat(module.screen())
        .shows("Ported 21°C ~")
        .hasColor(spec.matches(".*(mcp23017|grove).*") ? 0xFF00FF : 0xFFFFFF);
    assertThat(module.violations()).isEmpty();
  }

  @Test
  void anSt7920IsSelectedByAHighLevel() {
    assertThat(trace.part("st7920-128x64@spi,bus=0,cs=1"))
        .anyMatch(event -> event.text().matches(".*mode 0, cs_high, 8 bits/w, 190000 Hz.*"));
  }

  @Test
  void anOledIsResetAndThenClockedInMode0() {
    assertThat(trace.part("oled32"))
        .anyMatch(event -> event.text().contains("mode 0, 8 bits/w, 8000000 Hz"));
    for (String part : List.of("oled32", "ssd1306-96x16@i2c,bus=1,rst=4")) {
      assertThat(trace.part(part))
          .extracting(Trace.Event::text)
          .containsSubsequence("516 set 1", "516 set 0", "516 set 1");
    }
  }

  @Test
  void detectOnlyReadsAndOnlyAtTheAddressesOfDisplays() throws IOException {
    assertThat(log("detect"))
        .contains(
            "hd44780-16x2@pcf8574,bus=1,address=0x27",
            "nhd-0420d3z@i2c,bus=1,address=0x28",
            "ssd1306-128x64@i2c,bus=1,address=0x3c",
            "exit 0");
    assertThat(trace.part("detect"))
        .filteredOn(event -> !event.name().endsWith("result"))
        .hasSize(16)
        .allMatch(
            event ->
                event.name().equals("i2c_read")
                    && event.text().matches(".* a=0(2[0-8]|3[89abcdf]) .*"));
  }

  @Test
  void theDataLinesTurnToInputsAndBackOnlyWithReadOn() {
    assertThat(trace.part("reading"))
        .extracting(Trace.Event::text)
        .containsSubsequence("534 out (0)", "534  in (0)", "534 out (0)");
    assertThat(trace.part("hd44780"))
        .extracting(Trace.Event::text)
        .noneMatch(text -> text.contains(" in ") || text.equals("528 set 1"));
  }

  @Test
  void linesAreClaimedAtTheirIdleLevels() {
    // WR, RD, CE and RST: the first level that each is given, and never a low on RD.
    for (int number : new int[] {517, 518, 524, 516}) {
      assertThat(
              trace.part("t6963c").stream()
                  .map(Trace.Event::text)
                  .filter(text -> text.startsWith(number + " ")))
          .startsWith(number + " set 1");
    }
    assertThat(trace.part("t6963c")).extracting(Trace.Event::text).doesNotContain("518 set 0");
  }

  @Test
  void spiRunsInMode3At100Kilohertz() {
    assertThat(List.of(trace.part("spi"), trace.part("spi32")))
        .allSatisfy(
            part ->
                assertThat(part)
                    .anyMatch(event -> event.text().contains("mode 3, 8 bits/w, 100000 Hz")));
  }

  @Test
  void checkListsTheAddressesThatAnswer() throws IOException {
    assertThat(log("check"))
        .contains("I2C bus 1: 0x20, 0x27, 0x28\n", "Nothing answers at 0x3F", "exit 1");
  }

  @Test
  void aFailedOpenSaysWhatToDoAndLeaksNothing() throws IOException {
    String log = log("guest");
    String holder =
        "GPIO 18 (D6) is in use by 'lcdkit, "
            + log.lines().findFirst().orElseThrow().replace("holder: ", "")
            + "'";

    assertThat(log)
        .containsSubsequence(
            Guest.GPIO + " IN_USE: " + holder,
            Guest.PI4J + " IN_USE: " + holder,
            "NO_ANSWER: nothing answers at I2C bus 1, address 0x50; that looks like the 8-bit form, so try address=0x28",
            "NO_DEVICE: /dev/spidev1.0 does not exist",
            "leaked: [0, 0, 0]",
            Guest.GPIO + " opened",
            Guest.PI4J + " opened",
            "exit 0");
  }

  @ParameterizedTest
  @CsvSource({"claims64, true", "claims32, false"})
  void aSecondProgramIsRefusedAndOnly64BitJavaMapsPi4jsLibrary(String part, boolean mapped)
      throws IOException {
    assertThat(log(part))
        .containsSubsequence(
            Guest.EXPANDER + " IN_USE: I2C bus 1, address 0x27 is in use by another display",
            Guest.SPI + " IN_USE: SPI bus 0, chip select 0 is in use by another display",
            Guest.SERIAL + " opened",
            Guest.EXPANDER + " opened",
            Guest.SPI + " opened",
            "maps libpi4j: " + mapped,
            "exit 0");
  }

  @ParameterizedTest
  @CsvSource({"claims64", "claims32"})
  void theKernelGivesTheKeysInterruptsAndTakesThemBack(String part) throws IOException {
    assertThat(log(part).lines().filter(line -> line.matches(".*lcdkit.* in .*IRQ.*"))).hasSize(7);
    assertThat(log(part)).contains("keys claimed again");
  }

  @ParameterizedTest
  @CsvSource({"claims64", "claims32"})
  void theKernelTakesAKeypadsRowsWithInterruptsAndNeverDrivesAColumnHigh(String part)
      throws IOException {
    assertThat(log(part).lines().filter(line -> line.matches("keypad:.* in .*IRQ.*"))).hasSize(4);
    assertThat(log(part).lines().filter(line -> line.startsWith("keypad:")))
        .hasSize(8)
        .noneMatch(line -> line.matches(".* out +hi.*"));
    assertThat(log(part)).doesNotContain("cannot read the keys", "typed");
  }

  @Test
  void aUserWithoutPermissionIsToldTheGroup() throws IOException {
    assertThat(log("denied"))
        .contains(
            "no permission for /dev/gpiochip",
            "usermod -aG gpio",
            "no permission for /dev/i2c-1",
            "usermod -aG i2c");
  }

  @Test
  void aModuleThatReturnsGetsTheWholePicture() throws IOException {
    assertThat(log("guest")).contains("unplugged: NO_ANSWER");
    assertThat(trace.play("unplug", Guest.EXPANDER).screen()).shows("one");
    assertThat(trace.play("return", Guest.EXPANDER).screen()).shows("one two three");
  }

  @Test
  void twoDisplaysShareOneBus() {
    assertThat(trace.play("shared", Guest.EXPANDER).screen()).shows("pcf8574 50");
    assertThat(trace.play("shared", Guest.SERIAL).screen()).shows("i2c 50");
  }

  /** The file has no times, so each byte is given all that any command needs. */
  private static Emulator playSerialFile(String spec) throws IOException {
    Emulator module = Emulator.of(spec);
    ByteLink link = module.port().openLink(new Endpoint.Uart("", 9600));
    byte[] bytes = Files.readAllBytes(OUT.resolve("serial.bin"));
    for (int i = 0; i < bytes.length; i++) {
      module.clock().advance(Duration.ofMillis(100));
      link.write(bytes, i, 1);
    }
    return module;
  }

  private static String log(String name) throws IOException {
    return Files.readString(OUT.resolve(name + ".log"));
  }
}
