package io.lcdkit.ui.look;

import io.lcdkit.engine.compose.CellText;
import io.lcdkit.engine.compose.Looks;
import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.graphics.Ink;
import io.lcdkit.paint.LineFitter;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import java.util.List;

/** Sets one character in each cell, so that the module's own letters can show it. */
final class CellTypesetter extends Typesetter {
  @Override
  public int width(Theme theme, CharSequence text) {
    int longest = 0;
    for (String line : CellText.lines(text)) {
      longest = Math.max(longest, line.codePointCount(0, line.length()));
    }
    return longest * theme.letterWidth();
  }

  @Override
  public LineFitter fitter(Theme theme, int width) {
    return LineFitter.ofCells(width / theme.letterWidth());
  }

  @Override
  public void line(Area area, CharSequence text, int x, int y) {
    int cell = area.geometry().cellWidth();
    if (!area.isGraphic() || (x % cell == 0 && y % Glyph.HEIGHT == 0)) {
      area.put(Math.floorDiv(x, cell), Math.floorDiv(y, Glyph.HEIGHT), text);
      return;
    }
    int[] letters = CellText.joined(text);
    Bitmap dots = new Bitmap(area.width(), Glyph.HEIGHT);
    for (int i = Math.max(0, -x / cell); i < letters.length && x + i * cell < dots.width(); i++) {
      dots.draw(Looks.of(letters[i], cell), x + i * cell, 0, Ink.SET);
    }
    area.draw(dots, 0, y, Ink.SET);
  }

  @Override
  public int stepAcross(Theme theme) {
    return theme.letterWidth();
  }

  @Override
  public int stepDown(Theme theme) {
    return theme.lineHeight();
  }

  @Override
  public Theme heading(Theme theme) {
    return theme;
  }

  @Override
  public Theme captions(Theme theme) {
    return theme;
  }

  @Override
  public List<Theme> sizes(Theme theme) {
    return List.of();
  }
}
