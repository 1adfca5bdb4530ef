package io.lcdkit.mock;

import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A clock that never sleeps. Waits move it on at once; repeating tasks run only in {@link
 * #advance}.
 */
public final class VirtualClock implements Clock {
  private final AtomicLong now = new AtomicLong();
  private final List<Task> tasks = new CopyOnWriteArrayList<>();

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
    tasks.add(entry);
    return () -> tasks.remove(entry);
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
    for (Task task = firstDue(end); task != null; task = firstDue(end)) {
      sleepUntil(task.due);
      // Moved on first, since the task may itself let time pass. Missed ticks are dropped.
      task.due += task.period * (1 + (nanos() - task.due) / task.period);
      task.action.run();
      afterEachTask.run();
    }
    sleepUntil(end);
  }

  private @Nullable Task firstDue(long end) {
    return tasks.stream()
        .filter(task -> task.due <= end)
        .min(Comparator.comparingLong(task -> task.due))
        .orElse(null);
  }

  private final class Task {
    final long period;
    final Runnable action;
    long due;

    Task(long period, Runnable action) {
      this.period = period;
      this.action = action;
      this.due = nanos() + period;
    }
  }
}
