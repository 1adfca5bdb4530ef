package io.lcdkit.ui.views;

import static java.util.stream.Collectors.joining;

import io.lcdkit.graphics.Ink;
import io.lcdkit.paint.Plots;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Language;
import io.lcdkit.ui.look.Typesetter;
import io.lcdkit.widget.Bar;
import io.lcdkit.widget.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as upright bars, with a label under each and its figure above it where there is room. */
public final class BarChart extends ValueChart {
  private final List<String> labels;
  private final @Nullable Scale fixed;

  public BarChart(List<?> labels, Supplier<double[]> values, @Nullable Scale fixed) {
    super(values);
    this.labels = labels.stream().map(label -> Objects.toString(label, "")).toList();
    this.fixed = fixed;
  }

  @Override
  protected void paint(Area area, double[] all) {
    area.setTheme(Typesetter.of(area.theme()).captions(area.theme()));
    int width = Grid.width(area);
    int narrowest = Math.max(2, Typesetter.of(area.theme()).stepAcross(area.theme()));
    double[] shown = all.length <= width / narrowest ? all : Plot.resampled(all, width / narrowest);
    if (shown.length == 0) {
      return;
    }
    Scale range = Scale.of(shown);
    Scale scale =
        fixed != null
            ? fixed
            : new Scale(Math.min(0, range.lowest()), Math.max(0, range.highest()));
    int pitch = Grid.across(area, width / shown.length);
    int left = Grid.across(area, (width - pitch * shown.length) / 2);
    int line = area.theme().lineHeight();
    boolean labelled = shown.length == all.length && !labels.isEmpty() && area.height() >= 2 * line;
    int height = Grid.height(area) - (labelled ? line : 0);
    if (labelled) {
      paintLabels(area, left, pitch, height, shown.length);
    }
    if (area.isGraphic()) {
      paintInDots(area, shown, scale, left, pitch, height - 1);
    } else {
      int cell = area.theme().letterWidth();
      for (int i = 0; i < shown.length; i++) {
        Region column =
            new Region((left + i * pitch) / cell, 0, Math.max(1, pitch / cell - 1), height / line);
        Bar.vertical(column).show(area, Plots.share(shown[i], scale.lowest(), scale.highest()));
      }
    }
  }

  /** Every label is shortened to as many letters as the tightest has room for. */
  private void paintLabels(Area area, int left, int pitch, int top, int count) {
    Theme theme = area.theme();
    int step = Typesetter.of(theme).stepAcross(theme);
    int room = Math.max(step, pitch - step);
    List<String> shown = labels.subList(0, Math.min(count, labels.size()));
    List<String> first =
        shown.stream().map(label -> theme.wrap(label.replace(' ', '\u00A0'), room).get(0)).toList();
    int letters =
        IntStream.range(0, shown.size())
            .filter(i -> theme.width(shown.get(i)) > room)
            .map(i -> first.get(i).codePointCount(0, first.get(i).length()))
            .min()
            .orElse(Integer.MAX_VALUE);
    for (int i = 0; i < shown.size(); i++) {
      String label =
          first
              .get(i)
              .codePoints()
              .limit(letters)
              .mapToObj(Character::toString)
              .collect(joining())
              .replace('\u00A0', ' ');
      if (theme.width(label) <= room) {
        int spare = (area.isGraphic() ? pitch : room) - theme.width(label);
        area.write(label, left + i * pitch + spare / 2, top);
      }
    }
  }

  private static void paintInDots(
      Area area, double[] values, Scale scale, int left, int pitch, int axis) {
    Theme theme = area.theme();
    int line = theme.lineHeight();
    List<String> figures =
        Stream.of(scale.finer(), scale)
            .map(
                digits ->
                    Arrays.stream(values)
                        .mapToObj(
                            value ->
                                Double.isFinite(value)
                                    ? Language.number(theme, digits.label(value))
                                    : "")
                        .toList())
            .filter(all -> all.stream().allMatch(figure -> theme.width(figure) < pitch - 1))
            .findFirst()
            .orElse(List.of());
    boolean figured = axis >= 4 * line && !figures.isEmpty();
    int span = axis - 1 - (figured ? line : 0);
    int gap = Math.max(1, pitch / 4);
    int zero = axis - rise(0, scale, span);
    area.fill(left, zero, pitch * values.length, 1, Ink.SET);
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        int end = axis - rise(values[i], scale, span);
        int top = Math.min(zero, end);
        area.fill(left + i * pitch + gap / 2, top, pitch - gap, Math.abs(zero - end) + 1, Ink.SET);
        if (figured) {
          area.write(
              figures.get(i),
              left + i * pitch + (pitch - theme.width(figures.get(i))) / 2,
              top - line);
        }
      }
    }
  }

  private static int rise(double value, Scale scale, int span) {
    return (int)
        Math.round(span * Math.min(1, Plots.share(value, scale.lowest(), scale.highest())));
  }
}
