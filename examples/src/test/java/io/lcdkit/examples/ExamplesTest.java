package io.lcdkit.examples;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @LcdTest
  void helloGivesTheSize(MockDisplay lcd) {
    Hello.greet(lcd);

    assertThat(lcd).shows("Hello, world!\n" + lcd.columns() + "x" + lcd.rows() + " cells");
  }

  @LcdTest
  void customGlyphsAreComputed(MockDisplay lcd) {
    CustomGlyphs.draw(lcd, 60);

    assertThat(lcd)
        .showsAt(0, 0, CustomGlyphs.LOCK)
        .showsAt(8, 0, Glyph.ofRows(14, 17, 17, 31, 31, 31, 31))
        .showsAt(9, 0, "60%");
  }

  @LcdTest({"nhd-c0220aa", "nhd-12232dz"})
  void theClockIsBigWhereThereIsRoom(MockDisplay lcd) {
    BigClock.draw(lcd, LocalTime.of(10, 47, 1));

    assertThat(lcd).showsAt(2, lcd.rows() / 2, "▂█▂ █▂█   █   █");
  }

  @LcdTest("hd44780-8x1")
  void theClockIsSmallWhereThereIsNot(MockDisplay lcd) {
    BigClock.draw(lcd, LocalTime.of(9, 5));

    assertThat(lcd).shows(" 09:05");
  }

  @LcdTest("hd44780-8x2")
  void theGraphFollowsItsInput(MockDisplay lcd) throws IOException {
    LiveGraph.plot(lcd, new BufferedReader(new StringReader("0\n7\nnone\n3\n")));

    assertThat(lcd).shows("       3\n    ▁█ ▄");
  }

  @LcdTest
  void theMonitorAdaptsToTheScreen(MockDisplay lcd) {
    new SystemMonitor().draw(lcd, new SystemMonitor.Reading("192.0.2.7", 0.5, 1));

    assertThat(lcd)
        .showsAt(
            0,
            0,
            lcd.rows() == 2
                ? "192.0.2.7\nLd 0.50 Mem 100%"
                : "192.0.2.7\nMem 100% ███████████\nLoad 0.50");
  }

  @Test
  void theMonitorReadsTheKernelsFigures(@TempDir Path proc) throws IOException {
    Files.writeString(proc.resolve("loadavg"), "1.25 0.50 0.10 1/100 42\n");
    Files.writeString(
        proc.resolve("meminfo"), "MemTotal:  1000 kB\nMemFree:  100 kB\nMemAvailable:  250 kB\n");

    assertThat(SystemMonitor.Reading.of(proc))
        .returns(1.25, SystemMonitor.Reading::load)
        .returns(0.75, SystemMonitor.Reading::memory)
        .extracting(SystemMonitor.Reading::address)
        .asString()
        .matches("[\\d.]+|no network");
  }

  @LcdTest("hd44780-8x1")
  void theLoopGoesOnAfterAFailureUntilItIsInterrupted(MockDisplay lcd) {
    AtomicInteger frames = new AtomicInteger();
    lcd.faults().failPortCall(1);

    Example.repeat(
        lcd,
        Duration.ofSeconds(1),
        screen -> {
          screen.print("" + frames.incrementAndGet());
          if (frames.get() == 3) {
            Thread.currentThread().interrupt();
          }
        });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(lcd).shows("123");
  }

  @Test
  void aThirdPartysControllerIsFoundAndGetsTheWholeApi() {
    Emulator module = Emulator.of("nhd-0216k3z");

    try (Display lcd = Displays.open("example-1602@uart,device=/dev/serial0", module.port())) {
      lcd.print("Plugged in, at 21°C, café");
    }

    assertThat(module.screen()).shows("Plugged in, at 2\n1°C, cafe");
    assertThat(module.violations()).isEmpty();
  }
}
