package io.lcdkit.graphics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The letters of a small size that are drawn dot by dot. */
final class SansSheet {
  /** Signs whose detail would fill in if they were made bold. */
  private static final String NEVER_BOLD = "⚠«»✓°©®ªº¹²³¼½¾¤¶§•←↑→↓⌫␣▶~*^×÷±";

  private static final Map<SansSize, SansSheet> SHEETS = new HashMap<>();

  /** One column of a block's words, below its heading. */
  private record Drawing(List<List<String>> block, int column) {
    Bitmap dots() {
      String[] rows = new String[block.size() - 1];
      for (int y = 0; y < rows.length; y++) {
        rows[y] = block.get(y + 1).get(column);
      }
      return Bitmap.of(rows);
    }
  }

  private final SansSize size;
  private final Blocks file;

  /** Where each letter of the blocks that have been read is drawn. */
  private final Map<Integer, Drawing> own = new HashMap<>();

  /** The sheet that the letters which this one lacks are made from. */
  private final @Nullable SansSheet source;

  private SansSheet(SansSize size) {
    this.size = size;
    this.file =
        new Blocks(
            "sans-" + size.cap() + (size.weight() == SansSize.Weight.BOLD ? "-bold" : "") + ".txt");
    if (size.cap() == 6) {
      source = of(new SansSize(7, size.weight()));
    } else {
      source = size.weight() == SansSize.Weight.BOLD ? of(size.regular()) : null;
    }
  }

  static synchronized SansSheet of(SansSize size) {
    SansSheet sheet = SHEETS.get(size);
    if (sheet == null) {
      sheet = new SansSheet(size);
      SHEETS.put(size, sheet);
    }
    return sheet;
  }

  /** Reads on until a letter has been found. The usual ones come first. */
  private synchronized @Nullable Drawing find(int codePoint) {
    while (!own.containsKey(codePoint)) {
      List<List<String>> block = new ArrayList<>();
      for (String line : file.nextBlock()) {
        block.add(Blocks.words(line));
      }
      if (block.isEmpty()) {
        return null;
      }
      for (int i = 0; i < block.get(0).size(); i++) {
        own.put(SansFiles.codePoint(block.get(0).get(i)), new Drawing(block, i));
      }
    }
    return own.get(codePoint);
  }

  Optional<Figure> figure(int codePoint) {
    Drawing drawing = find(codePoint);
    if (drawing != null) {
      return Optional.of(Figure.trimmed(drawing.dots(), size.cap()));
    }
    return source == null
        ? Optional.empty()
        : source.figure(codePoint).map(figure -> derived(codePoint, figure));
  }

  /** Size 6 is size 7 with shorter capitals and signs. In other sizes, bold comes from regular. */
  private Figure derived(int codePoint, Figure figure) {
    if (Accents.isMark(codePoint)) {
      return figure;
    }
    if (size.cap() != 6) {
      return NEVER_BOLD.indexOf(codePoint) >= 0 ? figure : bold(figure);
    }
    if (figure.top() <= size.cap() || Character.isLowerCase(codePoint)) {
      return figure;
    }
    return figure.height() >= figure.top() ? figure.shortened() : figure.withTop(size.cap());
  }

  /** Thickens the stems, after widening each slit between two stems so that it stays open. */
  private static Figure bold(Figure light) {
    Figure wide = light;
    for (int x = light.width() - 2; x > 0; x--) {
      for (int y = 0; y < light.height(); y++) {
        if (isSlit(light.dots(), x, y) && isSlit(light.dots(), x, y + 1)) {
          wide = wide.withColumnTwice(x);
          break;
        }
      }
    }
    return wide.thickened(1);
  }

  private static boolean isSlit(Bitmap dots, int x, int y) {
    return dots.isDark(x - 1, y) && !dots.isDark(x, y) && dots.isDark(x + 1, y);
  }
}
