package io.lcdkit.graphics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** One icon's drawings. They come from {@code icons.txt}, which describes its own format. */
final class IconArt {
  private static final int GLYPH_WIDTH = 5;
  private static final Blocks FILE = new Blocks("icons.txt");

  /**
   * The lines of the icons that have been passed in the file, and the icons that have been used.
   */
  private static final Map<String, List<String>> LINES = new HashMap<>();

  private static final Map<Icon, IconArt> USED = new EnumMap<>(Icon.class);

  private final Glyph glyph;
  private final NavigableMap<Integer, Bitmap> smallBySide = new TreeMap<>();
  private final List<String> outline = new ArrayList<>();
  private final Rotation rotation;
  private final Map<Integer, Bitmap> rendered = new ConcurrentHashMap<>();

  private IconArt(String[] heading, List<String> lines) {
    Map<Integer, String> rowsByWidth = new TreeMap<>();
    for (String line : lines) {
      if (Character.isLetter(line.charAt(0))) {
        outline.add(line);
      } else {
        for (String row : Blocks.words(line)) {
          rowsByWidth.merge(row.length(), row + "\n", String::concat);
        }
      }
    }
    glyph = Glyph.of(requireNonNull(rowsByWidth.remove(GLYPH_WIDTH))).orElse(heading[1].charAt(0));
    for (String rows : rowsByWidth.values()) {
      Bitmap small = Bitmap.of(rows);
      smallBySide.put(Math.max(small.width(), small.height()), small);
    }
    boolean turned = heading.length > 2;
    rotation = turned ? Rotation.valueOf(heading[3]) : Rotation.NONE;
    if (turned) {
      IconArt original = of(Icon.valueOf(heading[2]));
      smallBySide.putAll(original.smallBySide);
      outline.addAll(original.outline);
    }
  }

  static synchronized IconArt of(Icon icon) {
    IconArt art = USED.get(icon);
    if (art == null) {
      while (!LINES.containsKey(icon.name())) {
        List<String> block = FILE.nextBlock();
        LINES.put(Blocks.words(block.get(0)).get(0), block);
      }
      List<String> lines = requireNonNull(LINES.get(icon.name()));
      art = new IconArt(lines.get(0).split(" ", -1), lines.subList(1, lines.size()));
      USED.put(icon, art);
    }
    return art;
  }

  Glyph glyph() {
    return glyph;
  }

  Bitmap render(int size) {
    return rendered.computeIfAbsent(size, this::draw).copy();
  }

  private Bitmap draw(int size) {
    Map.Entry<Integer, Bitmap> small = smallBySide.floorEntry(size);
    boolean fills = small != null && small.getKey() >= size - 1;
    Bitmap sign =
        (fills ? requireNonNull(small).getValue() : IconOutline.draw(outline, size))
            .rotated(rotation);
    Bitmap square = new Bitmap(size, size);
    square.draw(sign, (size - sign.width()) / 2, (size - sign.height()) / 2);
    return square;
  }
}
