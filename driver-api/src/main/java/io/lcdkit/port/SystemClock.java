package io.lcdkit.port;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The host's clock: spins through short waits, and parks for all but the end of long ones. */
enum SystemClock implements Clock {
  INSTANCE;

  /** A parked thread comes back some 80 µs late, so the last stretch of a wait is spun. */
  private static final long SPIN_NANOS = 120_000;

  private static final long ORIGIN = System.nanoTime();

  @Override
  public long nanos() {
    return System.nanoTime() - ORIGIN;
  }

  @Override
  public void sleepUntil(long deadline) {
    boolean interrupted = false;
    for (long now = nanos(); now < deadline; now = nanos()) {
      if (deadline - now > SPIN_NANOS) {
        // Parking returns at once while the flag is set.
        interrupted |= Thread.interrupted();
        LockSupport.parkNanos(deadline - now - SPIN_NANOS);
      } else {
        Thread.onSpinWait();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public Ticker every(Duration period, Runnable task) {
    long nanos = period.toNanos();
    if (nanos <= 0) {
      throw new IllegalArgumentException("a period must be positive, not " + period);
    }
    CountDownLatch stopped = new CountDownLatch(1);
    Thread thread = new Thread(() -> repeat(nanos, task, stopped), "lcdkit-ticker");
    thread.setDaemon(true);
    thread.start();
    return stopped::countDown;
  }

  private void repeat(long period, Runnable task, CountDownLatch stopped) {
    boolean failing = false;
    long due = nanos() + period;
    try {
      while (!stopped.await(due - nanos(), TimeUnit.NANOSECONDS)) {
        try {
          task.run();
          failing = false;
        } catch (RuntimeException e) {
          // An unplugged module fails at every tick; once is enough until it has worked again.
          if (!failing && stopped.getCount() > 0) {
            System.getLogger("io.lcdkit").log(Level.WARNING, "a repeating update failed", e);
          }
          failing = true;
        }
        due += period * (1 + (nanos() - due) / period);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
