package io.lcdkit.parallel.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import io.lcdkit.port.Key;
import io.lcdkit.port.TypingListener;
import io.lcdkit.port.Wiring;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.AdditionalAnswers;

class GpioMatrixTest {
  private static final String LEGEND = "123A456B789C*0#D";
  private static final long BOUNCE_MICROS = 5000;

  private record Press(char label, long fromMillis, long toMillis) {}

  private final SimulatedKernel chip = new SimulatedKernel();
  private final List<Press> presses = new ArrayList<>();
  private final List<String> heard = new ArrayList<>();
  private GpioMatrix matrix;
  private long released;
  private long changedAt;
  private int calls;

  @TempDir Path devices;

  @Test
  void asksForPulledUpRowsAndOpenDrainColumnsWithNoDebounceAndThenSleeps() throws IOException {
    assertThat(play()).isEmpty();

    assertThat(chip.claimedFlags.values())
        .containsExactly(0x134L, 0x134L, 0x134L, 0x134L, 0x148L, 0x148L, 0x148L, 0x148L);
    assertThat(chip.debounceMicros.values()).containsOnly(0L);
    assertThat(chip.open).isEmpty();
  }

  @Test
  void eachBouncingKeyIsOnePressWhateverItsPhase() throws IOException {
    for (int i = 0; i < LEGEND.length(); i++) {
      presses.add(new Press(LEGEND.charAt(i), 100 + 107 * i, 150 + 108 * i));
    }

    assertThat(play()).isEqualTo("1 2 3 UP 4 5 6 DOWN 7 8 9 C BACK 0 SELECT D");
  }

  @Test
  void aGlitchAndAKeyThatIsHeldAtTheStartAreNoPress() throws IOException {
    presses.addAll(List.of(new Press('5', -100, 200), new Press('6', 500, 502)));

    assertThat(play()).isEmpty();
  }

  @Test
  void aSecondKeyInAHeldRowCountsAndOnlyUpAndDownRepeat() throws IOException {
    presses.addAll(
        List.of(new Press('1', 100, 2000), new Press('2', 300, 400), new Press('B', 3000, 3580)));

    assertThat(play()).isEqualTo("1 2 DOWN DOWN DOWN");
  }

  @Test
  void theGhostOfThreeKeysIsDropped() throws IOException {
    presses.addAll(
        List.of(new Press('1', 100, 900), new Press('2', 200, 900), new Press('4', 300, 500)));

    assertThat(play()).isEqualTo("1 2");
  }

  @Test
  void anHourWithNoKeyCostsNoCall() throws IOException {
    presses.add(new Press('7', 3_600_000, 3_600_050));

    assertThat(play()).isEqualTo("7");
    assertThat(calls).isLessThan(150);
  }

  private String play() throws IOException {
    Files.createFile(devices.resolve("gpiochip0"));
    chip.labels.put("gpiochip0", "pinctrl-bcm2711");
    Wiring wiring = Wiring.idlingHigh();
    for (int line = 0; line < 8; line++) {
      wiring = wiring.with((line < 4 ? "R" : "C") + (line % 4 + 1), 10 + line);
    }
    Kernel kernel = mock(Kernel.class, AdditionalAnswers.delegatesTo(chip));
    doAnswer(call -> ioctl(call.getArgument(0), call.getArgument(1), call.getArgument(2)))
        .when(kernel)
        .ioctl(anyInt(), anyInt(), any());
    doAnswer(call -> poll(call.getArgument(2))).when(kernel).poll(anyInt(), anyInt(), anyInt());
    doAnswer(call -> pass(call.<Long>getArgument(0))).when(kernel).pause(anyLong());
    try (GpioChip open = new GpioPort(kernel, devices, "0").openChip()) {
      matrix =
          new GpioMatrix(
              kernel,
              open,
              wiring,
              LEGEND,
              new TypingListener() {
                @Override
                public void typed(int character) {
                  heard.add(Character.toString(character));
                }

                @Override
                public void accept(Key key) {
                  heard.add(key.name());
                }
              });
    }
    matrix.serve();
    return String.join(" ", heard);
  }

  private int ioctl(int descriptor, int request, ByteBuffer argument) {
    calls++;
    if (request == 0xC010B40F) {
      assertThat(argument.getLong(8)).isEqualTo(0xF0);
      released = argument.getLong(0) >> 4;
      changedAt = chip.clock.nanos();
    } else if (request == 0xC010B40E) {
      assertThat(changedAt == 0 || chip.clock.nanos() - changedAt >= 50_000).as("settled").isTrue();
      argument.putLong(0, ~lowRows());
    } else {
      return chip.ioctl(descriptor, request, argument);
    }
    return 0;
  }

  /** A wait with no end lasts until the next key, and after the last one the matrix is closed. */
  private int poll(int millis) {
    if (millis >= 0) {
      return pass(millis * 1_000_000L);
    }
    assertThat(released).as("the columns that could wake nothing").isZero();
    presses.stream()
        .mapToLong(press -> press.fromMillis() * 1_000_000)
        .filter(from -> from > chip.clock.nanos())
        .min()
        .ifPresentOrElse(chip.clock::sleepUntil, matrix::close);
    return 0;
  }

  private int pass(long nanos) {
    chip.clock.sleepUntil(chip.clock.nanos() + nanos);
    return 0;
  }

  /** A low column pulls down all that closed keys join to it, however indirectly. */
  private long lowRows() {
    long rows = 0;
    long columns = ~released & 0xF;
    for (int round = 0; round < presses.size(); round++) {
      for (Press press : presses) {
        long row = 1L << (LEGEND.indexOf(press.label()) / 4);
        long column = 1L << (LEGEND.indexOf(press.label()) % 4);
        if (isClosed(press) && ((rows & row) != 0 || (columns & column) != 0)) {
          rows |= row;
          columns |= column;
        }
      }
    }
    return rows;
  }

  private boolean isClosed(Press press) {
    long since = chip.clock.nanos() / 1000 - press.fromMillis() * 1000;
    long sinceEnd = chip.clock.nanos() / 1000 - press.toMillis() * 1000;
    boolean bouncing = since < BOUNCE_MICROS || sinceEnd >= 0;
    return since >= 0 && sinceEnd < BOUNCE_MICROS && (!bouncing || since / 700 % 2 == 0);
  }
}
