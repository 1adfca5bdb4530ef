package io.lcdkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.mock.VirtualClock;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput(InputStream.nullInputStream(), arguments);
  }

  static Run withInput(InputStream in, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            in, new PrintWriter(out), new PrintWriter(err), false, false, new VirtualClock());
    int status =
        Lcd.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  Run succeeded() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }

  /** Asserts an exit status, and one line of error. */
  void failed(int expected, String message) {
    assertThat(err).startsWith("lcd: ").contains(message).hasLineCount(1);
    assertThat(status).isEqualTo(expected);
  }
}
