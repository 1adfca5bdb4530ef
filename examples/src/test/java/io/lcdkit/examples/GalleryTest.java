package io.lcdkit.examples;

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
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Icon;
import io.lcdkit.mock.DisplayAssert;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.port.Key;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.widget.Align;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.BigDigits;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Marquee;
import io.lcdkit.widget.Overflow;
import io.lcdkit.widget.Region;
import io.lcdkit.widget.ScrollingLog;
import io.lcdkit.widget.Sparkline;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renders the manual's pictures. With {@code -Dlcdkit.update=true} they are written anew. */
class GalleryTest {
  private static final String LONG = "A title that is too long for the row";
  private static final Duration SHOWN_AFTER = Duration.ofSeconds(3);
  private static final Map<String, Consumer<MockDisplay>> GALLERY = new LinkedHashMap<>();

  static {
    GALLERY.put(
        "label",
        lcd -> new Label(all(lcd), Align.CENTER, Overflow.ELLIPSIS).show(lcd, "Boiler\n" + LONG));
    GALLERY.put("marquee", lcd -> new Marquee(Region.ofRow(lcd, 0), LONG).showFitted(lcd, 9));
    GALLERY.put("bar-widget", lcd -> Bar.horizontal(all(lcd)).showFitted(lcd, 0.6));
    GALLERY.put(
        "sparkline",
        lcd ->
            new Sparkline(all(lcd))
                .showFitted(
                    lcd,
                    IntStream.range(0, new Sparkline(all(lcd)).capacity(lcd))
                        .mapToDouble(x -> Math.sin(x * 9.0 / new Sparkline(all(lcd)).capacity(lcd)))
                        .toArray()));
    GALLERY.put(
        "big-digits-widget", lcd -> new BigDigits(all(lcd), Align.CENTER).showFitted(lcd, "21.5°"));
    GALLERY.put(
        "scrolling-log",
        lcd -> {
          ScrollingLog log = new ScrollingLog(all(lcd));
          List.of("started", "pump on", "58°C", "61°C", "pump off")
              .forEach(entry -> log.add(lcd, entry));
        });
    view("text", lcd -> text("Kitchen radio\n" + LONG).size(2));
    view("scrolling", lcd -> scrolling(() -> LONG));
    view("wrapped", lcd -> wrapped(() -> "The pump starts at six o'clock"));
    view("bar", lcd -> bar(() -> 0.6));
    view("graph", lcd -> graph(() -> Math.sin((double) lcd.clock().nanos() / 4e8), SHOWN_AFTER));
    view("bigDigits", lcd -> bigDigits(() -> "12:45"));
    view(
        "picture",
        lcd ->
            picture(
                () ->
                    Bitmap.of(
                        ".##...##.",
                        "####.####",
                        "#########",
                        ".#######.",
                        "..#####..",
                        "...###...",
                        "....#....")));
    view("title", lcd -> title("Garden", () -> "14:05"));
    view(
        "pair", lcd -> rows(pair("Wind", () -> "34 km/h"), pair("Relative humidity", () -> "58%")));
    view("icon", lcd -> columns(icon(Icon.RAIN), text("Light rain").large()).share(1));
    view("gauge", lcd -> gauge(() -> 0.6));
    view(
        "bars",
        lcd ->
            bars(
                List.of("Mon", "Tue", "Wed", "Thu", "Fri"), () -> new double[] {2.5, 0, 11, 6, 8}));
    view(
        "stored-graph",
        lcd ->
            graph(
                () ->
                    IntStream.range(0, 288)
                        .mapToDouble(i -> 14 - 9 * Math.sin(i / 50.0))
                        .toArray()));
    view("inverted", lcd -> rows(text("Pump on"), inverted(text("Tank low"))));
    view("rows", lcd -> rows(text("Volume"), bar(() -> 0.6)));
    view("columns", lcd -> columns(text("Vol ").fit(), bar(() -> 0.6)));
    view("space", lcd -> columns(text("Tue").fit(), space(), text("12:45").fit()));
    view("pages", lcd -> pages(Duration.ofSeconds(2), text("First page"), text("Second page")));
    view(
        "menu",
        lcd ->
            Menu.of(
                "Settings",
                Menu.number("Volume", 0, 100, 5, () -> 60, level -> {}),
                Menu.toggle("Shuffle", () -> true, on -> {}),
                Menu.of("Network"),
                Menu.action("Restart", () -> {})));
    view(
        "pager",
        lcd ->
            Views.pager(
                "The backup ended at 03:12 with two warnings. One disk is nearly full, and one file was in use. "
                    .repeat(3)));
    view(
        "tail",
        lcd ->
            Views.tail(
                IntStream.rangeClosed(10, 24)
                    .mapToObj(
                        minute -> "07:" + minute + (minute % 2 == 0 ? " pump on\n" : " pump off\n"))
                    .collect(joining())));
    view(
        "table",
        lcd ->
            Views.table(
                List.of("Disk", "Free", "State"),
                List.of(
                    List.of("root", "12 GB", "ok"),
                    List.of("data", "840 GB", "ok"),
                    List.of("backup", "3 GB", "full"))));
    view("when", lcd -> rows(Views.when(() -> true, inverted(text("Door open"))), text("Cooling")));
    dialog(
        "prompt",
        ui -> {
          ui.show(space());
          ui.prompt(Menu.text("PIN", () -> "", pin -> {}).length(4, 4).masked());
          ui.type("12");
        });
    dialog("confirm", ui -> ui.confirm("Reboot now?", () -> {}));
    dialog("alert", ui -> ui.alert(text("Overheated").large()));
    GALLERY.put(
        "overlay",
        lcd -> {
          Ui ui = Ui.on(lcd, Theme.fitted());
          ui.show(wrapped(() -> LONG + ". " + LONG));
          ui.overlay(text("Muted"), Duration.ofMinutes(1));
          lcd.advance(SHOWN_AFTER);
        });
  }

  static Set<String> names() {
    return GALLERY.keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachPictureIsWhatTheEmulatorShowsAndIsInTheManual(String name) throws IOException {
    BufferedImage sheet = new BufferedImage(1708, 444, BufferedImage.TYPE_INT_ARGB);
    place(sheet, "hd44780-16x2", GALLERY.get(name), 68, 44);
    place(sheet, "ssd1306-128x32", GALLERY.get(name), 0, 192);
    place(sheet, "ssd1306-128x64", GALLERY.get(name), 584, 64);
    place(sheet, "nhd-160128wg", GALLERY.get(name), 1168, 0);

    assertIsCurrent(sheet, "gallery/" + name + ".png");
    assertThat(
            Files.readString(Path.of("../docs/widgets.md"))
                + Files.readString(Path.of("../docs/screens.md"))
                + Files.readString(Path.of("../docs/menus.md")))
        .contains("gallery/" + name + ".png");
  }

  @Test
  void everyViewHasAPicture() {
    assertThat(
            Stream.of(Views.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName))
        .isSubsetOf(names());
  }

  @Test
  void theReadmesPictureIsWhatTheEmulatorShows() throws IOException {
    BufferedImage sheet = new BufferedImage(1708, 776, BufferedImage.TYPE_INT_ARGB);
    place(sheet, "ssd1306-128x64", weather(0), 0, 0);
    place(sheet, "st7920-128x64", GALLERY.get("menu"), 584, 0);
    place(sheet, "nhd-160128wg", weather(2), 1168, 0);
    place(sheet, "nhd-12232dz", weather(1), 12, 332);
    place(sheet, "nhd-0420d3z", weather(0), 18, 556);
    place(sheet, "ks0108-128x64", weather(3), 584, 400);
    place(sheet, "aip31068-16x2,board=grove-v5,color=ff8000", weather(4), 1220, 540);
    assertIsCurrent(sheet, "modules.png");
  }

  private static void view(String name, Function<MockDisplay, View> view) {
    GALLERY.put(
        name,
        lcd -> {
          Ui.on(lcd, Theme.fitted()).show(view.apply(lcd));
          lcd.advance(SHOWN_AFTER);
        });
  }

  private static void dialog(String name, Consumer<Ui> opening) {
    GALLERY.put(
        name,
        lcd -> {
          opening.accept(Ui.on(lcd, Theme.fitted()));
          lcd.advance(SHOWN_AFTER);
        });
  }

  private static Region all(Canvas screen) {
    return new Region(0, 0, screen.columns(), screen.rows());
  }

  private static Consumer<MockDisplay> weather(int page) {
    return lcd -> {
      WeatherStation.start(Ui.on(lcd, Theme.fitted()), new Garden(lcd.clock()));
      lcd.advance(Duration.ZERO);
      IntStream.range(0, page).forEach(turn -> lcd.press(Key.DOWN));
    };
  }

  private static void place(
      BufferedImage sheet, String model, Consumer<MockDisplay> drawing, int x, int y) {
    try (MockDisplay lcd = MockDisplay.of(model)) {
      drawing.accept(lcd);
      BufferedImage photo = lcd.screen().toImage();
      sheet.setRGB(x, y, photo.getWidth(), photo.getHeight(), pixels(photo), 0, photo.getWidth());
    }
  }

  private static void assertIsCurrent(BufferedImage sheet, String name) throws IOException {
    File picture = new File("../docs", name);
    if (Boolean.getBoolean(DisplayAssert.UPDATE_PROPERTY)) {
      ImageIO.write(sheet, "png", picture);
    }

    assertThat(Arrays.equals(pixels(ImageIO.read(picture)), pixels(sheet))).as(name).isTrue();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
