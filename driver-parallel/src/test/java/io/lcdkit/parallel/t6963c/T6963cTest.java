package io.lcdkit.parallel.t6963c;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.graphics.CellFont;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.chip.Transfer;
import io.lcdkit.parallel.Access;
import io.lcdkit.parallel.t6963c.T6963c.Attribute;
import io.lcdkit.parallel.t6963c.T6963c.Characters;
import io.lcdkit.parallel.t6963c.T6963c.Combination;
import io.lcdkit.parallel.t6963c.T6963c.Show;
import io.lcdkit.parallel.t6963c.T6963c.Step;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.PinGroup;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class T6963cTest {
  private static final int TEXT = 0x400;
  private static final int STRIDE = 32;

  private final Emulator module = Emulator.of("t6963c-32x16");
  private final PinGroup pins =
      module
          .port()
          .openPins(
              T6963c.wiring()
                  .with("CD", 10)
                  .with("WR", 11)
                  .with("RD", 12)
                  .with("CE", 13)
                  .with("RST", 14)
                  .withData(0, 1, 2, 3, 4, 5, 6, 7));
  private final T6963c chip = new T6963c(pins, T6963cTiming.DATASHEET, Access.READ_WRITE);

  @BeforeEach
  void startBlankWithATAtTheTopLeft() {
    chip.awaitPowerOn();
    chip.reset();
    chip.synchronize();
    chip.setGraphicHome(0);
    chip.setGraphicArea(STRIDE);
    chip.setTextHome(TEXT);
    chip.setTextArea(STRIDE);
    chip.setMode(Combination.OR, Characters.ROM_AND_RAM);
    chip.setDisplay(Set.of(Show.TEXT, Show.GRAPHICS));
    store(0, new int[TEXT + 2 * STRIDE]);
    store(TEXT, 'T' - ' ');
  }

  @AfterEach
  void noRuleWasBroken() {
    assertThat(module.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"OR, ..######", "XOR, ..#...##", "AND, ...###.."})
  void combinesTheLayers(Combination combination, String topLine) {
    store(0, 0b00111100);

    chip.setMode(combination, Characters.ROM_AND_RAM);

    assertThat(module.screen()).showsDots(0, 0, topLine);
  }

  @Test
  void showsEachLayerAloneOrNeither() {
    store(0, 0b11000000);
    chip.setDisplay(Set.of(Show.TEXT));
    assertThat(module.screen()).showsDots(0, 0, "...#####");
    chip.setDisplay(Set.of(Show.GRAPHICS));
    assertThat(module.screen()).showsDots(0, 0, "##......");
    chip.reset();
    assertThat(module.screen()).shows("");
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL, ...#####, ...#####", "REVERSE, ###....., ###.....", "HIDDEN, ........, ........",
    "BLINK, ...#####, ........", "BLINK_REVERSE, ###....., ########",
        "BLINK_HIDDEN, ........, ........"
  })
  void showsAttributes(Attribute attribute, String topLine, String halfABlinkLater) {
    store(0, attribute.code());
    chip.setMode(Combination.ATTRIBUTES, Characters.ROM_AND_RAM);

    assertThat(module.screen()).showsDots(0, 0, topLine);
    module.clock().advance(Duration.ofMillis(500));
    assertThat(module.screen()).showsDots(0, 0, halfABlinkLater);
  }

  @Test
  void takesShapesFromCgRam() {
    chip.setOffset(2);
    store(0x1400, 1, 2, 3, 4, 5, 6, 7, 8);
    store(0x1000 + ('T' - ' ') * 8, 8, 7, 6, 5, 4, 3, 2, 1);
    store(TEXT + 1, 0x80);
    assertThat(module.screen())
        .showsAt(0, 0, "T␀")
        .showsAt(1, 0, Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8));

    chip.setMode(Combination.OR, Characters.RAM);
    assertThat(module.screen()).showsAt(0, 0, Glyph.ofRows(8, 7, 6, 5, 4, 3, 2, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theCursorHasEachHeight(int lines) {
    chip.setCursorPosition(2, 1);
    chip.setCursorHeight(lines);
    chip.setDisplay(Set.of(Show.TEXT, Show.CURSOR));

    assertThat(module.screen())
        .showsDots(16, 8, "........\n".repeat(8 - lines) + "########\n".repeat(lines));
  }

  @Test
  void singleBytesStepEitherWayAndAutoReadRunsOn() {
    chip.setAddress(10);
    chip.write(1, Step.UP);
    chip.write(9, Step.NONE);
    chip.write(2, Step.DOWN);
    assertThat(List.of(chip.read(Step.UP), chip.read(Step.NONE), chip.read(Step.DOWN)))
        .containsExactly(1, 2, 2);

    chip.beginAutoRead();
    assertThat(List.of(chip.autoRead(), chip.autoRead(), chip.autoRead())).containsExactly(1, 2, 0);
    chip.endAuto();
  }

  @Test
  void setsAndResetsBits() {
    chip.setAddress(1);
    chip.setBit(7);
    chip.setBit(0);
    chip.setBit(3);
    chip.resetBit(0);

    assertThat(module.screen()).showsDots(8, 0, "#...#...");
  }

  @Test
  void peeksAndCopiesTheScreenOrRaisesTheErrorFlag() {
    store(0, 0b10000000);
    chip.setAddress(0);
    assertThat(chip.peekScreen()).hasValue(0b10011111);
    assertThat(chip.copyScreenLine()).isTrue();
    assertThat(chip.read(Step.NONE)).isEqualTo(0b10011111);

    chip.setAddress(TEXT);
    assertThat(chip.peekScreen()).isEmpty();
    assertThat(chip.readStatus() & 0x40).isEqualTo(0x40);
    chip.setAddress(0);
    chip.setGraphicArea(20);
    assertThat(chip.copyScreenLine()).isFalse();
  }

  @Test
  void seesTheRightStatusBitsBeforeEveryByte() {
    module.faults().slowestOscillator();
    module.history().clear();

    store(0, 1, 2, 3);

    List<Transfer> traffic = module.history().transfers();
    assertThat(
            IntStream.range(1, traffic.size())
                .filter(i -> traffic.get(i).isSent())
                .map(i -> traffic.get(i - 1).value() & 0x0F))
        .containsExactly(3, 3, 3, 3, 8, 8, 8, 8);
  }

  @Test
  void aChipThatNeverBecomesReadyIsAnError() {
    module.faults().stickBusyFlag();

    assertThatThrownBy(() -> chip.setAddress(0))
        .hasFieldOrPropertyWithValue("reason", DeviceException.Reason.NOT_READY);
  }

  @Test
  void refusesWhatTheChipCannotTake() {
    assertThatThrownBy(() -> chip.setAddress(0x2000)).hasMessageContaining("0 to 8191");
    assertThatThrownBy(() -> chip.autoWrite(1)).hasMessageContaining("needs beginAutoWrite");
    chip.beginAutoWrite();
    assertThatThrownBy(() -> chip.setAddress(0)).hasMessageContaining("auto mode takes no command");
  }

  @Test
  void aDisplayRunsTurnedOnTheCallersOwnPins() {
    try (Display lcd =
        Displays.open(new T6963cController(pins, new Geometry(32, 16, 8)), Rotation.CLOCKWISE_90)) {
      lcd.print("abcd");
    }

    assertThat(module.screen().upright(Rotation.CLOCKWISE_90)).shows("ab\ncd");
    assertThat(module.screen())
        .showsDots(
            24, 0, CellFont.glyph('a', 8).orElseThrow().toBitmap().rotated(Rotation.CLOCKWISE_90));
  }

  private void store(int address, int... bytes) {
    chip.setAddress(address);
    chip.beginAutoWrite();
    Arrays.stream(bytes).forEach(chip::autoWrite);
    chip.endAuto();
  }
}
