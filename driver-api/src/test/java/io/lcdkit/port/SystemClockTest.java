package io.lcdkit.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SystemClockTest {
  @Test
  void anErrorInARepeatingTaskIsLoggedOnceAndTheTaskGoesOn() throws InterruptedException {
    List<LogRecord> log = new CopyOnWriteArrayList<>();
    Logger logger = Logger.getLogger("io.lcdkit");
    logger.setFilter(entry -> !log.add(entry));
    CountDownLatch runs = new CountDownLatch(3);

    Ticker ticker =
        Clock.system()
            .every(
                Duration.ofMillis(1),
                () -> {
                  runs.countDown();
                  throw new StackOverflowError();
                });
    runs.await();
    ticker.close();

    logger.setFilter(null);
    assertThat(log)
        .singleElement()
        .extracting(LogRecord::getThrown)
        .isInstanceOf(StackOverflowError.class);
  }

  @Test
  void anAlarmRunsWhenAskedAndAWaitForAStuckOneEnds() {
    Semaphore gate = new Semaphore(1);
    AtomicInteger runs = new AtomicInteger();
    Alarm alarm =
        Clock.system()
            .alarm(
                () -> {
                  gate.acquireUninterruptibly();
                  runs.incrementAndGet();
                });

    Thread.currentThread().interrupt();
    assertThat(alarm.runAndWait(Duration.ofDays(1))).isTrue();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(alarm.runAndWait(Duration.ofMillis(20))).isFalse();
    assertThat(runs).hasValue(1);

    alarm.close();
    assertThat(alarm.runAndWait(Duration.ofDays(1))).isFalse();
    gate.release();
  }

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
