package io.lcdkit.ui.dialogs;

import static java.util.stream.Collectors.joining;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Corners;
import io.lcdkit.widget.Align;
import java.util.List;
import java.util.stream.IntStream;

/** The answers of a dialog, side by side. The chosen one is filled, or in cells has brackets. */
record Buttons(List<String> labels, int chosen) implements View {
  /** Returns the dots down that they take of a dialog's area. */
  static int height(Area dialog) {
    Theme theme = dialog.theme();
    return theme.lineHeight()
        + (theme.isCells() || dialog.height() < 3 * theme.lineHeight()
            ? 0
            : dialog.height() < 4 * theme.lineHeight() ? 1 : 1 + theme.margin());
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme();
    if (theme.isCells()) {
      String spaced =
          IntStream.range(0, labels.size())
              .mapToObj(i -> (i == chosen ? "[%s]" : " %s ").formatted(labels.get(i)))
              .collect(joining(" "));
      area.show(
          Views.text(
                  theme.width(spaced) <= area.width()
                      ? spaced
                      : spaced.strip().replaceAll(" +", " "))
              .align(Align.CENTER));
      return;
    }
    int count = labels.size();
    int gap = 2 * theme.gutter();
    int width = Math.min(7 * theme.letterWidth(), (area.width() - gap * (count - 1)) / count);
    int height = Math.min(area.height(), theme.lineHeight() + 1);
    for (int i = 0; i < count; i++) {
      int x = (area.width() - count * (width + gap) + gap) / 2 + i * (width + gap);
      area.show(
          Views.text(labels.get(i)).align(Align.CENTER),
          x,
          height - theme.lineHeight(),
          width,
          theme.lineHeight());
      if (i == chosen) {
        Corners.highlight(area, x, 0, width, height);
      } else {
        Corners.outline(area, x, 0, width, height);
      }
    }
  }
}
