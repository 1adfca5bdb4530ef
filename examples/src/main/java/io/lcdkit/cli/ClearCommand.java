package io.lcdkit.cli;

import io.lcdkit.Canvas;
import io.lcdkit.spi.Spec;
import io.lcdkit.widget.Region;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Erases the screen, or one row of it. */
@Command(
    name = "clear",
    description = "Erase the screen or one row, and leave the rest as it is.",
    footer = "%nExample:%n  lcd clear -d hd44780-20x4@pcf8574,bus=1,address=0x27 --row 3")
final class ClearCommand implements Callable<Integer> {
  @Mixin DisplayOptions options = new DisplayOptions();

  @Option(names = "--row", paramLabel = "N", description = "Erase only this row, counted from 0.")
  @Nullable Integer row;

  private final Terminal terminal;

  ClearCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Integer only = row;
    if (only != null) {
      options.requireRow(only);
    }
    try (Session session =
        new Session(terminal, options, Keeping.RESUME.applyTo(Spec.parse(options.spec())))) {
      session.show(
          only == null ? Canvas::clear : screen -> Region.ofRow(screen, only).clear(screen));
      return session.status();
    }
  }
}
