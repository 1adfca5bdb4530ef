package io.lcdkit.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.ui.Extent;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivisionTest {
  @Property(tries = 500, seed = "1")
  void thePartsFitKeepToTheirExtentsAndLeaveNothingThatOneCouldUse(@ForAll long seed) {
    Random random = new Random(seed);
    int unit = 5 + random.nextInt(8);
    int step = random.nextBoolean() ? unit : 1;
    int gutter = step == 1 ? random.nextInt(5) : 0;
    List<Extent> parts =
        random
            .ints(1 + random.nextInt(5), 0, 40 / step + 1)
            .mapToObj(
                least ->
                    new Extent(
                        least * step,
                        random.nextBoolean() ? Extent.ANY : (least + random.nextInt(3)) * step,
                        1 + random.nextInt(3),
                        random.nextInt(3) == 0))
            .toList();
    int length = random.nextInt(160 / step) * step;
    Division division = new Division(parts, length, step, unit, gutter);

    int[] sizes = division.sizes();

    int used =
        IntStream.range(0, sizes.length)
            .map(i -> sizes[i] == 0 ? 0 : sizes[i] + division.gutterAfter(i))
            .sum();
    int needed =
        parts.stream()
            .filter(part -> !part.optional() && part.least() > 0)
            .mapToInt(part -> part.least() + gutter)
            .sum();
    assertThat(used).isLessThanOrEqualTo(length + gutter);
    for (int i = 0; i < sizes.length; i++) {
      Extent part = parts.get(i);
      assertThat(sizes[i] % step).isZero();
      assertThat(sizes[i]).isLessThanOrEqualTo(part.most());
      if (part.optional() ? sizes[i] > 0 : needed <= length + gutter) {
        assertThat(sizes[i]).isGreaterThanOrEqualTo(part.least());
      }
      if (sizes[i] >= Math.max(1, part.least()) && sizes[i] < part.most()) {
        assertThat(used).isGreaterThanOrEqualTo(length);
      }
    }
  }

  /**
   * A part is its least, a dash and its most or {@code *} and its share, and {@code ?} if it is
   * optional. A unit is 10.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10*1 10*3 | 80 | 0 | 20 60",
        "10*1 10*1 | 21 | 0 | 11 10",
        "10*1 10*1 | 64 | 4 | 30 30",
        "10-10 0*1 10-10 | 64 | 4 | 10 40 10",
        "10-10 20-20? 10-10? | 25 | 0 | 10 0 10",
        "10-10 20-20? 10-10? | 30 | 0 | 10 20 0",
        "10-10 10-10? | 24 | 4 | 10 10",
        "10-10 10-10? | 23 | 4 | 10 0",
        "30-30 30-30 | 45 | 0 | 25 20",
        "10-10 10-10 10-10 | 29 | 0 | 10 10 0",
        "10-10 10-10 | 7 | 0 | 7 0"
      })
  void aLengthIsSharedAsTheManualSays(String parts, int length, int gutter, String sizes) {
    Division division =
        new Division(
            Stream.of(parts.split(" ")).map(DivisionTest::extent).toList(), length, 1, 10, gutter);

    assertThat(Arrays.stream(division.sizes()).mapToObj(String::valueOf))
        .containsExactly(sizes.split(" "));
  }

  @Test
  void anExtentIsRefusedOrCapped() {
    assertThatIllegalArgumentException().isThrownBy(() -> Extent.between(-1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Extent.between(2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Extent(0, 0, 0, false));
    assertThat(Extent.atLeast(Integer.MAX_VALUE)).isEqualTo(Extent.exactly(Extent.ANY));
    assertThat(new Extent(1, 2, 3, true).resized(4, 5)).isEqualTo(new Extent(4, 5, 3, true));
  }

  private static Extent extent(String part) {
    int[] figures = Stream.of(part.split("[-*?]")).mapToInt(Integer::parseInt).toArray();
    boolean shares = part.contains("*");
    return new Extent(
        figures[0], shares ? Extent.ANY : figures[1], shares ? figures[1] : 1, part.endsWith("?"));
  }
}
