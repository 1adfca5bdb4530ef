package io.lcdkit.ui.layout;

import io.lcdkit.ui.Extent;
import java.util.List;

/**
 * The sharing of a length between parts. All figures are in dots.
 *
 * @param step what each size is a multiple of
 * @param unit a line or a letter; a part that cannot have that much of its least gets nothing
 * @param gutter the gap between two parts that both show something
 */
record Division(List<Extent> parts, int length, int step, int unit, int gutter) {
  /** Returns what each part gets. One that needs no room, such as a space, has no gutter. */
  int[] sizes() {
    boolean[] shown = chooseOptional();
    int[] sizes = new int[parts.size()];
    int left = length / step * step + gutter;
    // First each gets its least, a unit at a time, so that the shortage is shared.
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int i = 0; i < sizes.length; i++) {
        int more = shown[i] ? Math.min(unit, whole(parts.get(i).least()) - sizes[i]) : 0;
        int room = left - (sizes[i] == 0 ? gutter : 0);
        if (more > 0 && room > 0 && (more <= room || sizes[i] > 0 || room >= length)) {
          sizes[i] += Math.min(more, room);
          left = room - Math.min(more, room);
          grew = true;
        }
      }
    }
    for (left = Math.min(left, length); left >= step; left -= step) {
      int next = -1;
      for (int i = 0; i < sizes.length; i++) {
        if (shown[i]
            && sizes[i] >= parts.get(i).least()
            && sizes[i] < parts.get(i).most()
            && (next < 0 || claim(i, sizes[i]) < claim(next, sizes[next]))) {
          next = i;
        }
      }
      if (next < 0) {
        break;
      }
      sizes[next] += step;
    }
    return sizes;
  }

  boolean isOf(int length, int step, int unit, int gutter) {
    return length == this.length && step == this.step && unit == this.unit && gutter == this.gutter;
  }

  /** Returns the gap that follows a part which shows. */
  int gutterAfter(int part) {
    return parts.get(part).least() > 0 ? gutter : 0;
  }

  private boolean[] chooseOptional() {
    int needed = 0;
    for (int i = 0; i < parts.size(); i++) {
      needed += parts.get(i).optional() ? 0 : need(i);
    }
    boolean[] shown = new boolean[parts.size()];
    for (int i = 0; i < shown.length; i++) {
      boolean optional = parts.get(i).optional();
      shown[i] = !optional || needed + need(i) <= length + gutter;
      needed += optional && shown[i] ? need(i) : 0;
    }
    return shown;
  }

  private int need(int part) {
    return whole(parts.get(part).least()) + gutterAfter(part);
  }

  /** The lowest claim gets the next step. */
  private double claim(int part, int has) {
    return (double) (has + step) / parts.get(part).share();
  }

  private int whole(int dots) {
    return (dots + step - 1) / step * step;
  }
}
