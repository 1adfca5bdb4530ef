package io.lcdkit.port;

import java.time.Duration;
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
    return new Repeats(nanos, task).alarm::close;
  }

  /** An alarm that sets itself again after each run. Ticks that it has missed are dropped. */
  private final class Repeats {
    final Alarm alarm;
    private long due;

    Repeats(long period, Runnable task) {
      due = nanos() + period;
      alarm = alarm(() -> tick(period, task));
      alarm.setFor(due);
    }

    private void tick(long period, Runnable task) {
      try {
        task.run();
      } finally {
        due += period * (1 + (nanos() - due) / period);
        alarm.setFor(due);
      }
    }
  }
}
