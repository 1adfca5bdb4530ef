package io.lcdkit.parallel.ax6120;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.ax6120.Ax6120Chip;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.ax6120.Ax6120.ColumnOrder;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Ax6120Test {
  private final Emulator module = Emulator.of("nhd-12232dz");
  private final PinGroup pins =
      module
          .port()
          .openPins(
              Ax6120.wiring()
                  .with("A0", 10)
                  .with("RW", 11)
                  .with("E1", 12)
                  .with("E2", 13)
                  .with("RST", 14)
                  .withData(0, 1, 2, 3, 4, 5, 6, 7));
  private final List<Ax6120> chips = Ax6120.attach(pins, Ax6120.TIMING, Access.READ_WRITE);
  private final Ax6120 chip = chips.get(0);

  @BeforeEach
  void startBlank() {
    chip.awaitPowerOn();
    chip.pulseReset();
    for (Ax6120 each : chips) {
      each.synchronize();
      for (int page = 0; page < Ax6120.PAGES; page++) {
        store(each, page, 0, new int[Ax6120.COLUMNS]);
      }
      each.turnOn();
    }
  }

  @AfterEach
  void noRuleWasBroken() {
    assertThat(module.violations()).isEmpty();
  }

  @Test
  void eachChipDrivesSixtyOneColumnsWithBitZeroOnTop() {
    store(chip, 1, 60, 0b001, 0xFF);
    store(chips.get(1), 1, 0, 0b110);

    assertThat(module.screen())
        .showsDots(
            59,
            7,
            """
        ....
        .#..
        ..#.
        ..#.
        """);
  }

  @Test
  void theStartLineScrollsAndResetUndoesIt() {
    store(chip, 0, 0, 0b100);
    chip.setStartLine(2);
    assertThat(module.screen()).showsDots(0, 0, "#\n.\n.");

    chip.reset();
    chip.write(1);
    assertThat(module.screen()).showsDots(0, 0, ".\n.\n#").showsDots(1, 24, "#");
  }

  @Test
  void reversedColumnsShowColumn79First() {
    store(chip, 0, 78, 1);
    chip.setColumnOrder(ColumnOrder.REVERSED);

    assertThat(module.screen()).showsDots(0, 0, ".#.");
    assertThat(chip.readStatus())
        .isEqualTo(new Ax6120.Status(false, ColumnOrder.REVERSED, true, false));
  }

  @Test
  void dutyDriveAndSwitchingOffChangeTheGlassButNotTheRam() {
    store(chip, 2, 0, 1);
    chip.setDuty(Ax6120.Duty.ONE_16TH);
    assertThat(module.screen()).shows("");
    chip.setDuty(Ax6120.Duty.ONE_32ND);
    chip.setDrive(Ax6120.Drive.STATIC);
    assertThat(module.screen()).showsDots(59, 0, "##.");
    chip.setDrive(Ax6120.Drive.MULTIPLEXED);
    chip.turnOff();
    assertThat(module.screen()).shows("");
    assertThat(chip.readStatus())
        .isEqualTo(new Ax6120.Status(false, ColumnOrder.NORMAL, false, false));
    chip.turnOn();
    assertThat(module.screen()).showsDots(0, 16, "#.");
  }

  @Test
  void readsWithTheDummyRead() {
    store(chip, 3, 5, 11, 22, 33);
    chip.setColumn(5);

    assertThat(List.of(chip.read(), chip.read(), chip.read())).containsExactly(11, 22, 33);
  }

  @Test
  void readModifyWriteChangesInPlaceAndReturnsToItsColumn() {
    store(chip, 0, 5, 1, 2);
    chip.setColumn(5);

    chip.beginReadModifyWrite();
    chip.write(chip.read() | 4);
    chip.write(chip.read() | 4);
    assertThatThrownBy(() -> chip.setColumn(0)).hasMessageContaining("read-modify-write");
    chip.endReadModifyWrite();

    assertThat(module.screen()).showsDots(5, 0, "#.\n.#\n##");
    assertThat(module.chips(Ax6120Chip.class).get(0).column()).isEqualTo(5);
  }

  @Test
  void aChipThatNeverBecomesReadyIsAnError() {
    module.faults().stickBusyFlag();

    assertThatThrownBy(
            () ->
                Displays.open(
                    new Ax6120Controller(pins, Set.of(), Ax6120.TIMING, Access.READ_WRITE)))
        .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.NOT_READY);
  }

  @Test
  void aResetThatFailsAtAnyCallNeverLeavesEitherELowWithRst() {
    for (int nth = 1; nth <= 5; nth++) {
      module.faults().failPortCall(nth);
      assertThatThrownBy(chip::pulseReset).isInstanceOf(DeviceException.class);

      chip.pulseReset();
    }

    assertThat(chip.readStatus().isOn()).isFalse();
  }

  @Test
  void aDisplayRunsOnTheCallersOwnPins() {
    try (Display lcd = Displays.open(new Ax6120Controller(pins))) {
      lcd.print("across both chips");
    }

    assertThat(module.screen()).shows("across both chips");
  }

  private static void store(Ax6120 chip, int page, int column, int... bytes) {
    chip.setPage(page);
    chip.setColumn(column);
    Arrays.stream(bytes).forEach(chip::write);
  }
}
