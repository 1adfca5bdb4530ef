package io.lcdkit.engine.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.lcdkit.port.Clock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepLockTest {
  @TempDir Path folder;
  private long now;

  @Test
  void aHolderThatStaysIsGivenUpOnButAQueueThatMovesIsWaitedFor() throws IOException {
    Path file = folder.resolve("lock");
    AtomicReference<KeepLock> holder =
        new AtomicReference<>(KeepLock.take(file, clock(() -> null)).orElseThrow());

    assertThat(KeepLock.take(file, clock(() -> null))).isEmpty();
    assertThat(now).isBetween(5_000_000_000L, 5_100_000_000L);

    Optional<KeepLock> last =
        KeepLock.take(
            file,
            clock(
                () -> {
                  holder.get().close();
                  return now > 60_000_000_000L
                      ? null
                      : holder.getAndSet(KeepLock.take(file, Clock.system()).orElseThrow());
                }));
    assertThat(last).isPresent();
    last.get().close();
  }

  @Test
  void aRebootIsNoticedOnceAndAForeignFileIsLeft() throws IOException {
    Path file = Files.writeString(folder.resolve("lock"), "boot earlier turn 1\n");
    for (boolean expected : List.of(true, false)) {
      try (KeepLock lock = KeepLock.take(file, Clock.system()).orElseThrow()) {
        assertThat(lock.hasRebooted()).isEqualTo(expected);
      }
    }

    Files.writeString(file, "someone's notes");
    assertThatThrownBy(() -> KeepLock.take(file, Clock.system()))
        .hasMessageContaining("something else");
    assertThat(file).hasContent("someone's notes");
  }

  private Clock clock(Callable<?> whileSleeping) {
    return mock(
        Clock.class,
        call -> {
          if (call.getMethod().getName().equals("sleepUntil")) {
            now = call.getArgument(0);
            whileSleeping.call();
            return null;
          }
          return now;
        });
  }
}
