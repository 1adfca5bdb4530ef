package io.lcdkit.mock.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.mock.screen.Screen;
import java.io.PrintStream;

/** Prints each changed screen below the last, with no escape sequences. */
record PipeViewer(PrintStream out) implements Viewer {
  @Override
  public void show(Screen screen) {
    String light =
        screen.backlight() == 1 ? "" : "backlight " + Math.round(screen.backlight() * 100) + "%\n";
    out.writeBytes((screen.toTerminal() + light).getBytes(UTF_8));
    out.flush();
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public void close() {}
}
