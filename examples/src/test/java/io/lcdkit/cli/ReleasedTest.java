package io.lcdkit.cli;

import static io.lcdkit.mock.DisplayAssert.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.CellFont;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;
import io.lcdkit.mock.screen.ScreenFormat;
import io.lcdkit.spi.Spec;
import io.lcdkit.text.Style;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.BigDigits;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Marquee;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.Sparkline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the releases did, and what their users stored. Each wrote every file in its folder under
 * {@code released}, so a failure here is mended in the code and never in those files.
 */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");
  private static final Path SCREENS = RELEASED.resolveSibling("0.2.0");
  private static final Path THEMED = RELEASED.resolveSibling("0.3.0");

  /** Each entry is a command line, its exit status and its output. */
  static Stream<Arguments> commands() throws IOException {
    return Pattern.compile("(?ms)^\\$ (.*?)\\nexit (\\d)\\n(.*?)(?=^\\$ |\\z)")
        .matcher(Files.readString(RELEASED.resolve("commands.txt")))
        .results()
        .map(
            entry -> Arguments.of(entry.group(1), Integer.valueOf(entry.group(2)), entry.group(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void aCommandLineGivesTheSameResult(String line, int status, String output) {
    Run run = Run.of((Object[]) line.replace("RELEASED", RELEASED.toString()).split(" ", -1));

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out()).isEqualTo(output);
  }

  @LcdTest
  void aGoldenStillMatches(MockDisplay lcd) throws IOException {
    Drawing.draw(lcd);

    assertShows(lcd, RELEASED.resolve(Spec.parse(lcd.toString()).model() + ".png"));
  }

  @Test
  void everyLetterKeepsItsDots() throws IOException {
    List<String> letters = Files.readAllLines(RELEASED.resolve("letters.txt"));

    assertThat(letters)
        .hasSizeGreaterThan(500)
        .allSatisfy(
            line ->
                assertThat(Drawing.describe(Integer.parseInt(line.split(" ", 2)[0], 16)))
                    .isEqualTo(line));
  }

  static Stream<Arguments> screens() {
    return onEachModel(List.of(ReleasedScreens.values()));
  }

  @ParameterizedTest
  @MethodSource("screens")
  void aViewKeepsItsDots(ReleasedScreens screen, String model) throws IOException {
    try (MockDisplay lcd = MockDisplay.of(model)) {
      screen.play(lcd);

      assertShows(lcd, screen.file(SCREENS, model, "png"));
    }
  }

  static Stream<Arguments> themedScreens() {
    return onEachModel(List.of(ThemedScreens.values()));
  }

  @ParameterizedTest
  @MethodSource("themedScreens")
  void aViewEditorOrDialogKeepsItsDotsInBothThemes(ThemedScreens screen, String model)
      throws IOException {
    for (String theme : ThemedScreens.THEMES) {
      try (MockDisplay lcd = MockDisplay.of(model)) {
        screen.play(lcd, theme);

        assertShows(lcd, screen.file(THEMED, model, theme));
      }
    }
  }

  static Stream<Arguments> keptScreens() {
    return onEachModel(ReleasedScreens.KEPT);
  }

  @ParameterizedTest
  @MethodSource("keptScreens")
  void aKeepFileStillOpens(ReleasedScreens screen, String model, @TempDir Path folder)
      throws IOException {
    Path copy = Files.copy(screen.file(SCREENS, model, "keep"), folder.resolve("lcd.keep"));

    try (MockDisplay lcd = MockDisplay.of(model + ",keep=" + copy)) {
      assertShows(lcd, screen.file(SCREENS, model, "png"));
    }
  }

  private static Stream<Arguments> onEachModel(List<?> screens) {
    return screens.stream()
        .flatMap(
            screen -> ReleasedScreens.MODELS.stream().map(model -> Arguments.of(screen, model)));
  }

  private static void assertShows(MockDisplay lcd, Path golden) throws IOException {
    assertThat(lcd).showsDots(0, 0, ScreenFormat.readDots(golden, lcd.geometry()));
  }

  /** The calls that made the goldens and the list of letters. */
  static final class Drawing {
    private Drawing() {}

    static void draw(Canvas lcd) {
      new BigDigits(new Region(0, 0, 11, 2), Align.LEFT).show(lcd, "4.2");
      new Label(new Region(11, 0, 9, 1), Align.RIGHT, Overflow.CLIP).show(lcd, "é 21°C");
      Bar.horizontal(new Region(11, 1, 6, 1)).show(lcd, 0.45);
      new Sparkline(new Region(17, 1, 3, 1)).showScaled(lcd, 1, 8, 2, 8, 4);
      lcd.setStyle(Style.REVERSE);
      new Marquee(new Region(0, 2, 12, 1), "Released, and never broken").show(lcd, 3);
    }

    static String describe(int letter) {
      return IntStream.of(5, 6, 8)
          .mapToObj(width -> Long.toHexString(CellFont.glyph(letter, width).orElseThrow().bits()))
          .collect(joining(" ", Integer.toHexString(letter) + " ", ""));
    }
  }
}
