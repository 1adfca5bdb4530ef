package io.lcdkit.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import io.lcdkit.spi.RamMirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.invocation.InvocationOnMock;

class ScrollerTest {
  private static final int LINES = 12;
  private static final int WIDTH = 10;
  private static final int SEEK = 3;

  /** A RAM with a scroller, which counts what it is sent. */
  private static final class Ram {
    final int[] bytes;
    final RamMirror mirror;
    final Scroller scroller;
    int pointer;
    int cost;

    Ram(int lines, Scroller.End end) {
      bytes = new int[lines * WIDTH];
      mirror = new RamMirror(bytes.length, SEEK - 1);
      scroller = new Scroller(mirror, LINES, WIDTH, WIDTH, end, SEEK);
    }

    /** Shows a picture, checks the glass, and returns the cost in writes. */
    int show(IntFunction<int[]> picture) {
      int before = scroller.origin();
      for (int line = 0; line < LINES; line++) {
        System.arraycopy(picture.apply(line), 0, scroller.line(line), 0, WIDTH);
      }
      scroller.place();
      cost = scroller.origin() == before ? 0 : SEEK;
      mirror.forgetPointer();
      mirror.flush(
          RamMirror.Target.of(
              address -> {
                pointer = address;
                cost += SEEK;
              },
              value -> {
                bytes[pointer++] = value;
                cost++;
              }));
      for (int line = 0; line < LINES; line++) {
        int start = (scroller.origin() + line) * WIDTH % bytes.length;
        assertThat(Arrays.copyOfRange(bytes, start, start + WIDTH)).isEqualTo(picture.apply(line));
      }
      return cost;
    }
  }

  @Property(tries = 60, seed = "1")
  void aScrollSendsOnlyTheNewLinesAndTheHeading(
      @ForAll @IntRange(min = -4, max = 4) int shift, @ForAll @IntRange(max = 2) int heading) {
    Ram ram = new Ram(LINES, Scroller.End.WRAPS);
    ram.show(page(heading, 0));

    for (int step = 1; step <= 5; step++) {
      int cost = ram.show(page(heading, step * shift));

      assertThat(ram.scroller.origin()).isEqualTo(Math.floorMod(step * shift, LINES));
      assertThat(cost)
          .isLessThanOrEqualTo(shift == 0 ? 0 : (Math.abs(shift) + heading) * WIDTH + 4 * SEEK);
    }
  }

  @Property(tries = 100, seed = "2")
  void anyPicturesShowRightAndCostNoMoreThanStayingWould(@ForAll long seed) {
    Random random = new Random(seed);
    Ram ram = new Ram(LINES + random.nextInt(5), Scroller.End.WRAPS);
    int first = 0;
    ram.show(page(0, first));
    for (int step = 0; step < 12; step++) {
      first += random.nextInt(2 * LINES) - LINES;
      IntFunction<int[]> next = page(random.nextInt(LINES), first);
      for (int line = 0; line < LINES; line++) {
        for (int at = 0; at < WIDTH; at++) {
          ram.mirror.want(
              ((ram.scroller.origin() + line) * WIDTH + at) % ram.bytes.length,
              next.apply(line)[at]);
        }
      }
      int staying = ram.mirror.cost(SEEK);

      assertThat(ram.show(next)).isLessThanOrEqualTo(staying);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, '1 2 3 4 5 6 7 8 0 1'",
    "-1, '8 7 6 5 4 3 2 1 0 8'",
    "3, '3 6 0 3 6 0 3 6 0 3'",
    "8, '8 0 8 0 8 0 8 0 8 0'",
    "9, '0 0 0 0 0 0 0 0 0 0'"
  })
  void aRamThatEndsStartsAgainOnlyWhereLaterScrollsCanEarnThatBack(int shift, String origins) {
    Ram ram = new Ram(LINES + 8, Scroller.End.STOPS);
    ram.show(page(0, 0));
    List<String> seen = new ArrayList<>();

    for (int step = 1; step <= 10; step++) {
      ram.show(page(0, step * shift));
      seen.add("" + ram.scroller.origin());
    }

    assertThat(String.join(" ", seen)).isEqualTo(origins);
  }

  @ParameterizedTest
  @CsvSource({
    "'3 5', '3 5'",
    "'3 5 0 7', '3 5 0 7'",
    "'8 11', '8 11'",
    "'9 12', '0 0'",
    "'-1 2 0 8', '0 0'",
    "'1 2 -1 1', '0 2 0 1'",
    "'4', '4 0'",
    "'1 2 3', '1 2 3 0'"
  })
  void aControllerResumesAtTheOriginsThatItsRamCanHave(String kept, String resumed) {
    ScrollingController controller =
        mock(ScrollingController.class, InvocationOnMock::callRealMethod);
    doReturn(
            List.of(
                new Ram(LINES + 8, Scroller.End.STOPS).scroller,
                new Ram(LINES, Scroller.End.WRAPS).scroller))
        .when(controller)
        .scrollers();

    controller.resumeAt(Stream.of(kept.split(" ")).map(Integer::valueOf).toList());

    assertThat(controller.origins().stream().map(String::valueOf))
        .containsExactly(resumed.split(" "));
  }

  @Test
  void theLikeliestShiftsAreSuggestedFirstAndUnlikelyOnesNever() {
    ShiftFinder finder = new ShiftFinder(20, WIDTH);
    finder.see(
        IntStream.range(0, 20).mapToObj(ScrollerTest::text).toArray(int[][]::new), new boolean[20]);

    // Nine lines have moved up by two, five down by three, and one up by seven.
    finder.see(
        IntStream.range(0, 20)
            .mapToObj(
                line ->
                    text(line < 9 ? line + 2 : line == 10 ? 17 : line >= 15 ? line - 3 : 99 + line))
            .toArray(int[][]::new),
        new boolean[20]);

    assertThat(List.of(finder.nextShift(), finder.nextShift(), finder.nextShift()))
        .containsExactly(2, -3, 0);
  }

  @Test
  void oneLineThatHasMovedInAStillPictureIsNoScroll() {
    ShiftFinder finder = new ShiftFinder(20, WIDTH);
    finder.see(
        IntStream.range(0, 20).mapToObj(ScrollerTest::text).toArray(int[][]::new), new boolean[20]);

    finder.see(
        IntStream.range(0, 20).mapToObj(line -> text(line == 4 ? 5 : line)).toArray(int[][]::new),
        new boolean[20]);

    assertThat(finder.nextShift()).isZero();
  }

  /** Returns a long text from a line on, under a heading of some lines. */
  private static IntFunction<int[]> page(int heading, int first) {
    return line -> text(line < heading ? 1000 + line : first + line);
  }

  private static int[] text(int line) {
    return new SplittableRandom(line).ints(WIDTH, 1, 256).toArray();
  }
}
