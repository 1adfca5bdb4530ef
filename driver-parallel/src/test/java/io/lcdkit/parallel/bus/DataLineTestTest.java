package io.lcdkit.parallel.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.lcdkit.Displays;
import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.Faults;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DataLineTestTest {
  static Stream<Arguments> lines() {
    return Stream.of(
            "hd44780-16x2,read=on",
            "hd44780-16x2@gpio,rs=10,rw=11,e=12,data=0:1:2:3:4:5:6:7,read=on",
            "hd44780-16x2@pcf8574,bus=1,address=0x27,read=on",
            "nhd-160128wg,read=on",
            "nhd-12232dz,read=on")
        .flatMap(
            spec ->
                IntStream.range(spec.startsWith("hd") && !spec.contains("data") ? 4 : 0, 8)
                    .mapToObj(line -> Arguments.of(spec, line)));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void namesAStuckOrShortedLine(String spec, int bit) {
    String line = "D" + bit;
    String other = bit == 7 ? "D4" : "D7";

    assertThat(test(spec, faults -> {})).isEmpty();
    assertThat(test(spec, faults -> faults.stickLow(line))).containsExactly(line + " is stuck low");
    assertThat(test(spec, faults -> faults.stickHigh(line)))
        .containsExactly(line + " is stuck high");
    assertThat(test(spec, faults -> faults.shortTogether(line, other)))
        .singleElement()
        .asString()
        .contains(line, other, "shorted");
  }

  @ParameterizedTest
  @MethodSource("lines")
  void theRamTestNamesABrokenLineAmongItsSuspects(String spec, int bit) {
    assertThat(test(spec, faults -> faults.cut("D" + bit)))
        .singleElement()
        .asString()
        .contains("RAM read back", "D" + bit);
  }

  @Test
  void needsReadOn() {
    assertThatIllegalStateException()
        .isThrownBy(() -> test("nhd-12232dz", faults -> {}))
        .withMessageContaining("read=on");
  }

  private static List<String> test(String spec, Consumer<Faults> fault) {
    Emulator module = Emulator.of(spec);
    fault.accept(module.faults());
    return Displays.testDataLines(
        spec.contains("@") ? spec : spec.replaceFirst("(,|$)", "@emulator$1"), module.port());
  }
}
