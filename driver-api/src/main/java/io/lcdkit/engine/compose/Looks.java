package io.lcdkit.engine.compose;

import io.lcdkit.graphics.CellFont;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.unicode.Plain;
import org.jspecify.annotations.Nullable;

/** The dots of each character in the built-in font, or of the nearest that it has. */
public final class Looks {
  private record Look(int codePoint, Glyph dots) {}

  /** Shared by all threads without a lock, which is safe since a look is immutable. */
  private static final @Nullable Look[] RECENT = new Look[2048];

  private Looks() {}

  public static Glyph of(int codePoint, int cellWidth) {
    int at = (codePoint * 4 + cellWidth) % RECENT.length;
    Look look = RECENT[at];
    if (look == null || look.codePoint() != codePoint) {
      look =
          new Look(
              codePoint,
              CellFont.glyph(codePoint, cellWidth)
                  .orElseGet(() -> of(Plain.of(codePoint), cellWidth)));
      RECENT[at] = look;
    }
    return look.dots();
  }
}
