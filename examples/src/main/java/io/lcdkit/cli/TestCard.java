package io.lcdkit.cli;

import io.lcdkit.Canvas;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Ink;
import io.lcdkit.spi.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A picture that goes wrong in a telling way when the spec does not match the module.
 *
 * @param advice each symptom, with what fixes it
 */
record TestCard(String title, Consumer<Canvas> picture, List<String> advice) {
  static List<TestCard> forSpec(Spec spec, Canvas canvas) {
    if (!canvas.isGraphic()) {
      return spec.model().endsWith("3z") ? List.of(rows(spec)) : List.of(rows(spec), rom(spec));
    }
    return List.of(rows(spec), spec.model().equals("nhd-12232dz") ? halves() : fontStrap());
  }

  private static TestCard rows(Spec spec) {
    List<String> advice = new ArrayList<>();
    advice.add(
        "Nothing, or only dark blocks: turn the contrast, then check the supply and each wire.");
    advice.add(
        "Rows missing, shifted or out of order, or no > at the right edge: name the model of the right size.");
    if (spec.model().startsWith("hd44780-16x1")) {
      advice.add(
          "Only the left half shows: use "
              + (spec.model().endsWith("split") ? "hd44780-16x1." : "hd44780-16x1-split."));
    }
    if (spec.model().equals("nhd-0440wh")) {
      advice.add("Rows 3 and 4 show above 1 and 2: exchange the pins of e1= and e2=.");
    }
    return new TestCard(
        "Geometry",
        screen -> {
          screen.clear();
          for (int row = 0; row < screen.rows(); row++) {
            screen.put(0, row, "<" + (row + 1) + "-abcdefghijklmnopqrstuvwxyz".repeat(3));
            screen.put(screen.columns() - 1, row, ">");
          }
        },
        advice);
  }

  /** Shows the codes 5C, 7E and E0, which no two ROMs fill alike. */
  private static TestCard rom(Spec spec) {
    Map<String, String> looks =
        new TreeMap<>(
            Map.of("a00", "¥ → α", "a02", "\\ ~ à", "cyrillic", "¢ ↲ Д", "st0b", "\\ ~ β"));
    String own = spec.choice("rom", looks.keySet().toArray(String[]::new));
    return new TestCard(
        "Character ROM",
        screen -> {
          screen.clear();
          screen.put(0, 0, looks.getOrDefault(own, ""));
        },
        looks.entrySet().stream()
            .filter(rom -> !rom.getKey().equals(own))
            .map(rom -> "It shows %s instead: use rom=%s.".formatted(rom.getValue(), rom.getKey()))
            .toList());
  }

  private static TestCard fontStrap() {
    return new TestCard(
        "Font strap",
        screen -> {
          Bitmap card = framed(screen);
          card.circle(
              card.width() / 2,
              card.height() / 2,
              Math.min(card.width(), card.height()) / 2 - 3,
              Ink.SET);
          screen.draw(card, 0, 0);
        },
        List.of(
            "The circle is narrow and the picture repeats at the right: use font=6.",
            "The top line is dashed and the circle is wide: use font=8."));
  }

  private static TestCard halves() {
    return new TestCard(
        "Halves",
        screen -> {
          Bitmap card = framed(screen);
          for (int quarter = 0; quarter < 4; quarter++) {
            int x = 6 + quarter % 2 * (card.width() / 12 * 6 + 6);
            card.text(Font.builtIn(), "Part " + (quarter + 1), x, 8 + quarter / 2 * 8, Ink.SET);
          }
          screen.draw(card, 0, 0);
        },
        List.of(
            "Part 2 is left of Part 1: use swap=left-right.",
            "Part 3 is above Part 1: use swap=top-bottom. For the two together, swap=both.",
            "The words of a half are mirrored: use mirror=left, mirror=right or mirror=both.",
            "Everything is upside down: use rotate=180."));
  }

  private static Bitmap framed(Canvas screen) {
    Bitmap card = new Bitmap(screen.width(), screen.height());
    card.rectangle(0, 0, card.width(), card.height(), Ink.SET);
    return card;
  }
}
