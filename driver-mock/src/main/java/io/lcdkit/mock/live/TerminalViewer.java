package io.lcdkit.mock.live;

import io.lcdkit.graphics.Glyph;
import io.lcdkit.mock.screen.CursorMark;
import io.lcdkit.mock.screen.Screen;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Draws a module in a terminal, in the colours of its glass. */
final class TerminalViewer implements Viewer {
  /** Colours of the terminal's 256, from an unlit glass to a fully lit one. */
  private static final int[] GLASS = {242, 64, 106, 148};

  @Override
  public void show(Screen screen) {
    Console.show(this, paint(screen));
  }

  @Override
  public Keypad openKeys(Consumer<Key> listener) {
    return Keyboard.open(listener);
  }

  @Override
  public void close() {
    Console.leave(this);
  }

  static List<String> paint(Screen screen) {
    List<String> art = new ArrayList<>(screen.toTerminal().lines().toList());
    String glass =
        "\033[0;38;5;16;48;5;"
            + GLASS[(int) Math.ceil(screen.backlight() * (GLASS.length - 1))]
            + "m";
    boolean inCells = art.size() == screen.geometry().rows() + 2;
    for (int y = 1; y < art.size() - 1; y++) {
      int[] inside = art.get(y).codePoints().skip(1).toArray();
      StringBuilder line = new StringBuilder("│" + glass);
      for (int x = 0; x < inside.length - 1; x++) {
        String marks = inCells ? marks(screen, x, y - 1) : "";
        line.append(marks).appendCodePoint(inside[x]).append(marks.isEmpty() ? "" : glass);
      }
      art.set(y, line + "\033[0m│");
    }
    return art;
  }

  /** Returns the attributes that show reverse text, and the cursor in its present phase. */
  private static String marks(Screen screen, int column, int row) {
    int width = screen.geometry().cellWidth();
    boolean block =
        screen.cursors().contains(new CursorMark(Cursor.BLINKING_BLOCK, column, row))
            && screen.dots().glyph(column * width, row * Glyph.HEIGHT, width).isSolid();
    return (block || screen.cell(column, row).style() == Style.REVERSE ? "\033[7m" : "")
        + (screen.cursors().contains(new CursorMark(Cursor.UNDERLINE, column, row))
            ? "\033[4m"
            : "");
  }
}
