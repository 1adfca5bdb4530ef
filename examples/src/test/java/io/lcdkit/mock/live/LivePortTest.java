package io.lcdkit.mock.live;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.contract.Log;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.VirtualClock;
import io.lcdkit.port.PinGroup;
import io.lcdkit.port.Wiring;
import io.lcdkit.serial.link.UartPort;
import io.lcdkit.spi.Spec;
import io.lcdkit.text.Cursor;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LivePortTest {
  private static final String SPEC = "hd44780-8x1@gpio,rs=1,e=2,data=3:4:5:6,backlight=7";

  private final VirtualClock clock = new VirtualClock();

  @Test
  void aPipeGetsEachChangedScreenOnceAndNoEscape() {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();

    try (Display lcd =
        Displays.open(
            SPEC, new LivePort(Spec.parse(SPEC), clock, new PipeViewer(new PrintStream(pipe))))) {
      lcd.print("a\033[2J");
      lcd.setCursor(Cursor.BLINKING_BLOCK);
      clock.advance(Duration.ofSeconds(2));
      lcd.backlight().orElseThrow().turnOff();
    }

    assertThat(pipe.toString(UTF_8).lines().filter(line -> !line.contains("──")))
        .containsExactly("│        │", "│a       │", "│a       │", "backlight 0%");
  }

  @Test
  void aLiveViewerSeesTheChipBlinkUntilTheClose() {
    Viewer viewer = mock(Viewer.class);
    when(viewer.isLive()).thenReturn(true);
    List<String> painted = new ArrayList<>();
    doAnswer(call -> painted.add(TerminalViewer.paint(call.getArgument(0)).get(1)))
        .when(viewer)
        .show(any());

    try (Display lcd = Displays.open(SPEC, new LivePort(Spec.parse(SPEC), clock, viewer))) {
      lcd.setCursor(Cursor.BLINKING_BLOCK);
      painted.clear();
      clock.advance(Duration.ofMillis(1600));
    }
    clock.advance(Duration.ofSeconds(2));

    assertThat(painted)
        .extracting(line -> line.contains("\033[7m"))
        .containsExactly(true, false, true, false);
    verify(viewer).close();
  }

  @Test
  void aBrokenRuleIsLoggedOnce() {
    try (Log log = new Log()) {
      PinGroup pins =
          new LivePort(Spec.parse(SPEC), clock, mock(Viewer.class))
              .openPins(Wiring.idlingHigh().with("E", 2));
      clock.advance(Duration.ofSeconds(1));
      for (int levels : new int[] {1, 0, 1, 0}) {
        pins.write(levels);
      }

      assertThat(log.lines())
          .filteredOn(line -> line.contains("PWEH"))
          .singleElement()
          .asString()
          .startsWith("WARNING hd44780-8x1: violation");
    }
  }

  @Test
  void thePropertyTakesOverRealPortsButNotAMock() {
    String absent = "nhd-0420d3z@uart,device=/absent/tty";
    try {
      System.setProperty("lcdkit.port", "emulator");
      assertThat(Displays.open(absent).clock()).isInstanceOf(VirtualClock.class);
      assertThat(Displays.open(absent, new UartPort()).clock()).isInstanceOf(VirtualClock.class);
      MockDisplay mock = MockDisplay.of(absent);
      mock.print("mine");
      assertThat(mock).shows("mine");

      System.setProperty("lcdkit.port", "gpio");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Displays.open(absent))
          .withMessageContaining("emulator, terminal, window");
    } finally {
      System.clearProperty("lcdkit.port");
    }
  }
}
