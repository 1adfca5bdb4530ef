package io.lcdkit.engine.keep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.port.Clock;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One program's turn at a keep file. The lock file beside it names the boot and the turn, so that a
 * waiter can tell a queue that moves from a holder that stays.
 */
final class KeepLock implements Closeable {
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final long POLL_NANOS = 20_000_000;
  private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");

  /** The turns in this process. Closing any other channel on a held file would drop its lock. */
  private static final Map<Path, KeepLock> HELD = new ConcurrentHashMap<>();

  private final Path file;
  private @Nullable RandomAccessFile open;
  private boolean rebooted;

  private KeepLock(Path file) {
    this.file = file;
  }

  /** Waits for the turn, and returns nothing if one holder outlasts the patience. */
  static Optional<KeepLock> take(Path file, Clock clock) throws IOException {
    KeepLock lock = new KeepLock(file);
    Object holder = "";
    long deadline = 0;
    try {
      for (Object found = lock.tryToTake(); found != null; found = lock.tryToTake()) {
        if (!found.equals(holder) || deadline == 0) {
          holder = found;
          deadline = clock.nanos() + PATIENCE.toNanos();
        } else if (clock.nanos() > deadline) {
          lock.close();
          return Optional.empty();
        }
        clock.sleepUntil(clock.nanos() + POLL_NANOS);
      }
    } catch (IOException | RuntimeException e) {
      try (lock) {
        throw e;
      }
    }
    return Optional.of(lock);
  }

  /** Returns whether the host has restarted since the last turn, and so the module may have too. */
  boolean hasRebooted() {
    return rebooted;
  }

  @Override
  public void close() throws IOException {
    try {
      if (open != null) {
        open.close();
      }
    } finally {
      HELD.remove(file, this);
    }
  }

  /** Returns what tells the present holder from the next, or null once the turn is ours. */
  private @Nullable Object tryToTake() throws IOException {
    KeepLock neighbour = HELD.putIfAbsent(file, this);
    if (neighbour != null && neighbour != this) {
      return neighbour;
    }
    if (open == null) {
      open = new RandomAccessFile(file.toFile(), "rw");
    }
    boolean taken = open.getChannel().tryLock() != null;
    byte[] start = new byte[128];
    open.seek(0);
    String last = new String(start, 0, Math.max(0, open.read(start)), UTF_8);
    if (!taken) {
      return last;
    }
    if (!last.isEmpty() && !last.startsWith("boot ")) {
      throw new IOException(file + " holds something else");
    }
    String boot =
        "boot " + (Files.isReadable(BOOT_ID) ? Files.readString(BOOT_ID).strip() : "unknown");
    rebooted = !last.isEmpty() && !last.startsWith(boot);
    open.setLength(0);
    open.write((boot + " turn " + System.nanoTime() + "\n").getBytes(UTF_8));
    return null;
  }
}
