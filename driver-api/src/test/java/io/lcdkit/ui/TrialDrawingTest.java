package io.lcdkit.ui;

import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.scrolling;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.engine.Faults;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Ink;
import io.lcdkit.port.Key;
import io.lcdkit.spi.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Views change with keys and time, and not by being measured or drawn. */
class TrialDrawingTest {
  private static final String LONG = "A title that is far too long for the row";
  private final TestPanel panel = new TestPanel(16, 2);
  private final Ui ui = panel.ui;
  private String line = "";

  static Stream<Supplier<View>> views() {
    List<Integer> numbers = IntStream.range(0, 9).boxed().toList();
    return Stream.of(
        () -> scrolling(() -> LONG),
        () -> pages(ofSeconds(1), text("a"), text("b"), scrolling(() -> LONG)),
        () -> Menu.list("N", () -> numbers, n -> n + LONG, n -> "", n -> {}),
        () -> rows(text("x"), Menu.list("N", () -> numbers, n -> {}).optional()));
  }

  @ParameterizedTest
  @MethodSource("views")
  void drawingsThatAreThrownAwayChangeNothing(Supplier<View> maker) {
    View tried = maker.get();
    TestPanel other = new TestPanel(16, 2);
    other.ui.show(maker.get());
    ui.show(
        new View() {
          @Override
          public void draw(Area area) {
            area.show(tried);
            area.blank().show(tried, 0, 0, area.width() / 2, area.height() / 2);
          }

          @Override
          public List<View> children() {
            return List.of(tried);
          }
        });

    for (Key key : List.of(DOWN, DOWN, DOWN, UP, UP)) {
      panel.press(key);
      other.press(key);
      assertThat(panel.screensFor(3)).containsExactlyElementsOf(other.screensFor(3));
    }
  }

  @Test
  void aChangeRunsOnlyForADrawingThatIsCopiedOrWhoseDotsAreTaken() {
    ui.show(
        area -> {
          Area copied = area.blank();
          Area read = area.blank(area.geometry());
          area.blank().whenShown(panel.notes("dropped"));
          copied.show(inner -> inner.whenShown(panel.notes("copied")));
          read.whenShown(panel.notes("read"));
          area.draw(copied, 0, 0);
          area.draw(read.dots(), 0, 0, Ink.SET);
          panel.events.add("drawn");
        });
    panel.screen();

    assertThat(panel.events).containsExactly("drawn", "copied", "read");
  }

  @Test
  void aViewThatCountsItsDrawingsIsDrawnOnceForEachScreen() {
    AtomicInteger drawings = new AtomicInteger();
    ui.show(rows(columns(area -> area.print("" + drawings.incrementAndGet()))).fit());
    panel.pass(1000);

    assertThat(panel.module.texts).endsWith("1", "2", "3", "4", "5");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aLargeLineScrollsThoughTheLargestLettersAreTooHigh(int rows) {
    TestPanel oled = graphic(Theme.fitted());
    oled.ui.show(rows(scrolling(() -> LONG).large(), space().size(rows)));
    oled.pass(2000);
    Bitmap before = oled.module.frame().dots().copy();
    oled.pass(200);

    assertThat(oled.module.frame().dots()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 1000, 2000, 4000})
  void aLineThatKeepsChangingShowsItsEnd(int millis) {
    ui.show(
        scrolling(
            () ->
                "Copied "
                    + panel.module.time.nanos() / 1_000_000 / millis
                    + " of the files in the folder /end"));

    assertThat(panel.screensFor(30)).anyMatch(screen -> screen.contains("/end"));
  }

  @Test
  void anotherTextAlwaysStartsAtItsStartAndSoDoesALikeOneAfterAWholeLap() {
    ui.show(scrolling(() -> line));
    for (char letter = 'a'; letter < 'h'; letter++) {
      line = letter + LONG + letter;
      panel.pass(1000);
      assertThat(panel.screen()).startsWith(letter + "A title");
    }
    for (int track = 0; track < 6; track++) {
      line = track + LONG;
      panel.pass(1000);
      assertThat(panel.screen()).startsWith(track + "A title");
      panel.pass(17_000);
    }
  }

  @ParameterizedTest
  @CsvSource({"fit, false", "large, false", "large, true"})
  void viewsWithinOneAnotherDoNotMultiplyTheWork(String kind, boolean cells) {
    AtomicInteger asked = new AtomicInteger();
    View view = text(() -> asked.incrementAndGet() > 2000 ? Faults.FIRST.get() : LONG);
    for (int depth = 0; depth < 24; depth++) {
      view = kind.equals("fit") ? rows(columns(view.fit()).fit()) : rows(view.large());
    }
    TestPanel oled = graphic(cells ? Theme.cells() : Theme.fitted());
    oled.ui.show(view);
    oled.pass(0);

    assertThat(asked).hasValueBetween(1, 2000);
    assertThat(oled.module.frame().dots().isBlank()).isFalse();
  }

  private static TestPanel graphic(Theme theme) {
    return new TestPanel(Panel.ofDots(new Geometry(128, 64, 6)), theme);
  }

  @Test
  void aViewOfTheUsersOwnMayKeepTheAreaThatItWasGiven() {
    List<Area> given = new ArrayList<>();
    View count = text(given::size);
    ui.show(
        rows(
            area -> {
              area.show(count, 0, 0, 5, 8);
              if (!given.isEmpty()) {
                area.show(left -> left.draw(given.get(0), 0, 0), 10, 0, 5, 8);
              }
              given.add(area);
            }));
    panel.pass(1000);

    assertThat(panel.module.text()).isEqualTo("4 0");
  }
}
