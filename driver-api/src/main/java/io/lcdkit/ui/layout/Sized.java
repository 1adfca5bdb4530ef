package io.lcdkit.ui.layout;

import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import java.util.function.BiFunction;

/** A view with another size in its layout. */
public final class Sized extends Wrapper {
  /** The most lines, letters or shares that can be asked for. */
  public static final int MOST = 1024;

  private final BiFunction<Extent, Measure, Extent> change;

  public Sized(View view, BiFunction<Extent, Measure, Extent> change) {
    super(view);
    this.change = change;
  }

  @Override
  public Extent extent(Measure asked) {
    Extent own = Layout.extentOf(inner, asked);
    return asked.alongLayout() ? change.apply(own, asked) : own;
  }
}
