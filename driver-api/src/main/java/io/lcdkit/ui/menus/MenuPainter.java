package io.lcdkit.ui.menus;

import io.lcdkit.graphics.Ink;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Editor;
import io.lcdkit.ui.MenuItem;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.MenuLayout;
import io.lcdkit.ui.views.ScrollBar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a menu's model in any area. */
public final class MenuPainter {
  private static final int COLUMNS_FOR_A_TRACK = 5;
  private static final int COLUMNS_FOR_A_TRACK_IN_AN_EDIT = 10;

  /** All that shows of a list: the lines from {@code top} that fit, out of {@code count}. */
  private record Page(List<MenuLine.Words> lines, int top, int selected, int count) {
    MenuLine.Words selectedLine() {
      return lines.get(selected - top);
    }
  }

  /** A page as it has been drawn, and whether its selected line moves. */
  private record Painting(Page page, Theme theme, Area area, boolean scrolls) {}

  private final String title;
  private final MenuModel model;
  private @Nullable Page shown;
  private MenuLine.Scroller scroller = new MenuLine.Scroller();
  private @Nullable Painting kept;
  private @Nullable PromptView prompt;

  public MenuPainter(String title, MenuModel model) {
    this.title = title;
    this.model = model;
  }

  public void draw(Area area) {
    // The first of these stands only if the entries cannot be read.
    area.whenShown(model::noteFailure);
    MenuModel.Sight sight = model.look();
    Theme theme = area.theme();
    area.whenShown(() -> model.noteShown(sight, theme));
    if (sight.replaced()) {
      area.noteReplaced();
      // An edit that ends puts its old value back after this drawing.
      area.redrawIn(Duration.ZERO);
    }
    if (sight.place().submenu() != null) {
      area.show(sight.place().submenu().view());
      return;
    }
    if (model.isPrompt()) {
      prompt = prompt == null ? new PromptView() : prompt;
      area.show(prompt.of(wordsOf(sight.lines().get(0).item(), sight.place().edit(), area)));
      return;
    }
    MenuLayout layout = Look.of(area.theme()).menu(area);
    Page page = pageOf(sight, layout.lines(), area);
    boolean moved =
        shown != null
            && !shown.selectedLine().equals(page.selectedLine())
            && (shown.selected() != page.selected() || page.selectedLine().isEditing());
    MenuLine.Scroller moving = moved ? new MenuLine.Scroller() : scroller;
    area.whenShown(
        () -> {
          shown = page;
          scroller = moving;
        });
    if (kept == null
        || !kept.page().equals(page)
        || !kept.theme().equals(area.theme())
        || kept.area().width() != area.width()
        || kept.area().height() != area.height()) {
      Area fresh = area.blank();
      MenuLine.Scroller trial = new MenuLine.Scroller();
      paint(fresh, page, layout, trial);
      kept = new Painting(page, area.theme(), fresh, trial.isUsed());
    }
    area.draw(kept.area(), 0, 0);
    if (kept.scrolls()) {
      paintSelected(area, page, layout, moving);
    }
  }

  /** The page moves no further than it must to keep the selection in sight. */
  private Page pageOf(MenuModel.Sight sight, int visible, Area area) {
    int count = sight.lines().size();
    int selected = sight.place().line();
    int highest = Math.min(selected, Math.max(0, count - visible));
    int top = Math.max(Math.min(shown == null ? 0 : shown.top(), highest), selected - visible + 1);
    List<MenuLine.Words> lines = new ArrayList<>();
    for (int i = top; i < Math.min(count, top + visible); i++) {
      lines.add(
          wordsOf(sight.lines().get(i).item(), i == selected ? sight.place().edit() : null, area));
    }
    return new Page(lines, top, selected, count);
  }

  private void paint(Area area, Page page, MenuLayout layout, MenuLine.Scroller moving) {
    int width = lineWidth(area, page, layout);
    if (layout.titleHeight() > 0) {
      Look.of(area.theme()).menuTitle(area, title, layout);
    }
    for (int i = 0; i < page.lines().size(); i++) {
      if (page.top() + i != page.selected()) {
        View line = new MenuLine(page.lines().get(i), MenuLine.Mark.NONE, moving);
        area.show(line, 0, layout.top() + i * layout.pitch(), width, area.theme().lineHeight());
      }
    }
    paintSelected(area, page, layout, moving);
    area.show(
        track ->
            ScrollBar.draw(
                track,
                (double) page.selected() / (page.count() - 1),
                page.lines().size(),
                page.count()),
        width,
        layout.top(),
        Grid.width(area) - width,
        Grid.height(area) - layout.top());
  }

  private static void paintSelected(
      Area area, Page page, MenuLayout layout, MenuLine.Scroller moving) {
    Theme theme = area.theme();
    int width = lineWidth(area, page, layout);
    int y = layout.top() + (page.selected() - page.top()) * layout.pitch();
    boolean bar = layout.barHeight() > 0;
    if (bar) {
      area.fill(0, y - layout.barAbove(), width, layout.barHeight(), Ink.CLEAR);
    }
    View line =
        new MenuLine(page.selectedLine(), bar ? MenuLine.Mark.BAR : MenuLine.Mark.POINTER, moving);
    area.show(line, 0, y, width, theme.lineHeight());
    if (bar) {
      Look.of(theme).highlight(area, 0, y - layout.barAbove(), width, layout.barHeight());
    }
  }

  /** Returns the dots across that the scroll bar leaves. */
  private static int lineWidth(Area area, Page page, MenuLayout layout) {
    int letters = area.width() / area.theme().letterWidth();
    boolean cramped =
        letters < COLUMNS_FOR_A_TRACK
            || (letters < COLUMNS_FOR_A_TRACK_IN_AN_EDIT
                && area.theme().width(page.selectedLine().value()) >= area.width()
                && page.selectedLine().isEditing());
    return Grid.width(area)
        - (page.count() > page.lines().size() && !cramped ? layout.trackWidth() : 0);
  }

  private static MenuLine.Words wordsOf(MenuItem item, @Nullable Editor edit, Area area) {
    String label = "";
    try {
      label = item.label(area.theme());
      if (edit != null) {
        return MenuLine.Words.editing(label, edit);
      }
      String value =
          item.submenu().isPresent()
              ? (item.value(area.theme()) + " " + area.theme().submenuMark()).strip()
              : item.value(area.theme());
      return new MenuLine.Words(item.isEnabled() ? label : "(" + label + ")", value, 0, 0);
    } catch (Throwable e) {
      area.report(e);
      return new MenuLine.Words(label, "! " + area.theme().word("error"), 0, 0);
    }
  }
}
