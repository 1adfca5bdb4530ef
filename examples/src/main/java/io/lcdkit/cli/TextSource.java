package io.lcdkit.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text that comes in pieces. */
interface TextSource extends Closeable {
  /** Returns a source of one piece. */
  static TextSource of(String text) {
    Iterator<String> pieces = List.of(text).iterator();
    return () -> pieces.hasNext() ? pieces.next() : null;
  }

  /** Returns the next piece, waiting for it if need be; null at the end. */
  @Nullable String next() throws IOException;

  /** Returns whether the text has stopped for the moment, after a short wait for more. */
  default boolean isPaused() throws IOException {
    return false;
  }

  /** Returns whether the text comes from someone who should not be kept waiting. */
  default boolean isLive() {
    return false;
  }

  /** Returns whether so much newer text is waiting that the last piece is stale. */
  default boolean isBehind() {
    return false;
  }

  @Override
  default void close() throws IOException {}
}
