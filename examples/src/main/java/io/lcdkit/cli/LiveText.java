package io.lcdkit.cli;

import static java.util.Objects.requireNonNull;

import io.lcdkit.port.Clock;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads a pipe on its own thread, a bounded way ahead, to tell a pause from a flood. */
final class LiveText implements TextSource {
  private static final int MOST_PIECES = 1024;
  private static final int FLOOD_CHARACTERS = 1 << 16;
  private static final long STALE_NANOS = 1_000_000_000;
  private static final long PAUSE_MILLIS = 50;

  /** A piece of text, or the end, which may be a failure. */
  private record Piece(@Nullable String text, @Nullable IOException failure, long nanos) {}

  private final BlockingQueue<Piece> queue = new ArrayBlockingQueue<>(MOST_PIECES);
  private final AtomicLong waiting = new AtomicLong();
  private final Clock clock;
  private final Thread reader;
  private @Nullable Piece peeked;
  private long arrived;

  /**
   * Starts reading. If the very start is bad, this throws before the caller has touched a screen.
   */
  LiveText(TextSource source, Clock clock) throws IOException {
    this.clock = clock;
    this.reader = new Thread(() -> pump(source), "lcd-input");
    reader.setDaemon(true);
    reader.start();
    peeked = take(4 * PAUSE_MILLIS);
    if (peeked != null && peeked.failure() != null) {
      throw peeked.failure();
    }
  }

  @Override
  public @Nullable String next() throws IOException {
    Piece piece = peeked != null ? peeked : requireNonNull(take(Long.MAX_VALUE));
    peeked = null;
    if (piece.failure() != null) {
      throw piece.failure();
    }
    arrived = piece.nanos();
    waiting.addAndGet(piece.text() == null ? 0 : -piece.text().length());
    return piece.text();
  }

  @Override
  public boolean isPaused() throws IOException {
    peeked = peeked != null ? peeked : take(PAUSE_MILLIS);
    return peeked == null;
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public boolean isBehind() {
    return waiting.get() > FLOOD_CHARACTERS || clock.nanos() - arrived > STALE_NANOS;
  }

  @Override
  public void close() {
    reader.interrupt();
  }

  private @Nullable Piece take(long millis) throws IOException {
    try {
      return queue.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for input");
    }
  }

  private void pump(TextSource source) {
    try {
      try {
        for (String text = source.next(); text != null; text = source.next()) {
          waiting.addAndGet(text.length());
          queue.put(new Piece(text, null, clock.nanos()));
        }
        queue.put(new Piece(null, null, clock.nanos()));
      } catch (IOException e) {
        queue.put(new Piece(null, e, clock.nanos()));
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
