package io.lcdkit.parallel.hd44780;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.chip.Transfer;
import io.lcdkit.mock.hd44780.Hd44780Chip;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.hd44780.Hd44780.Direction;
import io.lcdkit.parallel.hd44780.Hd44780.Entry;
import io.lcdkit.parallel.hd44780.Hd44780.Lines;
import io.lcdkit.parallel.hd44780.Hd44780.Show;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import io.lcdkit.text.Cursor;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(ints = {4, 8})
class Hd44780Test {
  private final Emulator module = Emulator.of("hd44780-16x2");
  private final int busWidth;
  private final PinGroup pins;
  private final Hd44780 chip;

  Hd44780Test(int busWidth) {
    this.busWidth = busWidth;
    pins =
        module
            .port()
            .openPins(
                Hd44780.wiring()
                    .with("RS", 10)
                    .with("RW", 11)
                    .with("E", 12)
                    .withData(IntStream.range(0, busWidth).toArray()));
    chip = Hd44780.attach(pins, Hd44780Timing.GENERIC, Access.READ_WRITE).get(0);
    chip.awaitPowerOn();
    chip.synchronize(Lines.TWO);
    chip.setDisplay(Set.of(Show.DISPLAY));
  }

  @AfterEach
  void noRuleWasBroken() {
    assertThat(module.violations()).isEmpty();
  }

  @Test
  void startsUpAsTheDatasheetSays() {
    List<Transfer> sent = module.history().transfers().stream().filter(Transfer::isSent).toList();

    assertThat(sent.stream().map(Transfer::value))
        .containsExactlyElementsOf(
            busWidth == 4
                ? List.of(0x3F, 0x3F, 0x3F, 0x2F, 0x28, 0x0C)
                : List.of(0x38, 0x38, 0x38, 0x38, 0x0C));
    assertThat(sent.get(0).nanos()).isGreaterThan(40_000_000);
    assertThat(sent.get(1).nanos() - sent.get(0).nanos()).isGreaterThan(4_100_000);
    assertThat(sent.get(2).nanos() - sent.get(1).nanos()).isGreaterThan(100_000);
  }

  @Test
  void clearErasesAndHomeOnlyReturns() {
    print("ab");
    chip.shiftDisplay(Direction.RIGHT);
    assertThat(module.screen()).shows(" ab");
    chip.home();
    print("X");
    assertThat(module.screen()).shows("Xb");
    chip.shiftDisplay(Direction.LEFT);
    assertThat(module.screen()).shows("b");
    chip.clear();
    assertThat(module.screen()).shows("");
  }

  @Test
  void entryModesRunLeftOrShiftTheText() {
    chip.setDdramAddress(0x43);
    chip.setEntryMode(Direction.LEFT, Entry.MOVE_CURSOR);
    print("abc");
    assertThat(module.screen()).shows("\n cba");

    chip.setDdramAddress(0x05);
    chip.setEntryMode(Direction.RIGHT, Entry.SHIFT_DISPLAY);
    print("xy");
    assertThat(module.screen()).shows("   xy\nba");
  }

  @Test
  void movesAndShowsTheCursor() {
    chip.moveCursor(Direction.RIGHT);
    chip.moveCursor(Direction.RIGHT);
    chip.moveCursor(Direction.LEFT);
    chip.setDisplay(Set.of(Show.DISPLAY, Show.UNDERLINE));
    assertThat(module.screen()).hasCursor(Cursor.UNDERLINE, 1, 0);
    chip.setDisplay(Set.of(Show.DISPLAY, Show.BLINK));
    assertThat(module.screen()).hasCursor(Cursor.BLINKING_BLOCK, 1, 0);
    chip.setDisplay(Set.of(Show.BLINK));
    assertThat(module.screen()).hasNoCursor();
  }

  @Test
  void readsBothRamsTheBusyFlagAndTheAddress() {
    chip.setCgramAddress(9);
    chip.write(0x15);
    chip.setDdramAddress(0x40);
    print("ok");
    assertThat(chip.readStatus()).isEqualTo(new Hd44780.Status(true, 0x41));
    assertThat(chip.readAddress()).isEqualTo(0x42);

    chip.setDdramAddress(0x40);
    assertThat(List.of(chip.read(), chip.read())).containsExactly((int) 'o', (int) 'k');
    chip.setCgramAddress(9);
    assertThat(chip.read()).isEqualTo(0x15);
  }

  @Test
  void theTallFontHasFourGlyphsOfSixteenBytes() {
    chip.setFunction(Lines.ONE_5X10);
    chip.setCgramAddress(16);
    IntStream.rangeClosed(1, 11).forEach(chip::write);
    chip.setDdramAddress(0);
    chip.write(2);

    assertThat(module.chips(Hd44780Chip.class).get(0).hasTallFont()).isTrue();
    assertThat(module.screen()).showsAt(0, 0, Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8));
  }

  @Test
  void theBusyFlagKeepsUpWithAChipFarSlowerThanItsTiming() {
    module.faults().slowOscillator(4);
    module.faults().loseWritesWhileBusy();

    chip.clear();
    print("slow");

    assertThat(module.screen()).shows("slow");
  }

  @Test
  void aBusyFlagThatNeverClearsIsAnErrorExceptOnTheNt7605() {
    module.faults().stickBusyFlag();
    assertThatThrownBy(() -> print("a"))
        .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.NOT_READY);

    try (MockDisplay lcd = MockDisplay.of("nhd-c0220aa,read=on")) {
      lcd.faults().stickBusyFlag();
      lcd.print("by delays");
      lcd.history().clear();
      lcd.print("!");

      assertThat(lcd).shows("by delays!");
      assertThat(lcd.history().transfers()).allMatch(Transfer::isSent);
    }
  }

  @Test
  void refusesBadArgumentsAndUnallowedReadsBeforeSending() {
    long calls = module.portCalls();

    assertThatThrownBy(() -> chip.setDdramAddress(0x68)).hasMessageContaining("0 to 103");
    assertThatThrownBy(() -> chip.setCgramAddress(64)).hasMessageContaining("0 to 63");
    assertThatThrownBy(() -> chip.write(256)).hasMessageContaining("0 to 255");
    assertThatThrownBy(Hd44780.attach(pins, Hd44780Timing.GENERIC, Access.WRITE_ONLY).get(0)::read)
        .hasMessageContaining("read=on");
    assertThat(module.portCalls()).isEqualTo(calls);
  }

  @Test
  void aDisplayRunsOnTheCallersOwnPinsAndLeavesThemOpen() {
    try (Display lcd = Displays.open(new Hd44780Controller(pins, Layout.of(16, 2)))) {
      lcd.print("mine");
    }
    chip.synchronize(Lines.TWO);
    chip.setDdramAddress(4);
    print("!");

    assertThat(module.screen()).shows("mine!");
  }

  private void print(String text) {
    text.chars().forEach(chip::write);
  }
}
