package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.Typesetter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Views above or beside one another. */
public final class Layout implements Container {
  private final Measure.Axis axis;
  private final List<View> parts;

  /** The last division, which holds for as long as the area and the parts' wishes are the same. */
  private @Nullable Division division;

  private int[] divided = {};

  /** The sizes of the parts as they last showed. */
  private int[] shown = {};

  public Layout(Measure.Axis axis, View... parts) {
    this.axis = axis;
    this.parts = List.of(parts);
  }

  /** Returns a view's extent. One that fails to answer will show its failure when it is drawn. */
  public static Extent extentOf(View view, Measure asked) {
    try {
      return requireNonNull(view.extent(asked));
    } catch (RuntimeException | Error e) {
      return Extent.atLeast(asked.unit());
    }
  }

  /** Returns the room that the largest of some views needs. */
  static Extent largest(List<View> views, Measure asked) {
    int least = 0;
    int most = 0;
    for (View view : views) {
      Extent extent = extentOf(view, asked.withAlongLayout(false));
      least = Math.max(least, extent.least());
      most = Math.max(most, extent.most());
    }
    return Extent.between(least, most);
  }

  @Override
  public List<View> children() {
    return parts;
  }

  @Override
  public Extent extent(Measure asked) {
    if (asked.axis() != axis) {
      return largest(parts, asked);
    }
    int gutter = gutter(asked);
    long least = -gutter;
    long most = -gutter;
    for (Extent part : extents(asked)) {
      least += part.optional() || part.least() == 0 ? 0 : part.least() + gutter;
      most += part.most() + gutter;
    }
    return Extent.between(
        (int) Math.max(0, Math.min(Extent.ANY, least)),
        (int) Math.max(0, Math.min(Extent.ANY, most)));
  }

  @Override
  public void draw(Area area) {
    Measure asked = Measure.of(area, axis);
    int width = Grid.width(area);
    int height = Grid.height(area);
    Theme theme = area.theme();
    Typesetter grid = Typesetter.of(theme);
    Division now =
        new Division(
            extents(asked),
            asked.isHeight() ? height : width,
            asked.isHeight() ? grid.stepDown(theme) : grid.stepAcross(theme),
            asked.unit(),
            gutter(asked));
    if (!now.equals(division)) {
      divided = now.sizes();
      division = now;
    }
    int[] sizes = divided;
    area.whenShown(() -> shown = sizes);
    int at = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0) {
        if (asked.isHeight()) {
          area.show(parts.get(i), 0, at, width, sizes[i]);
        } else {
          int used = Look.of(theme).centres() ? heightOf(parts.get(i), area, sizes[i]) : height;
          area.show(parts.get(i), at, (height - used) / 2, sizes[i], used);
        }
        at += sizes[i] + now.gutterAfter(i);
      }
    }
  }

  @Override
  public boolean press(Key key, int repeats) {
    // A view that has been left out takes no key.
    return IntStream.range(0, parts.size())
        .anyMatch(i -> (shown.length == 0 || shown[i] > 0) && parts.get(i).press(key, repeats));
  }

  /** A line beside a taller view stands halfway down it. */
  private static int heightOf(View column, Area area, int width) {
    Measure asked =
        Measure.of(area, Measure.Axis.HEIGHT)
            .withAlongLayout(false)
            .withWidth(width)
            .aboutContent();
    return Math.max(1, Math.min(area.height(), extentOf(column, asked).most()));
  }

  private List<Extent> extents(Measure asked) {
    Measure along = asked.withAlongLayout(true);
    List<Extent> extents = new ArrayList<>();
    for (View part : parts) {
      extents.add(extentOf(part, along));
    }
    return extents;
  }

  private static int gutter(Measure asked) {
    return asked.isHeight() ? 0 : asked.theme().gutter();
  }
}
