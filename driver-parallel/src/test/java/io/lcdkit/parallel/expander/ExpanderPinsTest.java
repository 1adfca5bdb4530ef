package io.lcdkit.parallel.expander;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.intThat;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.anyInt;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.VirtualClock;
import io.lcdkit.mock.chip.Violation;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.hd44780.Hd44780;
import io.lcdkit.parallel.hd44780.Hd44780Controller;
import io.lcdkit.parallel.hd44780.Hd44780Timing;
import io.lcdkit.parallel.hd44780.Layout;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import io.lcdkit.port.PinGroup;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpanderPinsTest {
  private static final Endpoint ADDRESS = new Endpoint.I2c(1, 0x27, 400_000);

  @ParameterizedTest
  @ValueSource(ints = {100_000, 400_000, 1_000_000})
  void theLinksOwnSpeedPacesTheBytesOfOneTransfer(int hertz) {
    Emulator module = Emulator.of("hd44780-20x4@pcf8574,bus=1,address=0x27,speed=" + hertz);
    module.faults().slowestOscillator();
    try (Display lcd =
        Displays.open(
            new Hd44780Controller(
                new ExpanderPins(module.port().openLink(ADDRESS), Board.YWROBOT),
                Layout.of(20, 4)))) {
      long before = module.portCalls();

      lcd.print("0123456789");

      assertThat(module.portCalls() - before).isEqualTo(1);
    }
    assertThat(module.screen()).shows("0123456789");
    assertThat(module.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1000, true", "10000, true", "10000, false"})
  void noTransferOnASlowBusTakesMuchOverATenthOfASecond(int hertz, boolean speedIsKnown) {
    Emulator module = Emulator.of("hd44780-20x4@pcf8574,bus=1,address=0x27,speed=" + hertz);
    ByteLink real = module.port().openLink(ADDRESS);
    ByteLink link = mock(ByteLink.class, delegatesTo(real));
    doReturn(speedIsKnown ? real.byteNanos() : 0).when(link).byteNanos();

    try (Display lcd =
        Displays.open(
            new Hd44780Controller(new ExpanderPins(link, Board.YWROBOT), Layout.of(20, 4)))) {
      lcd.print("x".repeat(80));
    }

    verify(link, never())
        .write(any(), anyInt(), intThat(length -> length * real.byteNanos() > 100_000_000));
    assertThat(module.screen()).shows(("x".repeat(20) + "\n").repeat(4));
    assertThat(module.violations()).isEmpty();
  }

  @Test
  void pacingForTooSlowABusIsCaught() {
    Emulator module = Emulator.of("hd44780-20x4@pcf8574,bus=1,address=0x27,speed=1000000");
    PinGroup pins =
        new ExpanderPins(module.port().openLink(ADDRESS), Board.YWROBOT, Duration.ofNanos(90_000));

    Displays.open(new Hd44780Controller(pins, Layout.of(20, 4))).close();

    assertThat(module.violations()).extracting(Violation::rule).contains("busy");
  }

  /**
   * The port values, with the backlight on, while E is high for the two halves of an 'A' (0x41).
   */
  @ParameterizedTest
  @CsvSource({
    "YWROBOT, 4d, 1d",
    "LCM1602, 45, 15",
    "MJKDZ, 54, 51",
    "ELECTROFUN, 54, 51",
    "ADAFRUIT, a6, 8e",
    "WIDEHK, d4, d1",
    "JEELABS, d4, d1",
    "ELECFREAKS, ca, e2",
    "MLT, 4b, 1b"
  })
  void eachBoardPutsTheLinesOnItsOwnBits(Board board, String high, String low) {
    ByteLink link = mock(ByteLink.class);
    StringBuilder sent = new StringBuilder();
    when(link.clock()).thenReturn(new VirtualClock());
    doAnswer(
            call ->
                sent.append(
                    HexFormat.ofDelimiter(" ")
                        .formatHex(
                            call.<byte[]>getArgument(0),
                            call.getArgument(1),
                            call.<Integer>getArgument(1) + call.<Integer>getArgument(2))))
        .when(link)
        .write(any(), anyInt(), anyInt());

    Hd44780.attach(new ExpanderPins(link, board), Hd44780Timing.GENERIC, Access.WRITE_ONLY)
        .get(0)
        .write('A');

    assertThat(sent).matches("(09 )?.. " + high + " .. " + low + " ..");
  }
}
