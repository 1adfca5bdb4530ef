package io.lcdkit.cli;

import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.bar;
import static io.lcdkit.ui.Views.bars;
import static io.lcdkit.ui.Views.bigDigits;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.gauge;
import static io.lcdkit.ui.Views.graph;
import static io.lcdkit.ui.Views.icon;
import static io.lcdkit.ui.Views.inverted;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.pair;
import static io.lcdkit.ui.Views.picture;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.scrolling;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.title;
import static io.lcdkit.ui.Views.wrapped;
import static io.lcdkit.widget.Align.CENTER;
import static io.lcdkit.widget.Align.RIGHT;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Icon;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.port.Key;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import io.lcdkit.ui.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The views, editors and dialogs of which version 0.3.0 wrote goldens in both themes, by running
 * {@link #main} with its own jar. So this uses nothing newer.
 */
enum ThemedScreens {
  TEXT(
      () ->
          rows(
              text("Größe 21°C"),
              text("A line that is too long for any of the modules"),
              text("Mid").align(CENTER),
              text("End").align(RIGHT))),
  WRAPPED(() -> wrapped(() -> "Text that is broken between its words, over several rows")),
  WRAPPED_CUT(() -> wrapped(() -> "More words than any module holds. ".repeat(20))),
  SCROLLING(() -> rows(scrolling(() -> "Fits"), scrolling(() -> "0123456789 ".repeat(5)))),
  TITLE(() -> rows(title("Radio", () -> "12:30"), text("Below"), title("Plain"))),
  PAIRS(
      () ->
          rows(
              pair("Inside", () -> "21.5°C"),
              pair("A label that is far too long to fit beside it", () -> "1013 hPa"))),
  ICONS(
      () ->
          rows(
              columns(icon(Icon.WARNING).fit(), text("Door open")).fit(),
              columns(icon(Icon.WARNING), icon(Icon.WARNING).align(RIGHT)))),
  BARS(() -> rows(columns(text("Vol").fit(), bar(() -> 0.6)), bar(() -> 0.25).share(1))),
  GAUGE(() -> columns(gauge(() -> 0.7), rows(text("Load"), gauge(() -> 0.2).size(1)))),
  CHART(() -> bars(List.of("Mon", "Tue", "Wed", "Thu"), () -> new double[] {3, 7, 1, 5})),
  CHART_FIXED(() -> bars(List.of("a", "b", "c"), () -> new double[] {-2, 4, 12}, -5, 10)),
  STORED(() -> graph(() -> new double[] {3, 7, Double.NaN, 1, 5, 6.5})),
  STORED_FIXED(() -> rows(title("Wind"), graph(() -> new double[] {3, 7, 1, 5}, 0, 20))),
  SAMPLED(() -> rows(text("Load"), graph(() -> 4, Duration.ofSeconds(10), 0, 10))),
  DIGITS(() -> bigDigits(() -> "21.5°C")),
  PICTURE(() -> picture(() -> Bitmap.of("#...#", ".#.#.", "..#..", ".###.", "#...#"))),
  INVERTED(() -> rows(inverted(text("Dark").align(CENTER)), text("Light"), inverted(space()))),
  LARGE(
      () ->
          rows(
              text("Radio").large().align(CENTER),
              text("Far too long to be large").large(),
              pair("Vol", () -> 7).large().optional())),
  LARGE_GROUP(() -> rows(text("On"), bar(() -> 0.5)).large()),
  FONT(() -> rows(text("Tall").font(Font.sans(16)), text("Usual"))),
  SHARES(
      () ->
          columns(
              bigDigits(() -> "42").align(RIGHT).share(2),
              rows(text("a"), wrapped(() -> "b c").atLeast(2), text("d").size(3).optional()))),
  FITTED_LINES(() -> rows(wrapped(() -> "Two or three lines of words, no more").fit(), text("x"))),
  PAGES(() -> pages(Duration.ofSeconds(2), text("First"), text("Second"), text("Third"))),
  PAGES_TURNED(
      (lcd, ui) -> {
        ui.show(pages(text("First"), rows(title("Second"), bigDigits(() -> 2))));
        lcd.press(DOWN);
      }),
  OVERLAY(over(ui -> ui.overlay(rows(text("Volume"), bar(() -> 0.7)), Duration.ofMinutes(1)))),
  QUESTION(over(ui -> ui.confirm("Reboot now?", () -> {}))),
  QUESTION_YES(over(ui -> ui.confirm("Reboot now?", () -> {}), DOWN)),
  QUESTION_LONG(over(ui -> ui.confirm("Erase all of the recordings on this disk?", () -> {}))),
  ALERT(over(ui -> ui.alert(text("Door open")))),
  ALERT_ROWS(over(ui -> ui.alert(rows(title("Alarm"), wrapped(() -> "Tank is low"))))),
  MENU(menuAfter()),
  MENU_SCROLLED(menuAfter(DOWN, DOWN, DOWN, DOWN, DOWN)),
  MENU_END(menuAfter(UP)),
  SUBMENU(menuAfter(DOWN, DOWN, DOWN, DOWN, SELECT)),
  MENU_LONG_LINE(editing(Menu.value("A label that is much too long for a line", () -> "42"))),
  LIST(
      (lcd, ui) -> {
        List<Integer> tracks = IntStream.range(1, 40).boxed().toList();
        ui.show(Menu.list("Tracks", () -> tracks, n -> "Track " + n, n -> n + ":00", n -> {}));
        lcd.press(DOWN, DOWN, DOWN, DOWN, DOWN, DOWN, DOWN, DOWN, DOWN, DOWN);
      }),
  LIST_EMPTY((lcd, ui) -> ui.show(Menu.list("Tracks", List::of, entry -> {}))),
  EDIT_NUMBER(editing(Menu.number("Volume", 0, 100, 5, () -> 60, n -> {}).unit("%"), SELECT, UP)),
  EDIT_DECIMAL(editing(Menu.decimal("Gain", -1, 1, 0.1, () -> 0.3, n -> {}), SELECT, DOWN)),
  EDIT_CHOICE(editing(Menu.choice("In", List.of("CD", "FM"), () -> "CD", s -> {}), SELECT, UP)),
  EDIT_TEXT(editing(Menu.text("Name", () -> "Den", s -> {}), SELECT, UP, UP)),
  EDIT_LONG_TEXT(editing(Menu.text("Name", () -> "A name of many letters", s -> {}), SELECT)),
  EDIT_SECRET(editing(Menu.text("Key", () -> "abc", s -> {}).length(8, 9).masked(), SELECT)),
  EDIT_TIME(editing(Menu.time("Wake", () -> LocalTime.of(6, 30), t -> {}), SELECT, SELECT, UP)),
  EDIT_ADDRESS(editing(Menu.address("Host", () -> "192.168.1.42", s -> {}), SELECT, SELECT));

  /** The names of the themes, as they stand in the files' names. */
  static final List<String> THEMES = List.of("cells", "fitted");

  @SuppressWarnings("ImmutableEnumChecker") // It builds its views anew each time.
  private final BiConsumer<MockDisplay, Ui> start;

  ThemedScreens(Supplier<View> view) {
    this((lcd, ui) -> ui.show(view.get()));
  }

  ThemedScreens(BiConsumer<MockDisplay, Ui> start) {
    this.start = start;
  }

  public static void main(String[] folder) throws IOException {
    for (String model : ReleasedScreens.MODELS) {
      Files.createDirectories(Path.of(folder[0], model));
      for (ThemedScreens screen : values()) {
        for (String theme : THEMES) {
          try (MockDisplay lcd = MockDisplay.of(model)) {
            screen.play(lcd, theme);
            lcd.screen().save(screen.file(Path.of(folder[0]), model, theme));
          }
        }
      }
    }
  }

  Path file(Path folder, String model, String theme) {
    return folder.resolve(model).resolve(name().toLowerCase(Locale.ROOT) + "-" + theme + ".png");
  }

  void play(MockDisplay lcd, String theme) {
    start.accept(lcd, Ui.on(lcd, theme.equals("cells") ? Theme.cells() : Theme.fitted()));
    boolean moves = this == SCROLLING || this == MENU_LONG_LINE;
    lcd.advance(Duration.ofMillis(moves ? 700 : 3100));
  }

  private static BiConsumer<MockDisplay, Ui> over(Consumer<Ui> dialog, Key... keys) {
    return (lcd, ui) -> {
      ui.show(rows(text("Under"), space(), text("Foot")));
      dialog.accept(ui);
      lcd.press(keys);
    };
  }

  private static BiConsumer<MockDisplay, Ui> editing(MenuItem item, Key... keys) {
    return over(ui -> ui.push(Menu.of("Edit", item)), keys);
  }

  private static BiConsumer<MockDisplay, Ui> menuAfter(Key... keys) {
    return over(
        ui ->
            ui.push(
                Menu.of(
                    "Set-up",
                    Menu.number("Volume", 0, 100, 5, () -> 60, value -> {}).unit("%"),
                    Menu.value("A label that is much too long for a line", () -> "1.2"),
                    Menu.toggle("Loud", () -> true, value -> {}),
                    Menu.action("Eject", () -> {}).enabledWhen(() -> false),
                    Menu.of("More", Menu.action("Reset", () -> {})),
                    Menu.text("Key", () -> "secret", value -> {}).masked(),
                    Menu.action("Hidden", () -> {}).shownWhen(() -> false),
                    Menu.time("Wake", () -> LocalTime.of(6, 30), value -> {}),
                    Menu.action("Quit", () -> {}))),
        keys);
  }
}
