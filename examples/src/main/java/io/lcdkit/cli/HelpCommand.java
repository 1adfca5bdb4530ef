package io.lcdkit.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Shows a command's help. picocli's own clashes with the inherited {@code --help}. */
@Command(
    name = "help",
    description = "Show a command's options, with an example.",
    footer = "%nExample:%n  lcd help text")
final class HelpCommand implements Runnable {
  @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command.")
  @Nullable String name;

  @Spec @Nullable CommandSpec self;

  @Override
  public void run() {
    CommandLine lcd = requireNonNull(self).parent().commandLine();
    CommandLine command = name == null ? lcd : lcd.getSubcommands().get(name);
    if (command == null) {
      throw new UnmatchedArgumentException(lcd, List.of(name));
    }
    command.usage(lcd.getOut());
  }
}
