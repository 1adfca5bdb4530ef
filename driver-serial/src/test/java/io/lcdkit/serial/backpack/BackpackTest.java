package io.lcdkit.serial.backpack;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.intThat;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.anyInt;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;

import com.pi4j.io.i2c.I2C;
import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.History;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.backpack.BackpackChip;
import io.lcdkit.mock.chip.Transfer;
import io.lcdkit.port.ByteLink;
import io.lcdkit.port.Endpoint;
import io.lcdkit.spi.Model;
import io.lcdkit.spi.Providers;
import io.lcdkit.text.Cursor;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BackpackTest {
  private static final Endpoint I2C = new Endpoint.I2c(1, 0x28, 50_000);
  private static final Endpoint UART = new Endpoint.Uart("/dev/serial0", 9600);

  private final Emulator module = Emulator.of("nhd-0420d3z,brightness=16");
  private final BackpackChip firmware = module.chips(BackpackChip.class).get(0);

  @AfterEach
  void noRuleWasBroken() {
    assertThat(module.violations()).isEmpty();
  }

  static Stream<Arguments> commands() {
    return Stream.of(
        command("41", Backpack::turnOn, "abc"),
        command("42", Backpack::turnOff, ""),
        command("4541", backpack -> backpack.setCursorAddress(0x41), "ab\n c"),
        command("46", Backpack::home, "cb"),
        command("49", Backpack::moveCursorLeft, "ac"),
        command("4a", Backpack::moveCursorRight, "ab c"),
        command("4e", Backpack::backspace, "ac"),
        command("51", Backpack::clear, "c"),
        command("55", Backpack::shiftDisplayLeft, "bc\n\n" + " ".repeat(19) + "a"),
        command("56", Backpack::shiftDisplayRight, " abc"),
        command("70", Backpack::showFirmwareVersion, "V1.0c"),
        command("71", Backpack::showBaudRate, "9600c"),
        command("72", Backpack::showAddress, "0x50c"),
        command("fe94", backpack -> backpack.instructDisplayChip(0x94), "ab\n\nc"));
  }

  @ParameterizedTest(name = "FE {0}")
  @MethodSource("commands")
  void aCommandBetweenTwoTextsHasItsEffectAndItsTime(
      String bytes, Consumer<Backpack> command, String screen) {
    Backpack backpack = attach(new Endpoint.Spi(0, 0, 3, 100_000));

    "ab".chars().forEach(backpack::write);
    command.accept(backpack);
    backpack.write('c');

    assertThat(sent()).isEqualTo("6162fe" + bytes + "63");
    assertThat(module.screen()).shows(screen);
  }

  @Test
  void switchesBothCursors() {
    Backpack backpack = attach(I2C);
    backpack.underlineOn();
    assertThat(module.screen()).hasCursor(Cursor.UNDERLINE, 0, 0);
    backpack.underlineOff();
    backpack.blinkOn();
    assertThat(module.screen()).hasCursor(Cursor.BLINKING_BLOCK, 0, 0);
    backpack.blinkOff();

    assertThat(module.screen()).hasNoCursor();
    assertThat(sent()).isEqualTo("fe47fe48fe4bfe4c");
  }

  @Test
  void setsLevelsAndDefinesGlyphs() {
    Glyph glyph = Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8);
    Backpack backpack = attach(I2C);

    backpack.setContrast(25);
    backpack.setBrightness(16);
    backpack.defineGlyph(7, glyph);
    backpack.setCursorAddress(0);
    backpack.write(7);

    assertThat(sent()).isEqualTo("fe5219fe5310fe54070102030405060708fe450007");
    assertThat(List.of(firmware.contrast(), firmware.backlight())).isEqualTo(List.of(25, 1.0));
    assertThat(module.screen()).showsAt(0, 0, glyph);
  }

  @Test
  void theLinkFollowsAChangeOfAddressOrBaudRate() {
    Backpack overI2c = attach(I2C);
    overI2c.changeAddress(0x30);
    overI2c.write('a');
    Backpack overUart = attach(UART);
    overUart.changeBaudRate(115200);
    "bc".chars().forEach(overUart::write);

    assertThat(sent()).isEqualTo("fe626061fe61086263");
    assertThat(List.of(firmware.address(), firmware.baud())).containsExactly(0x30, 115200);
    assertThat(module.screen()).shows("abc");
  }

  @Test
  void refusesWhatTheModuleCannotTakeBeforeSending() {
    Backpack backpack = new Backpack(module.port().openLink(I2C), Firmware.V3, BackpackTiming.SAFE);

    assertThatThrownBy(() -> backpack.write(0xFE)).hasMessageContaining("starts a command");
    assertThatThrownBy(() -> backpack.setBrightness(9)).hasMessageContaining("1 to 8");
    assertThatThrownBy(() -> backpack.setContrast(0)).hasMessageContaining("1 to 50");
    assertThatThrownBy(() -> backpack.setCursorAddress(0xFE)).hasMessageContaining("0 to 103");
    assertThatThrownBy(() -> backpack.defineGlyph(8, Glyph.packed(5, 0)))
        .hasMessageContaining("0 to 7");
    assertThatThrownBy(() -> backpack.defineGlyph(0, Glyph.packed(8, -2)))
        .hasMessageContaining("width");
    assertThatThrownBy(() -> backpack.changeBaudRate(4800)).hasMessageContaining("not one of");
    assertThatThrownBy(() -> backpack.changeBaudRate(9600))
        .hasMessageContaining("only over a UART");
    assertThatThrownBy(() -> backpack.instructDisplayChip(1))
        .hasMessageContaining("early firmware");
    assertThat(sent()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8, fe5308fe5305fe5302fe5301", "16, fe5310fe5309fe5302fe5301"})
  void theBacklightSpansEitherRange(int range, String bytes) {
    try (MockDisplay lcd = MockDisplay.of("nhd-0420d3z,brightness=" + range)) {
      Stream.of(0.5, 0.01, 0.0).forEach(lcd.backlight().orElseThrow()::set);

      assertThat(hex(lcd.history())).endsWith(bytes);
    }
  }

  @Test
  void noTextEmitsThePrefix() {
    try (MockDisplay lcd = MockDisplay.of("nhd-0420d3z")) {
      for (int first = 0; first < 0x500; first += 0x40) {
        lcd.print(
            IntStream.range(first, first + 0x40)
                .mapToObj(Character::toString)
                .collect(joining("", "", "\nþQþb")));
      }

      assertThat(lcd.history().transfers())
          .extracting(Transfer::meaning)
          .filteredOn("clear display"::equals)
          .hasSize(1);
      assertThat(lcd.emulator().chips(BackpackChip.class).get(0).address()).isEqualTo(0x28);
    }
  }

  @Test
  void aDisplayRunsOnTheCallersOwnLinkAndLeavesItOpen() {
    ByteLink link = module.port().openLink(UART);
    try (Display lcd = Displays.open(new BackpackController(link, 20, 4))) {
      lcd.print("mine");
    }
    link.write(new byte[] {'!'}, 0, 1);

    assertThat(module.screen()).shows("mine!");
  }

  private static Arguments command(String bytes, Consumer<Backpack> command, String screen) {
    return Arguments.of(bytes, command, screen);
  }

  private Backpack attach(Endpoint endpoint) {
    Backpack backpack =
        new Backpack(module.port().openLink(endpoint), Firmware.EARLY, BackpackTiming.DATASHEET);
    backpack.awaitPowerOn();
    return backpack;
  }

  private String sent() {
    return hex(module.history());
  }

  private static String hex(History history) {
    return history.transfers().stream()
        .map(transfer -> "%02x".formatted(transfer.value()))
        .collect(joining());
  }

  @Test
  void aSlowBusGetsItsTextInTransfersOfATenthOfASecond() {
    ByteLink link = spy(module.port().openLink(I2C));
    doReturn(9_000_000L).when(link).byteNanos();

    try (Display lcd = Displays.open(new BackpackController(link, 20, 4))) {
      lcd.print("x".repeat(80));
    }

    verify(link, never()).write(any(), anyInt(), intThat(length -> length > 12));
    assertThat(module.screen()).shows(("x".repeat(20) + "\n").repeat(4));
  }

  @Test
  void clearStretchesClearAndHomeAlone() {
    try (Display lcd = Displays.open("nhd-0420d3z@i2c,bus=1,clear=50ms", module.port())) {
      lcd.refresh();
    }

    List<Transfer> sent = module.history().transfers();
    assertThat(
            IntStream.range(1, sent.size())
                .filter(
                    i ->
                        sent.get(i).nanos() - sent.get(i - 1).nanos() > 50_000_000
                            && sent.get(i).value() == 0xFE)
                .mapToObj(i -> sent.get(i - 1).meaning()))
        .containsExactly("text 'P'", "clear display", "text 'P'", "return home");
  }

  @Test
  void aNameThatOnlyAReleaseKnewStillOpensButIsNotListed() {
    assertThat(Emulator.of("nhd-0240d3z").open().columns()).isEqualTo(40);
    assertThat(Providers.models())
        .extracting(Model::name)
        .contains("nhd-0216b3z")
        .doesNotContain("nhd-0240d3z");
  }
}
