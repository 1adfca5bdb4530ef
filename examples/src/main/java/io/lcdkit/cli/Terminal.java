package io.lcdkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.mock.live.InPlace;
import io.lcdkit.port.Clock;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/**
 * The command's surroundings.
 *
 * @param isInteractive whether someone is watching the output as it appears
 * @param showsProgress whether someone is watching the errors
 * @param clock real time
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean isInteractive,
    boolean showsProgress,
    Clock clock) {
  /** Returns the process's own streams, in UTF-8 whatever the locale. */
  static Terminal system() {
    return new Terminal(
        System.in,
        utf8(System.out),
        utf8(System.err),
        InPlace.isTerminal(1),
        InPlace.isTerminal(2),
        Clock.system());
  }

  /** Prints an error. It may quote a file's contents, so control characters are replaced. */
  void complain(String message) {
    err.println("lcd: " + message.replaceAll("\\p{Cc}", "?"));
  }

  /** Prints where a failure arose. Its messages may quote a file's name, and are made as safe. */
  void printStackTrace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    err.print(trace.toString().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    err.flush();
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }
}
