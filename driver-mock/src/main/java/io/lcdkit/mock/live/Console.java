package io.lcdkit.mock.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bottom of the terminal, where every watched module is drawn. While any is, what the program
 * prints passes through here, so that it goes above them.
 */
final class Console {
  private static @Nullable Console open;

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final InPlace block = new InPlace(InPlace.terminalRows());
  private final Map<Viewer, List<String>> pictures = new LinkedHashMap<>();
  private boolean midLine;

  private Console() {
    System.setOut(above(out));
    if (InPlace.isTerminal(2)) {
      System.setErr(above(err));
    }
  }

  static synchronized void show(Viewer owner, List<String> picture) {
    open = open == null ? new Console() : open;
    open.pictures.put(owner, picture);
    open.draw();
  }

  /** Leaves a module's last picture in the terminal's history. */
  static synchronized void leave(Viewer owner) {
    if (open != null && open.pictures.containsKey(owner)) {
      open.print(
          open.block.redraw(List.of()) + String.join("\n", open.pictures.remove(owner)) + "\n");
      open.draw();
      if (open.pictures.isEmpty()) {
        System.setOut(open.out);
        System.setErr(open.err);
        open = null;
      }
    }
  }

  private void draw() {
    print(
        (midLine ? "\n" : "")
            + block.redraw(pictures.values().stream().flatMap(List::stream).toList()));
    midLine = false;
  }

  private void print(String text) {
    out.writeBytes(text.getBytes(UTF_8));
    out.flush();
  }

  private static synchronized void pass(
      Console console, PrintStream stream, byte[] bytes, int offset, int length) {
    boolean covered = !console.pictures.isEmpty() && length > 0;
    if (covered && !console.midLine) {
      console.print(console.block.redraw(List.of()));
    }
    stream.write(bytes, offset, length);
    stream.flush();
    console.midLine = covered && bytes[offset + length - 1] != '\n';
    if (covered && !console.midLine) {
      console.draw();
    }
  }

  private PrintStream above(PrintStream stream) {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            pass(Console.this, stream, bytes, offset, length);
          }
        },
        true,
        Charset.defaultCharset());
  }
}
