package io.lcdkit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The update budgets, on the virtual clock at 100 ns a port call. */
class BudgetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hd44780-20x4 | datasheet | ALL_CELLS | 3.70 | 81",
        "hd44780-20x4 | datasheet | TWO_CELLS | 0.15 | 3",
        "nhd-0440wh | datasheet | ALL_CELLS | 3.90 | 162",
        "hd44780-20x4@pcf8574,bus=1,address=0x27 | safe | ALL_CELLS | 30.5 | 81",
        "hd44780-20x4@pcf8574,bus=1,address=0x27 | safe | TWO_CELLS | 1.5 | 3",
        "nhd-160128wg | datasheet | ALL_DOTS | 11.2 | 2570",
        "nhd-160128wg,read=on | datasheet | ALL_DOTS | 13.5 | 2570",
        "nhd-160128wg | datasheet | ONE_BLOCK | 0.2 | 40",
        "nhd-160128wg,read=on | datasheet | ONE_BLOCK | 0.25 | 40",
        "nhd-12232dz | datasheet | ALL_DOTS | 0.32 | 504",
        "nhd-12232dz | datasheet | ONE_BLOCK | 0.02 | 10",
        "nhd-0420d3z | datasheet | ALL_CELLS | 15.5 | 83",
        "nhd-0420d3z | datasheet | TWO_CELLS | 1.3 | 5"
      })
  void anUpdateStaysWithinItsBudget(
      String spec, String timing, Workload workload, double millis, long bytes) {
    Scenario.Cost cost =
        new Scenario("", spec, workload, "", "").measure(timing, Scenario.PORT_CALL);

    assertThat(cost.violations()).isEmpty();
    assertThat((double) cost.nanos() / 1e6).isPositive().isLessThanOrEqualTo(millis);
    assertThat(cost.bytes()).isBetween(bytes * 9 / 10, bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nhd-0440wh", "nhd-c0220aa", "nhd-0420d3z", "nhd-160128wg", "nhd-12232dz"})
  void anUnchangedFrameSendsNothing(String model) {
    assertThat(
            new Scenario("", model, Workload.NOTHING, "", "")
                .measure("datasheet", Scenario.PORT_CALL)
                .bytes())
        .isZero();
  }
}
