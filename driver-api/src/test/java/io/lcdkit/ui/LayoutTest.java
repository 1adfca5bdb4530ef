package io.lcdkit.ui;

import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.rows;
import static io.lcdkit.ui.Views.space;
import static io.lcdkit.ui.Views.text;
import static io.lcdkit.ui.Views.wrapped;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Font;
import io.lcdkit.graphics.Ink;
import io.lcdkit.port.Key;
import io.lcdkit.ui.dialogs.Popup;
import io.lcdkit.ui.layout.Wrapper;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.MenuLayout;
import io.lcdkit.widget.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static final View SOLID = area -> area.fill(0, 0, area.width(), area.height(), Ink.SET);

  @ParameterizedTest
  @CsvSource({"128x64, '22,12 106x52'", "128x64 cells, '18,8 108x56'", "64x36 cells, '18,8 42x24'"})
  void aPartStartsAfterTheLinesLettersAndGutterBeforeIt(String glass, String place) {
    Area area = Areas.of(glass);

    area.show(rows(text(""), columns(text("").size(3), SOLID)));

    assertThat(Areas.inked(area)).isEqualTo(place);
  }

  @Test
  void aLineBesideATallerViewStandsHalfwayDownIt() {
    Area area = Areas.of("128x64");

    area.show(columns(space(), Views.inverted(text("")).size(5)));

    assertThat(Areas.inked(area)).isEqualTo("98,26 30x12");
  }

  @Test
  void aLayoutAsksForWhatItsPartsNeed() {
    Area area = Areas.of("128x64");
    Measure across = Measure.of(area, Measure.Axis.WIDTH);
    Measure down = Measure.of(area, Measure.Axis.HEIGHT);
    View line = columns(text("").size(2), text("").size(3).optional(), text("").size(4));

    assertThat(line.extent(across)).isEqualTo(Extent.between(12 + 4 + 24, 12 + 4 + 18 + 4 + 24));
    assertThat(line.extent(down)).isEqualTo(Extent.exactly(12));
    assertThat(rows(line, line.size(2), space()).extent(down))
        .isEqualTo(Extent.between(36, Extent.ANY));
    assertThat(columns(space(), text("").size(1)).extent(across).least()).isEqualTo(6);
    assertThat(rows(wrapped(() -> "mm mm")).extent(down.withWidth(20).aboutContent()))
        .isEqualTo(Extent.exactly(24));
    assertThat(line.font(Font.sans(9)).extent(down)).isEqualTo(Extent.exactly(15));
    assertThat(text(() -> Integer.parseInt("fails")).fit().extent(across).least()).isEqualTo(6);
  }

  @Test
  void aKeyGoesToTheFirstPartThatShowsAndUsesIt() {
    List<String> asked = new ArrayList<>();
    Function<String, View> part =
        name ->
            new View() {
              @Override
              public void draw(Area area) {}

              @Override
              public boolean press(Key key) {
                return asked.add(name) && name.equals("uses");
              }
            };
    View layout =
        rows(
            part.apply("hidden").size(9).optional(),
            part.apply("ignores"),
            part.apply("uses"),
            part.apply("last"));
    Areas.show(layout, "128x64");

    assertThat(layout.children()).hasSize(4);
    assertThat(layout.press(Key.UP)).isTrue();
    assertThat(rows(part.apply("alone")).press(Key.UP)).isFalse();
    assertThat(asked).containsExactly("ignores", "uses", "alone");
  }

  @ParameterizedTest
  @CsvSource({
    "20x2 characters, 0, 0, 8, 2, 0",
    "20x3 characters, 8, 8, 8, 2, 0",
    "128x56 cells, 8, 8, 8, 6, 0",
    "128x64 cells, 16, 24, 16, 2, 13",
    "96x16, 0, 0, 8, 2, 8",
    "128x32, 0, 1, 10, 3, 11",
    "96x40, 0, 0, 10, 4, 10",
    "96x48, 11, 15, 11, 3, 11",
    "64x48, 8, 12, 9, 4, 9",
    "128x64, 13, 16, 12, 4, 12",
    "160x128, 15, 17, 16, 7, 15"
  })
  void aMenuHasItsTitleAndLinesOnEachGlass(
      String glass, int title, int top, int pitch, int lines, int bar) {
    Area area = Areas.of(glass);
    MenuLayout layout = Look.of(area.theme()).menu(area);

    assertThat(
            List.of(
                layout.titleHeight(),
                layout.top(),
                layout.pitch(),
                layout.lines(),
                layout.barHeight()))
        .containsExactly(title, top, pitch, lines, bar);
  }

  @ParameterizedTest
  @CsvSource({
    "128x64, '5,23 118x18', true",
    "128x32, '1,8 126x16', false",
    "128x64 cells, '1,18 124x20', true",
    "128x24 cells, '1,2 124x20', false",
    "128x16 cells, '0,0 126x8', false",
    "42x64 cells, '0,24 42x8', false"
  })
  void anOverlayGetsABoxWhereThereIsRoomAndTheScreenBehindWhereThereIsMore(
      String glass, String box, boolean behind) {
    Area area = Areas.of(glass);
    List<Area> under = new ArrayList<>();

    Popup.draw(area, under::add, SOLID.size(1));

    assertThat(Areas.inked(area)).isEqualTo(box);
    assertThat(under).hasSize(behind ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"128x64, '11,26 106x12'", "128x32, '6,11 116x10'", "128x64 cells, '6,24 114x8'"})
  void anOverlaysViewLiesInsideItsBox(String glass, String place) {
    Area filled = Areas.of(glass);
    Area empty = Areas.of(glass);
    Popup.draw(filled, SOLID, SOLID.size(1));
    Popup.draw(empty, SOLID, space().size(1));

    filled.draw(empty.dots(), 0, 0, Ink.XOR);

    assertThat(Areas.inked(filled)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource({
    "128x64, 4, 21, ......|......|..####|.#....|.#...., 119, 36, ..##|..##|..##|####|###.|....",
    "128x64 cells, 0, 16, ......|......|.#####|.#####|.##..., 121, 35, ..##|####|####|....|....|####"
  })
  void aBoxHasAnOutlineAndABlankBorder(
      String glass, int x, int y, String corner, int farX, int farY, String farCorner) {
    Area area = Areas.of(glass);

    Popup.draw(area, SOLID, space().size(1));

    assertThat(area.dots().crop(x, y, 6, 5)).isEqualTo(Bitmap.of(corner.replace('|', '\n')));
    assertThat(area.dots().crop(farX, farY, 4, 6))
        .isEqualTo(Bitmap.of(farCorner.replace('|', '\n')));
    assertThat(area.dots().crop(0, y, 1, 20).isBlank()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"128x64, 106, 24", "128x32, 116, 20", "128x64 cells, 114, 16"})
  void aWrappedOverlayGetsTheLinesThatItsTextNeedsInTheBox(String glass, int width, int height) {
    List<Object> seen = new ArrayList<>();
    View text =
        new Wrapper(wrapped(() -> "0".repeat(20))) {
          @Override
          public void draw(Area area) {
            seen.addAll(List.of(area.width(), area.height(), area.theme().alignOr(Align.LEFT)));
          }
        };

    Popup.draw(Areas.of(glass), space(), text);

    assertThat(seen)
        .containsExactly(width, height, glass.endsWith("cells") ? Align.LEFT : Align.CENTER);
  }
}
