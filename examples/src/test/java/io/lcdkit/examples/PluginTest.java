package io.lcdkit.examples;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lcdkit.contract.Log;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.Replay;
import io.lcdkit.text.Cursor;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A third party's module, with an emulator of its own and without. */
class PluginTest {
  @Test
  void itsOwnEmulatorDecodesAndJudgesIt() {
    try (MockDisplay lcd = MockDisplay.of("example-1602")) {
      lcd.print("Größe\n21°C");
      assertThat(lcd).shows("Größe\n21°C");
      assertThat(lcd.emulator().checksTiming()).isTrue();

      lcd.faults().powerCycle();
      assertThatThrownBy(() -> lcd.print("!")).hasMessageContaining("too soon after power-on");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"example-2002", "example-2002@uart,device=/dev/serial0,updates=background"})
  void withoutOneItsMockShowsTheFramesAndSaysThatTimingIsUnchecked(String spec) {
    try (Log log = new Log();
        MockDisplay lcd = MockDisplay.of(spec)) {
      assertThat(log.lines())
          .singleElement()
          .asString()
          .startsWith("WARNING example-2002 has no emulator");
      lcd.print("Größe\n21°C");
      lcd.setCursor(Cursor.UNDERLINE);
      lcd.flush();

      assertThat(lcd).shows("Größe\n21°C").hasCursor(Cursor.UNDERLINE, 4, 1);
      assertThat(lcd.emulator().checksTiming()).isFalse();
      assertThat(lcd.toString()).endsWith("(timing unchecked)");
      assertThat(lcd.history().bytesSent()).isGreaterThanOrEqualTo(40);

      lcd.turnOff();
      lcd.flush();
      assertThat(lcd).shows("").isOff();
    }
  }

  @Test
  void aReplayNeedsAnEmulator() {
    assertThatThrownBy(() -> Replay.of("example-2002").play(Path.of("pom.xml")))
        .hasMessage("the emulator has no model 'example-2002'");
  }
}
