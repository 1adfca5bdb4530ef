package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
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
    area.whenShown(() -> shown = now);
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
