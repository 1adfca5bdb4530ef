package io.lcdkit.ui.views;

import static java.util.Objects.requireNonNull;

import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.widget.Align;
import java.util.function.Supplier;

/** A label at the left and a value at the right. The label gives way first. */
public class Pair extends Reading<String[]> {
  private final Supplier<?> label;
  private final Supplier<?> value;

  public Pair(Supplier<?> label, Supplier<?> value) {
    this.label = requireNonNull(label, "label");
    this.value = requireNonNull(value, "value");
  }

  @Override
  public Extent extent(Measure asked) {
    Theme theme = asked.theme();
    return asked.isHeight() || !asked.forContent()
        ? oneLine(asked)
        : Extent.exactly(
            theme.width(Texts.line(label)) + theme.letterWidth() + theme.width(Texts.line(value)));
  }

  @Override
  protected String[] read(Area area) {
    return new String[] {Texts.of(label), Texts.of(value)};
  }

  @Override
  protected void paint(Area area, String[] now) {
    paint(area, now[0], now[1], area.theme());
  }

  static void paint(Area area, String left, String right, Theme ofLabel) {
    String label = Texts.line(left);
    String value = Texts.line(right);
    Theme theme = area.theme();
    int width = Grid.width(area);
    int height = Math.min(area.height(), theme.lineHeight());
    int valueWidth = Math.min(width, theme.width(value));
    int room = width - (valueWidth == 0 ? 0 : valueWidth + theme.letterWidth());
    area.show(Views.text(value).align(Align.RIGHT), width - valueWidth, 0, valueWidth, height);
    // An ellipsis alone would say nothing.
    if (room >= Math.min(ofLabel.width(label), 2 * theme.letterWidth())) {
      Align align = value.isEmpty() ? theme.alignOr(Align.LEFT) : Align.LEFT;
      area.show(Views.text(label).themed(any -> ofLabel.withAlign(align)), 0, 0, room, height);
    } else {
      area.noteCut();
    }
  }
}
