package io.lcdkit.examples.panels;

import static io.lcdkit.ui.Views.bigDigits;
import static io.lcdkit.ui.Views.prompt;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.table;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.title;
import static io.lcdkit.ui.Views.when;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.ui.Menu;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.TextItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Ui;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * A parcel locker with a 4x4 keypad and two displays. Try the code 482913, or D and the courier's
 * PIN, 2468.
 */
public final class Locker {
  private static final Duration MOMENT = Duration.ofSeconds(4);

  private Locker() {}

  /** Runs on the two modules that the arguments describe, or else in the terminal and unseen. */
  public static void main(String[] specs) {
    try (Display front = Displays.open(specs.length > 0 ? specs[0] : "hd44780-20x4@terminal");
        Display back = Displays.open(specs.length > 1 ? specs[1] : "ssd1306-128x64@emulator");
        Ui customer = Ui.on(front, Theme.fitted());
        Ui staff = Ui.on(back, Theme.fitted())) {
      start(customer, staff, new Boxes(front.clock()));
      customer.await();
    }
  }

  static void start(Ui ui, Ui staff, Boxes boxes) {
    MenuItem pickUp =
        digits(
            "Pickup code",
            6,
            code -> {
              int box = boxes.take(code).orElseThrow(() -> new Refusal("Wrong code"));
              ui.overlay(text("Box " + box + " is open"), MOMENT);
            });
    MenuItem courier =
        digits(
                "Courier PIN",
                4,
                pin -> {
                  if (!pin.equals("2468")) {
                    throw new Refusal("Wrong PIN");
                  }
                  ui.push(deposits(ui, boxes));
                })
            .masked();
    ui.show(
        when(
            () -> boxes.secondsLocked() > 0,
            rows(title("Locked").optional(), bigDigits(() -> boxes.secondsLocked() + " s")),
            prompt(pickUp).onType('D', () -> ui.prompt(courier))));
    ui.homeAfter(Duration.ofSeconds(30));
    ui.lastScreen(text("Out of service"));
    staff.show(
        rows(
            title("Boxes", () -> boxes.free().size() + " free"),
            table(List.of("", ""), boxes::parcels)));
  }

  private static Menu deposits(Ui ui, Boxes boxes) {
    return Menu.list(
            "Deposit",
            boxes::free,
            box -> "Box " + box,
            Boxes::sizeOf,
            box ->
                ui.prompt(
                    digits(
                        "Code for box " + box,
                        6,
                        code -> {
                          boxes.fill(box, code);
                          ui.overlay(text("Put it in box " + box), MOMENT);
                        })))
        .staysOpen();
  }

  private static TextItem digits(String label, int count, Consumer<String> typed) {
    return Menu.text(label, () -> "", typed).characters("0123456789").length(count, count);
  }
}
