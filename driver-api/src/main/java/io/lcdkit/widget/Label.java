package io.lcdkit.widget;

import io.lcdkit.Canvas;
import io.lcdkit.engine.compose.CellText;
import java.util.ArrayList;
import java.util.List;

/**
 * Text in a region.
 *
 * <pre>{@code
 * new Label(Region.ofRow(lcd, 0), Align.RIGHT, Overflow.ELLIPSIS).show(lcd, "61.5°C");
 * }</pre>
 *
 * @param region where it shows
 * @param align where a short line sits
 * @param overflow what becomes of a long one
 */
public record Label(Region region, Align align, Overflow overflow) {
  /** Creates a label that starts at the left and clips. */
  public Label(Region region) {
    this(region, Align.LEFT, Overflow.CLIP);
  }

  /** Replaces what the region shows. */
  public void show(Canvas canvas, CharSequence text) {
    List<String> lines =
        overflow == Overflow.WORD_WRAP ? WordWrap.of(text, region.columns()) : CellText.lines(text);
    List<String> shown = new ArrayList<>();
    for (int y = 0; y < Math.min(lines.size(), region.rows()); y++) {
      shown.add(fit(lines.get(y), y == region.rows() - 1 && lines.size() > region.rows()));
    }
    region.fill(canvas, shown);
  }

  private String fit(String line, boolean moreFollows) {
    int[] cells = line.codePoints().toArray();
    boolean dots = overflow != Overflow.CLIP && (moreFollows || cells.length > region.columns());
    int kept = Math.min(cells.length, region.columns() - (dots ? 1 : 0));
    int spare = region.columns() - kept - (dots ? 1 : 0);
    return " ".repeat(align.indent(spare)) + new String(cells, 0, kept) + (dots ? "…" : "");
  }
}
