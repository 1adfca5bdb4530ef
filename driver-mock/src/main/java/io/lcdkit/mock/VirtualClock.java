package io.lcdkit.mock;

import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A clock that never sleeps. Waits move it on at once; repeating tasks and alarms run only in
 * {@link #advance}.
 */
public final class VirtualClock implements Clock {
  private final AtomicLong now = new AtomicLong();
  private final List<Task> tasks = new CopyOnWriteArrayList<>();

  /** The time that {@link #advance} has let pass, without what the drivers have waited. */
  private volatile long passed;

  private volatile LongSupplier lateness = () -> 0;

  /** Creates a clock at time 0. */
  public VirtualClock() {}

  @Override
  public long nanos() {
    return now.get();
  }

  @Override
  public void sleepUntil(long deadline) {
    if (deadline > now.get()) {
      now.accumulateAndGet(deadline, Math::max);
    }
  }

  @Override
  public Ticker every(Duration period, Runnable task) {
    if (period.isZero() || period.isNegative()) {
      throw new IllegalArgumentException("a period must be positive, not " + period);
    }
    Task entry = new Task(period.toNanos(), task);
    entry.setFor(nanos() + entry.period);
    return entry::close;
  }

  /** Returns an alarm that uses no thread: it runs in {@link #advance}, or in its own wait. */
  @Override
  public Alarm alarm(Runnable task) {
    return new Task(0, task);
  }

  @Override
  public long keyNanos() {
    return passed;
  }

  /** Lets a failed assertion out, so that it fails the test. */
  @Override
  public void guard(String what, Runnable listener) {
    try {
      listener.run();
    } catch (AssertionError failed) {
      throw failed;
    } catch (RuntimeException | Error e) {
      Clock.super.guard(
          what,
          () -> {
            throw e;
          });
    }
  }

  /** Lets time pass, running each task as it falls due. What a task throws comes out here. */
  public void advance(Duration time) {
    advance(time, () -> {});
  }

  void advance(Duration time, Runnable afterEachTask) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("time cannot go back by " + time.negated());
    }
    long end = nanos() + time.toNanos();
    long start = passed;
    for (Task task = firstDue(end); task != null; task = firstDue(end)) {
      passed = Math.max(passed, start + time.toNanos() - (end - task.due.get()));
      sleepUntil(Math.max(task.due.get(), nanos()) + lateness.getAsLong());
      task.run();
      afterEachTask.run();
    }
    sleepUntil(end);
    passed = Math.max(passed, start + time.toNanos());
  }

  /** Sets what gives the nanoseconds by which each task runs late. */
  void setLateness(LongSupplier lateness) {
    this.lateness = lateness;
  }

  private @Nullable Task firstDue(long end) {
    return tasks.stream()
        .filter(task -> task.due.get() <= end)
        .min(Comparator.comparingLong(task -> task.due.get()))
        .orElse(null);
  }

  /** An alarm, or with a period a repeating task. */
  private final class Task implements Alarm {
    private static final long NEVER = Long.MAX_VALUE;

    final long period;
    final AtomicLong due = new AtomicLong(NEVER);
    private final Runnable action;

    Task(long period, Runnable action) {
      this.period = period;
      this.action = action;
      tasks.add(this);
    }

    void run() {
      // Moved on first, since the task may itself let time pass. Missed ticks are dropped.
      due.updateAndGet(was -> period == 0 ? NEVER : was + period * (1 + (nanos() - was) / period));
      action.run();
    }

    @Override
    public void setFor(long nanos) {
      due.accumulateAndGet(nanos, Math::min);
    }

    @Override
    public boolean runAndWait(Duration patience) {
      boolean open = tasks.contains(this);
      if (open) {
        run();
      }
      return open;
    }

    @Override
    public void close() {
      tasks.remove(this);
    }
  }
}
