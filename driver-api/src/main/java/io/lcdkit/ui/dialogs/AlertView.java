package io.lcdkit.ui.dialogs;

import io.lcdkit.graphics.Icon;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.layout.Layout;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.util.List;

/** An alert's view, with a warning sign and an OK as far as there is room for them. */
public record AlertView(View content, int waiting) implements View {
  @Override
  public List<View> children() {
    return List.of(content);
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme().withAlign(Align.CENTER);
    area.setTheme(theme);
    int line = theme.lineHeight();
    int width = Grid.width(area);
    int height = Grid.height(area);
    Extent own = Layout.extentOf(content, Measure.of(area, Measure.Axis.HEIGHT).aboutContent());
    int needed = Math.min(height, Grid.downAtLeast(area, Math.max(line, own.least())));
    int button =
        height - needed >= line ? Math.min(height - needed, Look.of(theme).buttonsHeight(area)) : 0;
    int free = height - button - needed;
    int sign = free >= line ? Grid.down(area, Math.min(free, Math.max(line, height / 3))) : 0;
    int used = own.most() >= height ? height - button - sign : needed;
    int top = Grid.down(area, (height - button - sign - used) / 2);
    area.show(Views.icon(Icon.WARNING), 0, top, width, sign);
    area.show(content, 0, top + sign, width, used);
    area.show(
        row -> Look.of(theme).buttons(row, List.of(waiting == 0 ? "OK" : "OK +" + waiting), 0),
        0,
        height - button,
        width,
        button);
  }
}
