package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.ui.look.Typesetter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Views above or beside one another. */
public final class Layout implements Container {
  /** A view that draws nothing. */
  public static final View NOTHING = area -> {};

  private final Measure.Axis axis;
  private final List<View> parts;

  /**
   * A division and its sizes, which hold for as long as the area and the parts' wishes are the
   * same.
   */
  private final class Divided implements Runnable {
    final Division division;
    final int[] sizes;

    Divided(Division division) {
      this.division = division;
      this.sizes = division.sizes();
    }

    @Override
    public void run() {
      shown = sizes;
    }
  }

  private @Nullable Divided kept;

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
    Measure across = asked.withAlongLayout(false);
    for (int i = 0; i < views.size(); i++) {
      Extent extent = extentOf(views.get(i), across);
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
    Measure along = asked.withAlongLayout(true);
    for (int i = 0; i < parts.size(); i++) {
      Extent part = extentOf(parts.get(i), along);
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
    Divided now = divided(asked, asked.isHeight() ? height : width);
    int[] sizes = now.sizes;
    area.whenShown(now);
    int at = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0) {
        if (asked.isHeight()) {
          area.show(parts.get(i), 0, at, width, sizes[i]);
        } else {
          int used =
              Look.of(area.theme()).centres() ? heightOf(parts.get(i), area, sizes[i]) : height;
          area.show(parts.get(i), at, (height - used) / 2, sizes[i], used);
        }
        at += sizes[i] + now.division.gutterAfter(i);
      }
    }
  }

  @Override
  public boolean press(Key key, int repeats) {
    return anyShown(part -> part.press(key, repeats));
  }

  @Override
  public boolean type(int character) {
    return anyShown(part -> part.type(character));
  }

  /** A view that has been left out takes no key. */
  private boolean anyShown(Predicate<View> uses) {
    return IntStream.range(0, parts.size())
        .anyMatch(i -> (shown.length == 0 || shown[i] > 0) && uses.test(parts.get(i)));
  }

  /** A line beside a taller view stands halfway down it. */
  private static int heightOf(View column, Area area, int width) {
    Measure asked =
        new Measure(Measure.Axis.HEIGHT, area.theme(), width, area.height(), false, true);
    return Math.max(1, Math.min(area.height(), extentOf(column, asked).most()));
  }

  private Divided divided(Measure asked, int length) {
    Typesetter grid = Typesetter.of(asked.theme());
    int step = asked.isHeight() ? grid.stepDown(asked.theme()) : grid.stepAcross(asked.theme());
    Divided old =
        kept != null && kept.division.isOf(length, step, asked.unit(), gutter(asked)) ? kept : null;
    List<Extent> wishes = old == null ? new ArrayList<>() : null;
    for (int i = 0; i < parts.size(); i++) {
      Extent wish = extentOf(parts.get(i), asked);
      if (wishes == null && old != null && !old.division.parts().get(i).equals(wish)) {
        wishes = new ArrayList<>(old.division.parts().subList(0, i));
      }
      if (wishes != null) {
        wishes.add(wish);
      }
    }
    kept =
        wishes == null
            ? requireNonNull(old)
            : new Divided(new Division(wishes, length, step, asked.unit(), gutter(asked)));
    return kept;
  }

  private static int gutter(Measure asked) {
    return asked.isHeight() ? 0 : asked.theme().gutter();
  }
}
