package io.lcdkit.mock;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.mock.chip.Violation;
import io.lcdkit.port.Endpoint;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the chips do with traffic that lcdkit's own drivers never send. */
class ChipBehaviourTest {
  @Test
  void aDisplayShiftOnFourRowsMovesTextBetweenTheRowsOfALine() {
    Host host = hd44780("hd44780-20x4");
    text(host.write(false, "E", 0x80), "ab");
    text(host.write(false, "E", 0x94), "cd");
    text(host.write(false, "E", 0xC0), "ef");

    host.write(false, "E", 0x18);

    assertThat(host.module.screen())
        .shows(
            """
        b                  c
        f
        d                  a
                           e
        """);
  }

  @Test
  void textRunsRightToLeftAndWrapsBackIntoTheOtherLine() {
    Host host = hd44780("hd44780-40x2").write(false, "E", 0x04, 0xC1);

    text(host, "abc");

    assertThat(host.module.screen()).shows(" ".repeat(39) + "c\nba");
  }

  @Test
  void autoScrollKeepsTheCursorStillButGlyphWritesDoNotShift() {
    Host host = hd44780("hd44780-8x2").write(false, "E", 0x07, 0x88);

    text(host, "abc");
    host.write(false, "E", 0x40).write(true, "E", 1, 2, 3);

    assertThat(host.module.screen()).shows("     abc");
  }

  @Test
  void textRunsPastTheEndOfTheLastLineIntoTheFirst() {
    Host host = hd44780("hd44780-20x4").write(false, "E", 0xE6);

    text(host, "abc");

    assertThat(host.module.screen()).shows("c\n\n\n" + " ".repeat(18) + "ab");
  }

  @Test
  void inOneLineModeTheSecondRowIsBlankAndTheLineHasEightyCells() {
    Host host = hd44780("hd44780-8x2").write(false, "E", 0x30, 0xC0);

    text(host, "x".repeat(16) + "y");

    assertThat(host.module.screen()).shows("y");
  }

  @Test
  void clearCountsUpAgainButHomeDoesNot() {
    Host host = hd44780("hd44780-8x2").write(false, "E", 0x04, 0x01);
    text(host, "ab");
    text(host.write(false, "E", 0x04, 0x02), "cd");

    assertThat(host.module.screen()).shows("cb");
  }

  @Test
  void bothEnablesAtOnceWriteToBothChipsButMayNotRead() {
    Host host =
        new Host("nhd-0440wh", "RS", "RW", "E1", "E2")
            .write(false, "E1 E2", 0x38, 0x0C)
            .write(true, "E1 E2", 'A');
    assertThat(host.module.screen()).shows("A\n\nA");
    assertThat(host.brokenRules()).isEmpty();

    host.turnRound().flip("RS", "RW").after(1000).pulse(1000, "E1", "E2");

    assertThat(host.brokenRules()).containsExactly("contention");
  }

  @Test
  void reportsTheHd44780sProtocolErrors() {
    assertThat(hd44780("hd44780-16x2").write(false, "E", 0xA8).write(true, "E", 'x').brokenRules())
        .containsExactly("undefined address");
    assertThat(hd44780("hd44780-16x2").flip("RW").after(1000).pulse(1000, "E").brokenRules())
        .containsExactly("contention");
    assertThat(hd44780("hd44780-16x2").flip("E").after(500).flip("RS").brokenRules())
        .containsExactly("tAS");
    assertThat(
            hd44780("hd44780-16x2")
                .write(true, "E", 'x')
                .turnRound()
                .flip("RW")
                .after(1000)
                .pulse(1000, "E")
                .brokenRules())
        .containsExactly("read after write");
  }

  @Test
  void aWriteWhileBusyIsCarriedOutUnlessTheFaultSaysOtherwise() {
    for (boolean lost : new boolean[] {false, true}) {
      Host host = hd44780("hd44780-16x2");
      if (lost) {
        host.module.faults().loseWritesWhileBusy();
      }

      host.flip("RS").data('A').after(1000).pulse(1000, "E").after(1000).pulse(1000, "E");

      assertThat(host.module.screen()).shows(lost ? "A" : "AA");
      assertThat(host.brokenRules()).containsExactly("busy");
    }
  }

  @Test
  void aT6963cRowMayBeWiderThanTheGlass() {
    Host host = new Host("t6963c-16x16", "CD", "WR");
    command(host, 0x40, 0, 1);
    command(host, 0x41, 5, 0);
    command(host, 0x24, 0, 1);
    command(host, 0xB0);
    host.write(false, "WR", "ab---cd".chars().map(c -> c - 0x20).toArray())
        .write(true, "WR", 0xB2, 0x80, 0x94);

    assertThat(host.module.screen()).shows("ab\ncd");
    assertThat(host.brokenRules()).isEmpty();
  }

  @Test
  void reportsTheT6963csProtocolErrors() {
    Host host = new Host("nhd-160128wg", "CD", "WR", "RD", "RST");

    host.write(true, "WR", 0xB0, 0x98, 0xB2);
    command(host, 0x24, 0);
    command(host, 0x24, 0x00, 0x20);
    command(host, 0xC0, 1);
    command(host, 0x10);
    host.flip("RST").write(true, "WR", 0x90).flip("RST");
    host.turnRound().flip("CD").after(1000).pulse(1000, "RD");

    assertThat(host.brokenRules())
        .containsExactly(
            "auto mode",
            "operands",
            "undefined address",
            "undefined command",
            "RESET",
            "nothing to read");
  }

  @Test
  void reportsTheAx6120sProtocolErrors() {
    Host host = new Host("nhd-12232dz", "A0", "E1", "E2", "RST");

    host.write(false, "E1", 79)
        .write(true, "E1", 1, 2)
        .write(false, "E1", 0xE0, 0, 0xEE, 0x50)
        .flip("RST")
        .write(false, "E1", 0xAF);

    assertThat(host.brokenRules())
        .containsExactly(
            "undefined address", "read-modify-write", "undefined command", "contention", "RST");
  }

  @Test
  void undefinedRamHoldsTheSameJunkEveryTime() {
    Supplier<Bitmap> powerOn =
        () ->
            new Host("nhd-12232dz", "A0", "E1", "E2")
                .write(false, "E1 E2", 0xAF)
                .module
                .screen()
                .dots();

    assertThat(powerOn.get()).isEqualTo(powerOn.get()).matches(dots -> !dots.isBlank());
  }

  @Test
  void aPcf8574PowersUpInTheMiddleOfARead() {
    Emulator module = Emulator.of("hd44780-16x2@pcf8574,bus=1,address=0x27");
    module.clock().advance(Duration.ofSeconds(1));

    module.port().openLink(new Endpoint.I2c(1, 0x27, 100_000)).write(new byte[] {0}, 0, 1);

    assertThat(module.violations()).extracting(Violation::rule).contains("tAH");
  }

  @Test
  void theBackpackHearsOnlyItsOwnAddressBaudRateAndSpiMode() {
    Emulator module = Emulator.of("nhd-0420d3z");
    module.clock().advance(Duration.ofSeconds(1));
    Consumer<Endpoint> send =
        endpoint -> module.port().openLink(endpoint).write(new byte[] {'A'}, 0, 1);

    assertThatThrownBy(() -> send.accept(new Endpoint.I2c(1, 0x50, 50_000)))
        .hasMessageContaining("nothing answers");
    send.accept(new Endpoint.Uart("any", 19200));
    send.accept(new Endpoint.Spi(0, 0, 0, 200_000));

    assertThat(module.screen()).shows("");
    assertThat(module.violations())
        .extracting(Violation::rule)
        .containsExactly("baud", "tSCK", "SPI mode");
  }

  private static Host hd44780(String model) {
    return new Host(model, "RS", "RW", "E").write(false, "E", 0x38, 0x0C);
  }

  private static void text(Host host, String text) {
    host.write(true, "E", text.chars().toArray());
  }

  private static void command(Host host, int code, int... operands) {
    host.write(false, "WR", operands).write(true, "WR", code);
  }
}
