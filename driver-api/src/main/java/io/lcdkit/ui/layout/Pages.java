package io.lcdkit.ui.layout;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views that take turns, by UP and DOWN and perhaps on a timer. */
public final class Pages implements Container {
  private final List<View> pages;
  private final @Nullable Duration period;
  private int page;

  /** When the page's time began; null if it begins at the next drawing. */
  private @Nullable Duration since;

  private Duration lastDrawn = Duration.ZERO;

  public Pages(@Nullable Duration period, View... pages) {
    if (pages.length == 0) {
      throw new IllegalArgumentException("pages needs at least one view");
    }
    this.pages = List.of(pages);
    this.period = period;
  }

  @Override
  public List<View> children() {
    return pages;
  }

  @Override
  public Extent extent(Measure asked) {
    return Layout.largest(pages, asked);
  }

  @Override
  public void draw(Area area) {
    if (period == null) {
      area.show(pages.get(page));
      return;
    }
    // A page that has been covered for long, or that is being edited, gets its whole time again.
    Duration now = area.time();
    Duration began =
        since == null || isEditing() || area.absenceSince(lastDrawn).compareTo(period) > 0
            ? now
            : since;
    boolean turns = now.minus(began).compareTo(period) >= 0;
    int showing = turns ? (page + 1) % pages.size() : page;
    Duration start = turns ? now : began;
    area.redrawAt(start.plus(period));
    area.whenShown(
        () -> {
          page = showing;
          since = start;
          lastDrawn = now;
        });
    area.show(pages.get(showing));
  }

  @Override
  public boolean isEditing() {
    return pages.get(page).isEditing();
  }

  /** Pages that only keys turn would else stay wherever they were left. */
  @Override
  public void leave() {
    page = period == null ? 0 : page;
  }

  @Override
  public boolean press(Key key, int repeats) {
    boolean used = pages.get(page).press(key, repeats);
    if (!used && (key == Key.UP || key == Key.DOWN)) {
      page = Math.floorMod(page + (key == Key.DOWN ? 1 : -1), pages.size());
      used = true;
    }
    since = used ? null : since;
    return used;
  }

  @Override
  public boolean type(int character) {
    return pages.get(page).type(character);
  }
}
