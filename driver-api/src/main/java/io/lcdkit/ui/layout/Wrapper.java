package io.lcdkit.ui.layout;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Extent;
import io.lcdkit.ui.Measure;
import io.lcdkit.ui.View;
import java.util.List;

/** A view that stands for one other. A subclass changes its size or its look. */
public abstract class Wrapper implements Container {
  protected final View inner;
  private final List<View> children;

  protected Wrapper(View inner) {
    this.inner = requireNonNull(inner, "view");
    this.children = List.of(inner);
  }

  @Override
  public List<View> children() {
    return children;
  }

  @Override
  public Extent extent(Measure asked) {
    return inner.extent(asked);
  }

  @Override
  public void draw(Area area) {
    inner.draw(area);
  }

  @Override
  public boolean press(Key key, int repeats) {
    return inner.press(key, repeats);
  }
}
