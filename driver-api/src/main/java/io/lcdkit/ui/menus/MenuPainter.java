package io.lcdkit.ui.menus;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.MenuLayout;
import io.lcdkit.ui.views.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a menu's list in any area, and remembers how far it has scrolled. */
final class MenuPainter extends Reading<MenuPainter.Sight> {
  private static final int COLUMNS_FOR_A_TRACK = 5;
  private static final int COLUMNS_FOR_A_TRACK_IN_AN_EDIT = 10;
  private static final Glyph TRACK = Glyph.ofRows(1, 1, 1, 1, 1, 1, 1, 1).orElse('|');

  /** All that shows of a list: the lines from {@code top} that fit, out of {@code count}. */
  record Sight(String title, List<MenuLine.Words> lines, int top, int selected, int count) {
    MenuLine.Words selectedLine() {
      return lines.get(selected - top);
    }
  }

  private Sight sight = new Sight("", List.of(), 0, 0, 0);

  /** What scrolls in the selected line; nothing if all of that fits. */
  private String scrolled = "";

  private final View scrolling = Views.scrolling(() -> scrolled);

  void paint(Area area, String title, List<MenuItem> items, int selected, @Nullable Editor edit) {
    MenuLayout layout = Look.of(area.theme()).menu(area);
    int visible = layout.lines();
    int top =
        Math.max(
            Math.min(Math.min(sight.top(), selected), Math.max(0, items.size() - visible)),
            selected - visible + 1);
    List<MenuLine.Words> lines = new ArrayList<>();
    for (int i = top; i < Math.min(items.size(), top + visible); i++) {
      lines.add(wordsOf(items.get(i), i == selected ? edit : null, area));
    }
    sight = new Sight(title, lines, top, selected, items.size());
    draw(area);
    if (!scrolled.isEmpty()) {
      // The rest is as it was, but this line moves.
      paintSelected(area, layout);
    }
  }

  @Override
  protected Sight read(Area area) {
    return sight;
  }

  @Override
  protected void paint(Area area, Sight sight) {
    MenuLayout layout = Look.of(area.theme()).menu(area);
    int width = lineWidth(area, layout);
    if (layout.titleHeight() > 0) {
      Look.of(area.theme()).menuTitle(area, sight.title(), layout);
    }
    for (int i = 0; i < sight.lines().size(); i++) {
      if (sight.top() + i != sight.selected()) {
        area.show(
            line(sight.lines().get(i), MenuLine.Mark.NONE),
            0,
            layout.top() + i * layout.pitch(),
            width,
            area.theme().lineHeight());
      }
    }
    scrolled = "";
    paintSelected(area, layout);
    area.show(
        track -> paintPosition(track, sight),
        width,
        layout.top(),
        Grid.width(area) - width,
        Grid.height(area) - layout.top());
  }

  private void paintSelected(Area area, MenuLayout layout) {
    Theme theme = area.theme();
    int width = lineWidth(area, layout);
    int y = layout.top() + (sight.selected() - sight.top()) * layout.pitch();
    MenuLine line =
        line(
            sight.selectedLine(),
            layout.barHeight() > 0 ? MenuLine.Mark.BAR : MenuLine.Mark.POINTER);
    if (layout.barHeight() > 0) {
      area.fill(0, y - layout.barAbove(), width, layout.barHeight(), Ink.CLEAR);
    }
    area.show(line, 0, y, width, theme.lineHeight());
    if (layout.barHeight() > 0) {
      Look.of(theme).highlight(area, 0, y - layout.barAbove(), width, layout.barHeight());
    }
  }

  private MenuLine line(MenuLine.Words words, MenuLine.Mark mark) {
    return new MenuLine(words, mark, scrolling, text -> scrolled = text);
  }

  /** Returns the dots across that the scroll bar leaves. */
  private int lineWidth(Area area, MenuLayout layout) {
    int letters = area.width() / area.theme().letterWidth();
    boolean cramped =
        letters < COLUMNS_FOR_A_TRACK
            || (letters < COLUMNS_FOR_A_TRACK_IN_AN_EDIT
                && area.theme().width(sight.selectedLine().value()) >= area.width()
                && sight.selectedLine().isEditing());
    return Grid.width(area)
        - (sight.count() > sight.lines().size() && !cramped ? layout.trackWidth() : 0);
  }

  private static MenuLine.Words wordsOf(MenuItem item, @Nullable Editor edit, Area area) {
    String label = "";
    try {
      label = item.label();
      if (edit != null) {
        return MenuLine.Words.editing(label, edit);
      }
      String value =
          item.submenu().isPresent()
              ? (item.value() + " " + area.theme().submenuMark()).strip()
              : item.value();
      return new MenuLine.Words(item.isEnabled() ? label : "(" + label + ")", value, 0, 0);
    } catch (Throwable e) {
      area.report(e);
      return new MenuLine.Words(label, "! error", 0, 0);
    }
  }

  /** Draws a track with a thumb. On a character module that takes two glyph slots. */
  private static void paintPosition(Area track, Sight sight) {
    double share = (double) sight.selected() / (sight.count() - 1);
    if (track.isGraphic()) {
      Look.of(track.theme()).scrollBar(track, share, sight.lines().size(), sight.count());
      return;
    }
    int dot = (int) Math.round(share * (track.rows() * 6 - 1));
    long thumb = 0x0707070000000000L >>> (8 * (dot % 6));
    for (int row = 0; row < track.rows(); row++) {
      track.put(0, row, row == dot / 6 ? Glyph.packed(5, thumb | TRACK.bits()).orElse('#') : TRACK);
    }
  }
}
