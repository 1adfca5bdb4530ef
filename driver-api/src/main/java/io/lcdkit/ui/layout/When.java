package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One of two views, by a condition. */
public final class When implements Container {
  private final BooleanSupplier condition;
  private final List<View> both;

  /** The one that the user sees, or that the last key has led to; null if that is not known. */
  private @Nullable View shown;

  private boolean canLeave;
  private Theme theme = Theme.cells();
  private @Nullable View drawn;

  public When(BooleanSupplier condition, View then, View otherwise) {
    this.condition = requireNonNull(condition, "condition");
    this.both = List.of(then, otherwise);
  }

  @Override
  public List<View> children() {
    return both;
  }

  @Override
  public Extent extent(Measure asked) {
    return chosen().extent(asked);
  }

  @Override
  public void draw(Area area) {
    View now = chosen();
    area.whenShown(() -> noteShown(now));
    area.show(now);
  }

  @Override
  public boolean press(Key key, int repeats) {
    return noteUse(aimedAt().press(key, repeats));
  }

  @Override
  public boolean type(int character) {
    return noteUse(aimedAt().type(character));
  }

  @Override
  public boolean isEditing() {
    return aimedAt().isEditing();
  }

  @Override
  public void leave() {
    shown = null;
  }

  @Override
  public void enter(boolean canLeave, Theme theme) {
    this.canLeave = canLeave;
    this.theme = theme;
  }

  /** An edit that is hidden ends, or what one user has typed would wait there for the next. */
  private void noteShown(View now) {
    View before = drawn;
    shown = now;
    drawn = now;
    if (before != null && !before.equals(now) && before.isEditing()) {
      restart(before);
    }
  }

  private void restart(View view) {
    view.leave();
    view.enter(canLeave, theme);
    view.children().forEach(this::restart);
  }

  private boolean noteUse(boolean used) {
    shown = used ? null : shown;
    return used;
  }

  private View aimedAt() {
    return shown == null ? chosen() : shown;
  }

  private View chosen() {
    return both.get(condition.getAsBoolean() ? 0 : 1);
  }
}
