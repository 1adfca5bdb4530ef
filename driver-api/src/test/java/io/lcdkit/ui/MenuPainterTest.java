package io.lcdkit.ui;

import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.columns;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.spi.Frame;
import io.lcdkit.spi.Panel;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.MenuLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuPainterTest {
  private static final String LONG = "A label that is too long";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "16 | Name  | Den                  | '>Name        Den' | ' Name        Den'",
        "17 | Name  | Den                  | '>Name        Den' | ' Name        Den'",
        "16 | Name  | A value that is long | '>Name  A value t' | ' Name A value t▒'",
        "16 | Temperature | A long value   | '>Temperature  A ' | ' Tempe▒ A long ▒'",
        "16 | Temperature | 1013.25 hPa    | '>Tem 1013.25 hPa' | ' Te▒ 1013.25 hPa'",
        "16 | Exactly fits | ab            | '>Exactly fits ab' | ' Exactly fits ab'",
        "16 | Fifteen letters | ''         | '>Fifteen letters' | ' Fifteen letters'",
        "8  | Volume | 100000              | '>Volume '         | '  100000'"
      })
  void aLineSharesItsRoomBetweenLabelAndValue(
      int columns, String label, String value, String selected, String other) {
    TestPanel panel = new TestPanel(columns, 2);
    panel.ui.show(Menu.of("M", Menu.value(label, () -> value), Menu.value(label, () -> value)));

    assertThat(panel.screen().lines()).containsExactly(selected.stripTrailing(), other);
  }

  @Test
  void onlyTheSelectedLineScrollsAndFromItsStartEachTime() {
    TestPanel panel = new TestPanel(16, 2);
    panel.ui.show(
        Menu.of(
            "M",
            IntStream.range(0, 6)
                .mapToObj(i -> Menu.value(LONG + i, () -> i))
                .toArray(MenuItem[]::new)));
    panel.pass(1800);
    assertThat(panel.screen()).isEqualTo(">label that i 0▒\n A label tha▒ 1▒");

    for (int line = 1; line < 6; line++) {
      panel.press(DOWN);
      panel.pass(1000);
      assertThat(panel.screen()).contains(">A label that " + line);
    }
  }

  @Test
  void thePageMovesOnlyWhenTheSelectionLeavesIt() {
    TestPanel panel = new TestPanel(8, 3);
    List<Integer> numbers = new ArrayList<>(List.of(0, 1, 2, 3, 4));
    panel.ui.show(Menu.list("N", () -> numbers, number -> {}));

    panel.press(DOWN, DOWN, DOWN, UP);
    assertThat(panel.screen()).isEqualTo("   N\n>2     ▒\n 3     ▒");
    numbers.removeAll(List.of(0, 3, 4));
    panel.pass(300);
    assertThat(panel.screen()).isEqualTo("   N\n 1\n>2");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0x0707070101010101",
    "3, 0, 0x0101010107070701",
    "7, 1, 0x0101010707070101",
    "9, 1, 0x0101010101070707"
  })
  void theThumbOfACharacterModuleMovesDotByDot(int selected, int row, long thumb) {
    TestPanel panel = new TestPanel(8, 2);
    Menu list = Menu.list("N", () -> IntStream.range(0, 10).boxed().toList(), number -> {});
    list.setSelection(selected);
    panel.ui.show(list);
    panel.screen();

    Frame frame = panel.module.frame();
    assertThat(frame.glyph(frame.character(7, row) % 8).bits()).isEqualTo(thumb);
  }

  @ParameterizedTest
  @CsvSource({
    "16, Short, ' Mode   [Short]▒'",
    "8, Short, '[Short]▒'",
    "8, Longer, '[Longer]'",
    "8, Much longer, '[Much l]'",
    "4, a, ' [a]'"
  })
  void anEditedValueComesBeforeItsLabelAndTheScrollBar(int columns, String choice, String shown) {
    TestPanel panel = new TestPanel(columns, 1);
    panel.ui.show(
        Menu.of(
            "M",
            Menu.choice("Mode", List.of(choice), () -> choice, chosen -> {}),
            panel.action("b")));

    panel.press(SELECT);

    assertThat(panel.screen()).isEqualTo(shown);
  }

  @Test
  void theEditedPartOfALongValueStaysInSight() {
    TestPanel panel = new TestPanel(8, 1);
    panel.ui.show(Menu.of("M", Menu.address("IP", () -> "192.168.100.200", address -> {})));

    panel.press(SELECT, SELECT, SELECT);

    assertThat(panel.screen()).isEqualTo("68.[100]");
  }

  @Test
  void onGraphicGlassABarMarksTheSelectedLineAsItScrolls() {
    TestPanel panel = new TestPanel(Panel.ofDots(new Geometry(128, 64, 6)), Theme.fitted());
    panel.ui.show(Menu.of("M", panel.action("a"), panel.action(LONG + LONG), panel.action("c")));
    panel.press(DOWN);
    panel.pass(3000);

    Bitmap dots = panel.module.frame().dots();
    MenuLayout layout = Look.of(Theme.fitted()).menu(Areas.of("128x64"));
    int top = layout.top() + layout.pitch();
    assertThat(
            IntStream.range(layout.top(), 64).filter(y -> dots.isDark(1, y) && dots.isDark(126, y)))
        .containsExactlyElementsOf(IntStream.range(top, top + layout.barHeight()).boxed().toList());
  }
}
