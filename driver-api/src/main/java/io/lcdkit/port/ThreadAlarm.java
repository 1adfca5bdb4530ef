package io.lcdkit.port;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** An alarm with a daemon thread, which ends when it is closed. */
final class ThreadAlarm implements Alarm {
  private static final long NEVER = Long.MAX_VALUE;

  private final Clock clock;
  private final Runnable task;
  private final Thread thread = new Thread(this::serve, "lcdkit");
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private long due = NEVER;
  private long begun;
  private long ended;
  private volatile boolean closed;
  private boolean failing;

  private ThreadAlarm(Clock clock, Runnable task) {
    this.clock = clock;
    this.task = task;
  }

  static Alarm start(Clock clock, Runnable task) {
    ThreadAlarm alarm = new ThreadAlarm(clock, task);
    alarm.thread.setDaemon(true);
    alarm.thread.start();
    return alarm;
  }

  @Override
  public void setFor(long nanos) {
    lock.lock();
    try {
      if (nanos < due) {
        due = nanos;
        changed.signalAll();
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  public boolean runAndWait(Duration patience) {
    if (Thread.currentThread().equals(thread)) {
      task.run();
      return true;
    }
    long start = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(patience);
    boolean interrupted = false;
    lock.lock();
    try {
      long run = begun + 1;
      setFor(0);
      for (long left = nanos;
          ended < run && left > 0 && !(closed && begun < run);
          left = nanos - (System.nanoTime() - start)) {
        interrupted |= await(left);
      }
      return ended >= run;
    } finally {
      lock.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    setFor(-1);
  }

  private void serve() {
    while (awaitTurn()) {
      try {
        task.run();
        failing = false;
      } catch (RuntimeException | Error e) {
        // An unplugged module fails at every tick; once is enough until it has worked again.
        if (!failing && !(closed && e instanceof IllegalStateException)) {
          System.getLogger("io.lcdkit").log(Level.WARNING, "a repeating update failed", e);
        }
        failing = true;
      }
    }
  }

  /** Notes the end of the last run, and returns whether there is another. */
  private boolean awaitTurn() {
    lock.lock();
    try {
      ended = begun;
      changed.signalAll();
      for (long now = clock.nanos(); !closed && now < due; now = clock.nanos()) {
        await(due - now);
      }
      if (closed) {
        return false;
      }
      due = NEVER;
      begun++;
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** Returns whether the wait was interrupted. */
  @SuppressWarnings("WaitNotInLoop") // Each caller has the loop.
  private boolean await(long nanos) {
    try {
      changed.awaitNanos(nanos);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
