package io.lcdkit.ui;

import static io.lcdkit.ui.Views.bar;
import static io.lcdkit.ui.Views.bigDigits;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.pair;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.scrolling;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.title;
import static io.lcdkit.ui.Views.wrapped;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.lcdkit.Displays;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Rom;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a drawing allocates, which unlike its time is the same on every machine. */
class AllocationTest {
  private static final Panel OLED = Panel.ofDots(new Geometry(128, 64, 6));
  private static final Panel TEXT = Panel.ofText(Geometry.ofCells(20, 4), Rom.A00, 8);
  private static final String LONG = "Concerto for Two Violins in D minor. ";

  private Runnable drawing;
  private long due;
  private long now;
  private int frames;

  static Stream<Arguments> stillScreens() {
    Map<String, Supplier<View>> screens =
        Map.of(
            "player", () -> player("Blue in Green"),
            "digits",
                () ->
                    rows(
                        text("Boiler").large(),
                        bigDigits(() -> "61.5"),
                        columns(text("Vol").fit(), bar(() -> 0.6))),
            "menu",
                () ->
                    Menu.of(
                        "Settings",
                        Menu.toggle("Pump", () -> true, on -> {}),
                        Menu.number("Target", 0, 90, 1, () -> 60, value -> {})),
            "long text",
                () -> {
                  String text = LONG.repeat(300);
                  return wrapped(() -> text);
                });
    return new TreeMap<>(screens)
        .entrySet().stream()
            .flatMap(
                screen ->
                    Stream.of(
                        Arguments.of(
                            screen.getKey(), screen.getValue().get(), OLED, Theme.fitted()),
                        Arguments.of(screen.getKey(), screen.getValue().get(), OLED, Theme.cells()),
                        Arguments.of(
                            screen.getKey(), screen.getValue().get(), TEXT, Theme.cells())));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("stillScreens")
  void aStillScreenAllocatesLessThanAKilobyte(String name, View view, Panel glass, Theme theme) {
    assertThat(bytesForEachDrawing(view, glass, theme)).as(name).isLessThan(1024);
    assertThat(frames).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, true, true", "300, true, true", "300, true, false", "300, false, false"})
  void aStepOfAScrollingLineAllocatesLessThanTwoHoweverLongItIs(
      int repeats, boolean graphic, boolean fitted) {
    assertThat(
            bytesForEachDrawing(
                player(LONG.repeat(repeats)),
                graphic ? OLED : TEXT,
                fitted ? Theme.fitted() : Theme.cells()))
        .isLessThan(2048);
    assertThat(frames).isGreaterThan(40);
  }

  @Test
  void aLongTextThatChangesCostsOnlyWhatIsInSight() {
    List<String> texts = List.of(LONG.repeat(1500), "The " + LONG.repeat(1500));

    assertThat(
            bytesForEachDrawing(
                wrapped(() -> texts.get((int) (now / 250_000_000 % 2))), OLED, Theme.fitted()))
        .isLessThan(100_000);
    assertThat(frames).isGreaterThan(40);
  }

  @Test
  void aTextIsUsedUpToItsLimit() {
    Measure asked = Measure.of(Areas.of("20x4 characters"), Measure.Axis.WIDTH).aboutContent();
    String endless = "x".repeat(10_000_000);

    assertThat(List.of(text(endless), scrolling(() -> endless)))
        .allMatch(view -> view.extent(asked).least() == 5 * 65_536);
  }

  private static View player(String song) {
    return rows(
        title("Now playing"), scrolling(() -> song), bar(() -> 0.4), pair("Volume", () -> "60"));
  }

  private long bytesForEachDrawing(View view, Panel glass, Theme theme) {
    Ui.on(Displays.open(new Idle(glass)), theme).show(view);
    draw(60);
    frames = 0;
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    draw(100);
    return (thread.getCurrentThreadAllocatedBytes() - before) / 100;
  }

  private void draw(int times) {
    for (int i = 0; i < times; i++) {
      now = Math.max(now, due);
      drawing.run();
    }
  }

  /** A module and its clock, which themselves allocate nothing. */
  private final class Idle implements Controller, Clock, Alarm {
    private final Panel glass;

    Idle(Panel glass) {
      this.glass = glass;
    }

    @Override
    public Panel panel() {
      return glass;
    }

    @Override
    public Clock clock() {
      return this;
    }

    @Override
    public void start(Start reason) {}

    @Override
    public void show(Frame frame) {
      frames++;
    }

    @Override
    public long nanos() {
      return now;
    }

    @Override
    public void sleepUntil(long deadline) {
      now = Math.max(now, deadline);
    }

    @Override
    public Ticker every(Duration period, Runnable task) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Alarm alarm(Runnable task) {
      drawing = task;
      return this;
    }

    @Override
    public void setFor(long nanos) {
      due = nanos;
    }

    @Override
    public boolean runAndWait(Duration patience) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
  }
}
