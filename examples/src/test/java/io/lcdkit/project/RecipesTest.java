package io.lcdkit.project;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultPoint;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;
import io.lcdkit.port.Key;
import io.lcdkit.server.LcdprocServer;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.opentest4j.TestAbortedException;

/**
 * Runs the recipes as their pages print them. With {@code -Dlcdkit.update=true} it writes their
 * pictures.
 */
class RecipesTest {
  private static final Path PAGES = Path.of("../docs/recipes");
  private static final String CHARACTERS = "hd44780-16x2";
  private static final String PIXELS = "ssd1306-128x64";
  private static final int PATIENCE_SECONDS = 30;

  /** The name under which a page tells the reader to save the block that follows. */
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?s)Save this as `(?:[\\w/]+/)?([\\w.]+)`.*?```(?:java|bash|python)\\n(.*?)```");

  /** Hides lcdkit's class of this name from the recipes, so that their main methods get a mock. */
  private static final String DISPLAYS =
      """
      public class Displays {
        public static io.lcdkit.Display mock;
        static io.lcdkit.Display open(String spec) { return mock; }
      }
      """;

  @TempDir static Path programs;
  private static URLClassLoader classes;

  @BeforeAll
  static void saveAndCompileEveryRecipe() throws IOException {
    List<Path> sources = new ArrayList<>();
    sources.add(Files.writeString(programs.resolve("Displays.java"), DISPLAYS));
    try (Stream<Path> files = Files.list(PAGES)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        var found = PROGRAM.matcher(Files.readString(page)).results().toList();
        assertThat(found).as("the program of %s", page).hasSize(1);
        Path file =
            Files.writeString(programs.resolve(found.get(0).group(1)), found.get(0).group(2));
        if (file.toString().endsWith(".java")) {
          sources.add(file);
        }
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    // Java 17 reads a source file in the computer's own encoding, and only ASCII is safe in all.
    List<String> options =
        List.of(
            "-proc:none", "-encoding", "US-ASCII", "-cp", System.getProperty("java.class.path"));
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      compiler
          .getTask(errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    assertThat(errors.toString()).isEmpty();
    classes =
        new URLClassLoader(
            new URL[] {programs.toUri().toURL()}, RecipesTest.class.getClassLoader());
  }

  @AfterAll
  static void closeTheClasses() throws IOException {
    classes.close();
  }

  @Test
  void aSettingIsThereAfterARestart(@TempDir Path folder) throws Exception {
    Method start = classes.loadClass("Settings").getDeclaredMethod("start", Ui.class, Path.class);
    start.setAccessible(true);
    for (String shown : List.of("Target 21", "Target 22")) {
      try (MockDisplay lcd = MockDisplay.of(CHARACTERS)) {
        start.invoke(null, Ui.on(lcd), folder.resolve("saved"));
        lcd.press(Key.SELECT, Key.UP, Key.SELECT);

        assertThat(lcd).contains(shown).hasNoFailures();
      }
    }
  }

  @Test
  void aKeyOnOneDisplayChangesTheOther() throws Exception {
    Method start = classes.loadClass("Counter").getDeclaredMethod("start", Ui.class, Ui.class);
    start.setAccessible(true);
    try (MockDisplay desk = MockDisplay.of(CHARACTERS);
        MockDisplay wall = MockDisplay.of(CHARACTERS)) {
      start.invoke(null, Ui.on(desk), Ui.on(wall));
      desk.press(Key.SELECT);
      wall.advance(Duration.ZERO);

      assertThat(wall).contains("2");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Status, Disk",
    "FileList, only.txt",
    "Pump, Tank 50%",
    "Battery, Battery 60%",
    "DurationItem, Tea 3:00",
    "Settings, Target 20",
    "QrScreen, mypi.local"
  })
  void mainShowsItsScreenUntilTheDisplayCloses(String name, String text, @TempDir Path folder)
      throws Exception {
    Files.createFile(folder.resolve("only.txt"));
    Method main = classes.loadClass(name).getMethod("main", String[].class);
    FutureTask<?> program =
        new FutureTask<>(
            () -> main.invoke(null, (Object) new String[] {CHARACTERS, folder.toString()}));
    try (MockDisplay lcd = MockDisplay.of(CHARACTERS)) {
      classes.loadClass("Displays").getField("mock").set(null, lcd);
      new Thread(program).start();
      await(lcd, () -> assertThat(lcd).contains(text).hasNoFailures(), program::isDone);
      assertThat(program.isDone()).isFalse();
    }
    program.get(PATIENCE_SECONDS, SECONDS);
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theStatusScreenFollowsItsValues(MockDisplay lcd) throws Exception {
    AtomicReference<Double> cpu = new AtomicReference<>(0.0);
    Supplier<LocalTime> time = () -> LocalTime.of(12, 45, 30);
    Ui ui = start("Status", lcd, time, (DoubleSupplier) cpu::get, (DoubleSupplier) () -> 0.71);
    for (int step = 0; step < 30; step++) {
      cpu.set(0.45 + 0.35 * Math.sin(step / 3.0));
      lcd.advance(Duration.ofSeconds(2));
    }
    cpu.set(0.37);
    lcd.advance(Duration.ofMillis(300));

    assertThat(lcd).contains("CPU").contains("37%").contains("Disk").contains("71%");
    if (lcd.isGraphic()) {
      assertThat(lcd).contains("My Pi 12:45");
    }
    assertPicture(lcd, "status");
    cpu.set(1.0);
    lcd.advance(Duration.ofMillis(300));
    assertThat(lcd).contains("100%");
    ui.close();
    assertThat(lcd).contains("Stopped");
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theListFollowsTheFolderAndKeepsItsPointer(MockDisplay lcd, @TempDir Path parent)
      throws Exception {
    File folder = parent.resolve("later").toFile();
    start("FileList", lcd, lcd.clock(), folder);
    assertThat(lcd).contains("(empty)");

    Path files = Files.createDirectory(folder.toPath());
    Files.write(files.resolve("log.txt"), new byte[512]);
    Files.write(files.resolve("pump.ini"), new byte[64]);
    Files.write(files.resolve("tank.csv"), new byte[980]);
    lcd.advance(Duration.ofSeconds(2));
    lcd.press(DOWN);
    assertThat(lcd).contains("log.txt 512 B").contains("pump.ini 64 B");
    assertPicture(lcd, "list");

    Files.delete(files.resolve("log.txt"));
    lcd.advance(Duration.ofSeconds(2));
    assertThat(lcd).doesNotContain("log.txt");
    lcd.press(SELECT);
    assertThat(lcd).contains("Picked pump.ini");
    lcd.advance(Duration.ofSeconds(3));
    assertThat(lcd).doesNotContain("Picked").contains("pump.ini 64 B").hasNoFailures();
  }

  @LcdTest({CHARACTERS, PIXELS})
  void thePumpAsksBeforeItStartsAndRaisesItsAlarm(MockDisplay lcd) throws Exception {
    start("Pump", lcd, lcd.clock());
    lcd.press(SELECT);
    assertThat(lcd).contains("Start pump?");
    assertPicture(lcd, "confirm");
    lcd.press(BACK);
    assertThat(lcd).contains("Pump stopped");

    lcd.press(SELECT, DOWN, SELECT);
    assertThat(lcd).contains("Pump running");
    lcd.press(SELECT);
    assertThat(lcd).contains("Pump stopped");

    lcd.press(SELECT, DOWN, SELECT);
    lcd.advance(Duration.ofSeconds(6));
    lcd.press(BACK);
    assertThat(lcd).contains("Tank full");
    assertPicture(lcd, "alarm");
    lcd.press(SELECT);
    assertThat(lcd).contains("Pump stopped").contains("Tank 100%").hasNoFailures();
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theBatteryEmptiesAndFills(MockDisplay lcd) throws Exception {
    start("Battery", lcd);
    assertThat(lcd).contains("Battery 60%");
    assertPicture(lcd, "view");

    IntStream.range(0, 7).forEach(press -> lcd.press(DOWN));
    assertThat(lcd).contains("Battery 0%");
    Bitmap empty = lcd.screen().dots();
    IntStream.range(0, 11).forEach(press -> lcd.press(UP));
    assertThat(lcd).contains("Battery 100%").hasNoFailures();
    if (lcd.isGraphic()) {
      assertThat(empty.isDark(64, 40)).isFalse();
      assertThat(lcd.screen().dots().isDark(96, 40)).isTrue();
    } else {
      assertThat(lcd).showsAt(0, 1, "[==============]");
    }
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theMenuItemEditsMinutesAndThenSeconds(MockDisplay lcd) throws Exception {
    start("DurationItem", lcd);
    assertThat(lcd).contains("Tea 3:00").contains("Eggs 6:30");

    lcd.press(SELECT, UP);
    assertThat(lcd).contains("[4]:00");
    lcd.press(SELECT, DOWN);
    assertThat(lcd).contains("4:[59]");
    assertPicture(lcd, "menu-item");
    lcd.press(SELECT);
    assertThat(lcd).contains("Tea 4:59");

    lcd.press(DOWN, SELECT, UP, SELECT, UP, BACK);
    assertThat(lcd).contains("Eggs 6:30").hasNoFailures();
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theAddressShowsAsTextToo(MockDisplay lcd) throws Exception {
    start("QrScreen", lcd, lcd, "mypi.local");

    assertThat(lcd).contains("mypi.local");
    assertPicture(lcd, "qr-code");
  }

  /** The address has 32 characters, which is the most that the page promises to fit. */
  @LcdTest({PIXELS, "ks0108-128x64", "ssd1306-128x32"})
  void theQrCodeScansOnBrightAndOnDarkPixels(MockDisplay lcd) throws Exception {
    start("QrScreen", lcd, lcd, "greenhouse-pi4.local:8080");

    Bitmap dots = lcd.screen().dots().scaled(4);
    int[] light =
        IntStream.range(0, dots.width() * dots.height())
            .map(
                at ->
                    dots.isDark(at % dots.width(), at / dots.width()) == lcd.hasBrightDots()
                        ? -1
                        : 0)
            .toArray();
    var photo = new HybridBinarizer(new RGBLuminanceSource(dots.width(), dots.height(), light));
    Result scan = new QRCodeReader().decode(new BinaryBitmap(photo));
    assertThat(scan.getText()).isEqualTo("http://greenhouse-pi4.local:8080");
    // The corner marks of this code are 18 squares apart, and a square is as large as fits.
    assertThat(ResultPoint.distance(scan.getResultPoints()[0], scan.getResultPoints()[1]))
        .isEqualTo(lcd.height() == 64 ? 4 * 18 * 2 : 4 * 18);
  }

  @Test
  void theTestRecipePasses() throws Exception {
    EngineExecutionResults results =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(classes.loadClass("PumpTest")))
            .execute();

    assertThat(results.allEvents().failed().list()).isEmpty();
    assertThat(results.testEvents().succeeded().count()).isEqualTo(4);
  }

  @LcdTest({CHARACTERS, PIXELS})
  void theShellScriptShowsEachLineOfItsInput(MockDisplay lcd) throws Exception {
    try (Client bash = new Client(lcd, "bash", "show.sh", "Backup")) {
      bash.type("a \"b\" {$c} d\\");
      // The character ROM has no backslash, and any wrong quoting would lose the whole line.
      bash.awaitText("a \"b\" {$c} d");
      bash.type("12 of 40 files");
      bash.awaitText("12 of 40 files");
      assertThat(lcd).contains("Backup");
      if (!lcd.isGraphic()) {
        assertPicture(lcd, "shell");
      }

      bash.process.getOutputStream().close();
      bash.assertEndsWell();
    }
  }

  @LcdTest({CHARACTERS, PIXELS})
  void thePythonProgramFollowsTheKeys(MockDisplay lcd) throws Exception {
    try (Client python = new Client(lcd, "python3", "volume.py")) {
      python.awaitText("Volume 50%");
      lcd.press(DOWN);
      python.awaitText("Volume 40%");
      lcd.press(UP, UP, UP);
      python.awaitText("Volume 70%");
      // The bar comes in a command of its own, after the text.
      await(
          lcd,
          () -> assertThat(lcd.screen().dots().isDark(lcd.width() * 66 / 100, 12)).isTrue(),
          () -> !python.process.isAlive());
      if (!lcd.isGraphic()) {
        assertPicture(lcd, "python");
      }

      python.server.close();
      python.assertEndsWell();
    }
  }

  /** Calls a recipe's {@code start} with a new Ui and the other arguments, and draws. */
  private static Ui start(String name, MockDisplay lcd, Object... others) throws Exception {
    Class<?> recipe = classes.loadClass(name);
    Method start =
        Stream.of(recipe.getDeclaredMethods())
            .filter(method -> method.getName().equals("start"))
            .findFirst()
            .orElseThrow();
    start.setAccessible(true);
    Ui ui = Ui.on(lcd, Theme.fitted());
    start.invoke(
        Modifier.isStatic(start.getModifiers()) ? null : recipe.getConstructor().newInstance(),
        Stream.concat(Stream.of(ui), Stream.of(others)).toArray());
    lcd.advance(Duration.ZERO);
    return ui;
  }

  /** Draws until a check passes, for a recipe that runs beside the test on the real clock. */
  private static void await(MockDisplay lcd, Runnable check, BooleanSupplier hasEnded)
      throws InterruptedException {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      lcd.advance(Duration.ZERO);
      try {
        check.run();
        return;
      } catch (AssertionError notYet) {
        if (hasEnded.getAsBoolean() || System.nanoTime() > deadline) {
          throw notYet;
        }
        Thread.sleep(10);
      }
    }
  }

  private static void assertPicture(MockDisplay lcd, String name) {
    assertThat(lcd)
        .hasNoFailures()
        .matchesGolden(PAGES.resolve(name + (lcd.isGraphic() ? "-128x64.png" : "-16x2.png")));
  }

  /** A recipe in a process of its own, and a server for it on a free loopback port. */
  private static final class Client implements AutoCloseable {
    final LcdprocServer server;
    final Process process;
    private final MockDisplay lcd;

    Client(MockDisplay lcd, String... command) throws IOException {
      this.lcd = lcd;
      ServerSocketChannel socket =
          ServerSocketChannel.open()
              .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      server = LcdprocServer.start(lcd, "a mock", socket);
      ProcessBuilder builder = new ProcessBuilder(command).directory(programs.toFile());
      builder.command().add(String.valueOf(socket.socket().getLocalPort()));
      try {
        process = builder.start();
      } catch (IOException missing) {
        server.close();
        throw new TestAbortedException(command[0] + " is not installed", missing);
      }
    }

    void type(String line) throws IOException {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    }

    void awaitText(String text) throws InterruptedException {
      await(lcd, () -> assertThat(lcd).contains(text), () -> !process.isAlive());
    }

    void assertEndsWell() throws InterruptedException {
      assertThat(process.waitFor(PATIENCE_SECONDS, SECONDS)).isTrue();
      assertThat(process.exitValue()).isZero();
    }

    /** Passes on the process's error messages, which explain a failed test. */
    @Override
    public void close() throws IOException {
      process.toHandle().destroyForcibly();
      process.getErrorStream().transferTo(System.err);
      server.close();
    }
  }
}
