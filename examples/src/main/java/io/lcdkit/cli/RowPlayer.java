package io.lcdkit.cli;

import io.lcdkit.port.Clock;
import io.lcdkit.widget.Label;
import io.lcdkit.widget.Region;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Shows the latest line that is not empty of a text on one row, whenever the text ends or pauses.
 * It holds the module only for each update, so that other commands can change the other rows
 * meanwhile.
 */
final class RowPlayer {
  /** Room for any row, and for escape sequences among its characters. */
  private static final int LONGEST_LINE = 4096;

  private final TextSource source;
  private final Session session;
  private final int row;
  private final Clock clock;
  private final StringBuilder line = new StringBuilder();
  private boolean lineEnded;
  private @Nullable String shown;

  RowPlayer(TextSource source, Session session, int row, Clock clock) {
    this.clock = clock;
    this.source = source;
    this.session = session;
    this.row = row;
  }

  void play() throws IOException {
    long due = clock.nanos() + TextPlayer.LONGEST_UNSHOWN_NANOS;
    for (String piece = source.next(); piece != null; piece = source.next()) {
      piece.chars().forEach(c -> take((char) c));
      if (source.isPaused() || (source.isLive() && lineEnded && clock.nanos() > due)) {
        show();
        due = clock.nanos() + TextPlayer.LONGEST_UNSHOWN_NANOS;
      }
    }
    show();
  }

  private void take(char c) {
    if (c == '\n' || c == '\r' || c == '\f') {
      lineEnded = true;
    } else {
      line.setLength(lineEnded ? 0 : Math.min(line.length(), LONGEST_LINE));
      line.append(c);
      lineEnded = false;
    }
  }

  private void show() {
    String text = line.toString();
    if (!text.equals(shown)) {
      session.show(screen -> new Label(Region.ofRow(screen, row)).show(screen, text));
      session.release();
      shown = text;
    }
  }
}
