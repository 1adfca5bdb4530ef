package io.lcdkit.ui.loop;

import io.lcdkit.ui.View;
import org.jspecify.annotations.Nullable;

/** A whole screen that has been drawn. It holds until the next drawing. */
public record Picture(Sheet sheet, @Nullable Caret caret) {
  /** Draws whole screens. Only the exported package can, since it alone makes areas. */
  public interface Painter {
    Picture paint(View screen);
  }
}
