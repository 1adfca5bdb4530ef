package io.lcdkit.ui.loop;

import io.lcdkit.Canvas;
import io.lcdkit.Display;
import io.lcdkit.engine.compose.Cells;
import io.lcdkit.engine.compose.ScreenState;
import io.lcdkit.graphics.Glyph;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.ModuleState;
import io.lcdkit.text.Cursor;
import io.lcdkit.text.Style;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts finished screens on a display. None of the application's code runs here, under its lock. */
final class Output {
  private final Display lcd;
  private final FailureLog failures;

  /** A copy of the screen that was last sent, and the version of its sheet. */
  private @Nullable ScreenState sent;

  private int version;
  private @Nullable Caret sentCaret;
  private volatile boolean lost;
  private volatile boolean ended;
  private volatile boolean failing;
  private volatile boolean showsCaret;

  Output(Display lcd, FailureLog failures) {
    this.lcd = lcd;
    this.failures = failures;
  }

  /** Shows a screen, unless it is showing already or the last has been. */
  void show(Picture screen) {
    boolean known = sent != null && !lost && Objects.equals(sentCaret, screen.caret());
    if (known && version == screen.sheet().version()) {
      return;
    }
    version = screen.sheet().version();
    Cells cells = screen.sheet().cells();
    if (!known || sent == null || !sent.cells().isSameAs(cells)) {
      sent = sent == null ? new ScreenState(screen.sheet().geometry(), false) : sent;
      sent.cells().copyFrom(cells);
      sentCaret = screen.caret();
      lost = false;
      send(screen, false);
    }
  }

  /** Shows a screen that nothing replaces. */
  void showLast(Picture screen) {
    end();
    send(screen, true);
  }

  void end() {
    ended = true;
  }

  /** Has a module that missed an update, such as a change of the light, try again. */
  void repair() {
    if (lcd.state() == ModuleState.DISCONNECTED) {
      attempt(() -> lcd.frame(unchanged -> {}));
    }
  }

  private void send(Picture screen, boolean last) {

    attempt(
        () -> {
          try {
            lcd.frame(canvas -> copy(screen, canvas, last, UnaryOperator.identity()));
          } catch (IllegalArgumentException tooManyGlyphs) {
            failures.report("a view", tooManyGlyphs);
            lcd.frame(
                canvas ->
                    copy(
                        screen,
                        canvas,
                        last,
                        glyph -> glyph.fallback().isPresent() ? glyph : glyph.orElse('!')));
          }
        });
  }

  private void attempt(Runnable update) {
    try {
      update.run();
      failing = false;
    } catch (Error e) {
      lost = true;
      failures.report("the display", e);
    } catch (RuntimeException e) {
      // A display whose port has failed keeps the picture, and needs only a repair.
      lost |= lcd.state() != ModuleState.DISCONNECTED;
      if (!failing && lcd.state() != ModuleState.CLOSED) {
        System.getLogger("io.lcdkit")
            .log(
                System.Logger.Level.WARNING,
                "the screen cannot be shown: "
                    + (e instanceof DeviceException ? e.getMessage() : e));
      }
      failing = true;
    }
  }

  private void copy(Picture picture, Canvas canvas, boolean last, UnaryOperator<Glyph> glyphs) {
    if (ended && !last) {
      return;
    }
    Cells screen = picture.sheet().cells();
    canvas.clear();
    canvas.setStyle(Style.NORMAL);
    if (canvas.isGraphic() && screen.mayHaveDots()) {
      canvas.draw(screen.dots(), 0, 0);
    }
    int cells = canvas.isGraphic() && !screen.hasText() ? 0 : canvas.columns() * canvas.rows();
    for (int cell = 0; cell < cells; cell++) {
      Glyph glyph =
          screen.glyph(cell) != null || canvas.isGraphic() ? screen.glyph(cell) : screen.tile(cell);
      if (glyph != null) {
        canvas.put(cell % canvas.columns(), cell / canvas.columns(), glyphs.apply(glyph));
      } else if (screen.character(cell) != ' ') {
        String run = runFrom(screen, cell);
        canvas.put(cell % canvas.columns(), cell / canvas.columns(), run);
        cell += run.codePointCount(0, run.length()) - 1;
      }
    }
    Caret caret = picture.caret();
    if (caret != null) {
      canvas.moveTo(caret.column(), caret.row());
    }
    // A cursor that the application has set on the display itself is left alone.
    if (caret != null || showsCaret) {
      canvas.setCursor(caret == null ? Cursor.HIDDEN : caret.style());
    }
    showsCaret = caret != null;
  }

  /** Returns a cell's character, with the plain ones that follow it in its word. */
  private static String runFrom(Cells screen, int first) {
    int rowEnd = first - first % screen.geometry().columns() + screen.geometry().columns();
    int end = first + 1;
    while (end < rowEnd && isPlain(screen.character(first)) && isPlain(screen.character(end))) {
      end++;
    }
    StringBuilder run = new StringBuilder(end - first);
    for (int cell = first; cell < end; cell++) {
      run.appendCodePoint(screen.character(cell));
    }
    return run.toString();
  }

  private static boolean isPlain(int character) {
    return character > ' ' && character <= '~';
  }
}
