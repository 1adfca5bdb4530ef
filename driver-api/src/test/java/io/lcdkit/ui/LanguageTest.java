package io.lcdkit.ui;

import static io.lcdkit.port.Key.BACK;
import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.graph;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.table;
import static io.lcdkit.ui.Views.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.engine.Faults;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Rom;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private static final List<String> KEYS =
      List.of(
          "back empty on off yes no ok delete cancel space min max error none all".split(" ", -1));

  /** Two of the eight custom characters may be a scroll bar. */
  @ParameterizedTest
  @ValueSource(
      strings = {"de", "fr", "es", "it", "pt", "nl", "sv", "pl", "cs", "tr", "ru", "uk", "el"})
  void aLanguageHasEveryWordAndEachFitsASmallModule(String tag) throws IOException {
    Theme theme = Theme.cells().withLocale(Locale.forLanguageTag(tag));
    Properties bundle = new Properties();
    try (InputStream in = Theme.class.getResourceAsStream("look/words_" + tag + ".properties")) {
      bundle.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    List<String> shown = new ArrayList<>(KEYS.stream().map(theme::word).toList());
    shown.add(theme.word("no") + theme.word("yes"));
    shown.add(theme.word("on") + theme.word("off"));

    assertThat(bundle.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(KEYS);
    assertThat(theme.word("back")).isEqualTo(bundle.getProperty("back"));
    for (String word : shown) {
      TestPanel panel = new TestPanel(16, 1);
      panel.ui.show(text(word));
      assertThat(panel.screen().chars().filter(letter -> letter == '?')).isEmpty();
      assertThat(word).hasSizeLessThanOrEqualTo(10);
      assertThat(panel.module.frame().glyphCount()).as(word).isLessThanOrEqualTo(6);
    }
  }

  @Test
  void menusEditorsAndDialogsSpeakTheThemesLanguage() {
    TestPanel panel =
        panel(Theme.cells().withWords(Map.of("ok", "Gut")).withLocale(Locale.GERMANY));
    panel.ui.show(space());
    panel.ui.push(
        Menu.of(
            "M",
            Menu.decimal("a", 0, 9, 0.1, () -> 1.5, value -> {}).unit("V"),
            Menu.toggle("b", () -> true, on -> {}),
            Menu.choice("c", List.of(DayOfWeek.values()), () -> DayOfWeek.MONDAY, day -> {}),
            Menu.text("d", () -> "", text -> {}),
            Menu.value("e", Faults.FIRST)));
    panel.press(SELECT, UP, BACK, DOWN, DOWN, DOWN, SELECT, DOWN, DOWN, SELECT, DOWN, DOWN);
    panel.ui.confirm("?", () -> {});
    panel.screen();
    panel.ui.alert(text("!"));
    panel.screen();

    assertThat(String.join("\n", panel.module.texts))
        .contains(
            "1,5V",
            "[1,6V]",
            "ein",
            "Montag",
            "[Gut]",
            "[Entf]",
            "[Abbruch]",
            "! Fehler",
            "Zurück",
            "[Nein]  Ja")
        .doesNotContain("OK", "Back");
  }

  @Test
  void theFiguresOfChartsAndTablesHaveTheDecimalSeparator() {
    TestPanel panel = panel(Theme.cells().withLocale(Locale.FRANCE));
    panel.ui.show(graph(new double[] {0.5, 1.5}));

    assertThat(panel.screen()).contains("1,5", "0,5");
    panel.ui.show(table(List.of("a", "b"), List.of(List.of("1.0", 2.5))));
    assertThat(panel.screen()).contains("1.0", "2,5");
  }

  @Test
  void theLocaleOfTheJvmIsNeverUsed() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(
              List.of(
                  Theme.fitted().word("back"),
                  Theme.fitted().withLocale(Locale.JAPAN).word("back")))
          .containsOnly("Back");
      assertThat(Menu.decimal("a", 0, 9, 0.1, () -> 1.5, value -> {}).value(Theme.fitted()))
          .isEqualTo("1.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anUnknownKeyIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Theme.fitted().withWords(Map.of("Back", "x")))
        .withMessageContainingAll("'Back'", "back, cancel");
  }

  private static TestPanel panel(Theme theme) {
    return new TestPanel(Panel.ofText(Geometry.ofCells(20, 4), Rom.A00, 8), theme);
  }
}
