package io.lcdkit.cli;

import io.lcdkit.Canvas;
import io.lcdkit.port.Clock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;

/**
 * Cuts text into updates. A frame shows when a form feed ends it or the input pauses. Frames that a
 * live source has already outrun are skipped, but something shows at least four times a second.
 */
final class TextPlayer {
  static final long LONGEST_UNSHOWN_NANOS = 250_000_000;

  private final TextSource source;
  private final Session session;
  private final Duration delay;
  private final Clock clock;
  private String piece = "";
  private int position;
  private boolean ended;
  private boolean cleared;

  /** Whether anything has been read, and whether a form feed has ended the frame on the screen. */
  private boolean started;

  private boolean frameEnded;

  TextPlayer(TextSource source, Session session, Duration delay, Clock clock) {
    this.source = source;
    this.session = session;
    this.delay = delay;
    this.clock = clock;
  }

  void play() throws IOException {
    while (hasText()) {
      if (frameEnded) {
        session.pause(delay);
      }
      session.show(
          screen -> {
            try {
              drawUntilDue(screen);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  private void drawUntilDue(Canvas screen) throws IOException {
    long due = source.isLive() ? clock.nanos() + LONGEST_UNSHOWN_NANOS : Long.MAX_VALUE;
    do {
      // The first frame replaces any picture that the spec has kept.
      if (frameEnded || !cleared) {
        screen.clear();
        cleared = true;
        frameEnded = false;
      }
      int formFeed = piece.indexOf('\f', position);
      int end = formFeed < 0 ? piece.length() : formFeed;
      started |= end > position;
      screen.print(piece.substring(position, end));
      position = formFeed < 0 ? end : end + 1;
      frameEnded = formFeed >= 0 && started;
      if (frameEnded && !(delay.isZero() && source.isBehind())) {
        return;
      }
    } while (clock.nanos() < due && (position < piece.length() || !source.isPaused()) && hasText());
  }

  /** Waits until there is text, and returns false if there will be none. */
  private boolean hasText() throws IOException {
    while (!ended && (position == piece.length() || isOnlyALineEnd())) {
      String next = source.next();
      ended = next == null;
      piece = piece.substring(position) + (next == null ? "" : next);
      position = 0;
    }
    return !ended;
  }

  /** The line end that echo or an editor adds after a last form feed is not yet a frame. */
  private boolean isOnlyALineEnd() {
    return frameEnded
        && piece.length() - position <= 2
        && piece.substring(position).matches("\r?\n");
  }
}
