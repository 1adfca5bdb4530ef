package io.lcdkit.mock.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The terminal's settings, for which Java has no interface of its own. */
final class Stty {
  private Stty() {}

  /** Runs stty on a terminal, and returns what it prints; nothing if that fails. */
  static String run(String terminal, String... arguments) {
    ProcessBuilder stty =
        new ProcessBuilder("stty")
            .redirectInput(new File(terminal))
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    stty.command().addAll(List.of(arguments));
    try (InputStream out = stty.start().getInputStream()) {
      return new String(out.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
