package io.lcdkit.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.junit.jupiter.api.Test;

class SystemClockTest {
  private final Clock clock = Clock.system();

  @Test
  void anInterruptNeitherEndsAWaitEarlyNorIsLost() {
    long deadline = clock.nanos() + 2_000_000;
    Thread.currentThread().interrupt();

    clock.sleepUntil(deadline);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(clock.nanos()).isGreaterThanOrEqualTo(deadline);
  }

  @Test
  void aTickerRunsOnADaemonThreadThatEndsWithIt() throws InterruptedException {
    BlockingQueue<Thread> runs = new ArrayBlockingQueue<>(1);
    Ticker ticker = clock.every(Duration.ofMillis(1), () -> runs.offer(Thread.currentThread()));
    Thread thread = runs.take();
    assertThat(runs.take()).isSameAs(thread).matches(Thread::isDaemon);

    ticker.close();

    thread.join(60_000);
    assertThat(thread.isAlive()).isFalse();
  }
}
