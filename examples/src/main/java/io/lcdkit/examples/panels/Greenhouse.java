package io.lcdkit.examples.panels;

import static io.lcdkit.ui.Views.bigDigits;
import static io.lcdkit.ui.Views.graph;
import static io.lcdkit.ui.Views.pages;
import static io.lcdkit.ui.Views.pair;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.table;
import static io.lcdkit.ui.Views.tail;
import static io.lcdkit.ui.Views.title;
import static io.lcdkit.ui.Views.wrapped;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.port.Key;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A greenhouse's panel in German. SELECT asks for the PIN, which is 1200. */
public final class Greenhouse {
  static final Theme THEME = Theme.fitted().withLocale(Locale.GERMANY);

  private Greenhouse() {}

  /** Runs on the module that the one argument describes, or else in the terminal. */
  public static void main(String[] spec) {
    try (Display lcd = Displays.open(spec.length > 0 ? spec[0] : "hd44780-20x4@terminal");
        Ui ui = Ui.on(lcd, THEME)) {
      start(ui, new Beds(lcd.clock()));
      ui.await();
    }
  }

  static void start(Ui ui, Beds beds) {
    Supplier<Double> air = ui.poll(Duration.ofSeconds(2), beds::readAir, Double.NaN);
    ui.show(
        pages(
            rows(
                title("Gewächshaus").optional(),
                bigDigits(() -> Beds.celsius(air.get())),
                pair("Soll", () -> Beds.celsius(beds.target)).optional()),
            table(List.of("Fühler", "Wert", "Grenzen"), () -> beds.sensors(air.get())),
            rows(title("Luft 24 h").optional(), graph(air::get, Duration.ofHours(24)))));
    Menu settings = settings(ui, beds);
    MenuItem pin =
        pin(
            "PIN",
            typed -> {
              if (!typed.equals(beds.pin)) {
                throw new Refusal("Falsche PIN");
              }
              ui.push(settings);
            });
    ui.onKey(Key.SELECT, () -> ui.prompt(pin));
    ui.homeAfter(Duration.ofMinutes(1));
    ui.lastScreen(wrapped("Steuerung aus"));
  }

  private static Menu settings(Ui ui, Beds beds) {
    return Menu.of(
        "Einstellungen",
        Menu.decimal("Soll", 5, 35, 0.1, () -> beds.target, value -> beds.target = value)
            .unit("°C")
            .accelerated(),
        Menu.number(
            "Minimum",
            -10,
            40,
            1,
            () -> beds.least,
            least -> {
              if (least >= beds.most) {
                throw new Refusal("Über Maximum");
              }
              beds.least = least;
            }),
        Menu.time("Gießen", () -> beds.watering, time -> beds.watering = time),
        Menu.choices(
            "Tage", List.of(DayOfWeek.values()), () -> beds.days, days -> beds.days = days),
        Menu.date("Bis", () -> beds.until, date -> beds.until = date),
        Menu.toggle("Summer", () -> beds.buzzer, on -> beds.buzzer = on),
        Menu.action("Neue PIN", () -> ui.prompt(pin("Neue PIN", typed -> beds.pin = typed))),
        Menu.action(
            "Jetzt gießen",
            () -> ui.confirm("Jetzt gießen?", () -> beds.log.append("Von Hand gegossen\n"))),
        Menu.action("Protokoll", () -> ui.push(tail(() -> beds.log))));
  }

  private static MenuItem pin(String label, Consumer<String> typed) {
    return Menu.text(label, () -> "", typed).characters("0123456789").length(4, 4).masked();
  }
}
