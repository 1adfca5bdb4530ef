package io.lcdkit.mock.live;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Redraws a block of lines in a terminal. It leaves no mode set, whenever the program may end. */
public final class InPlace {
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final int mostLines;
  private int lines;

  /**
   * Creates a block for a terminal with some rows. Lines that would scroll out of it are left out.
   */
  public InPlace(int terminalRows) {
    this.mostLines = Math.max(1, terminalRows - 1);
  }

  /** Returns whether one of this process's streams is a terminal that can move its cursor. */
  @SuppressWarnings("SystemConsoleNull") // The version is checked too.
  public static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      // Java's console says nothing of one stream alone, and from Java 22 exists even for a pipe.
      return System.console() != null && Runtime.version().feature() < 22;
    }
  }

  /** Returns the rows of the terminal on standard output, or very many if it does not say. */
  public static int terminalRows() {
    String rows =
        Stty.run("/proc/" + ProcessHandle.current().pid() + "/fd/1", "size").replaceAll(" .*", "");
    return rows.matches("[1-9]\\d{0,3}") ? Integer.parseInt(rows) : Integer.MAX_VALUE;
  }

  /** Returns what to print, in one write, so that the block shows these lines. */
  public String redraw(List<String> block) {
    List<String> fitting = block.subList(0, Math.min(block.size(), mostLines));
    String up = lines == 0 ? "" : "\033[" + lines + "A";
    lines = fitting.size();
    return up
        + WRAP_OFF
        + fitting.stream().map(line -> "\r\033[K" + line + "\n").collect(joining())
        + WRAP_ON
        + "\033[J";
  }
}
