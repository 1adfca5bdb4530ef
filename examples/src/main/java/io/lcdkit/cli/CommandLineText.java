package io.lcdkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Gets back the arguments that Java spoils when it is started in an ASCII locale. */
final class CommandLineText {
  private CommandLineText() {}

  static String[] recover(String[] arguments) {
    if (Arrays.stream(arguments).noneMatch(argument -> argument.contains("\uFFFD"))) {
      return arguments;
    }
    try {
      return recover(arguments, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException e) {
      return arguments; // Without /proc, the lost characters show as question marks.
    }
  }

  /** Reads the arguments, as UTF-8, from the end of a command line in which NUL ends each word. */
  static String[] recover(String[] arguments, byte[] commandLine) {
    String[] words = new String(commandLine, UTF_8).split("\0", -1);
    int end = words.length - 1;
    return end < arguments.length
        ? arguments
        : Arrays.copyOfRange(words, end - arguments.length, end);
  }
}
