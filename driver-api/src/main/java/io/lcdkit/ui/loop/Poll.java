package io.lcdkit.ui.loop;

import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The latest result of a slow call, which is made again and again on a thread of its own. */
final class Poll<T> implements Supplier<T> {
  private record Result<T>(T value, long staleAt) {}

  private final Clock clock;
  private final long period;
  private final Callable<? extends T> call;
  private final T meanwhile;
  private final FailureLog failures;
  private final Runnable redraw;
  private final Alarm alarm;
  private volatile @Nullable Result<T> latest;
  private volatile boolean closed;

  Poll(
      Clock clock,
      long period,
      Callable<? extends T> call,
      T meanwhile,
      FailureLog failures,
      Runnable redraw) {
    this.clock = clock;
    this.period = period;
    this.call = call;
    this.meanwhile = meanwhile;
    this.failures = failures;
    this.redraw = redraw;
    this.alarm = clock.alarm(this::run);
  }

  void start() {
    alarm.setFor(clock.nanos());
  }

  void close() {
    closed = true;
    alarm.close();
  }

  @Override
  public T get() {
    Result<T> result = latest;
    return result == null || clock.nanos() >= result.staleAt() ? meanwhile : result.value();
  }

  /** A value holds until the next call, if that is as quick, is a whole period overdue. */
  private void run() {
    long start = clock.nanos();
    try {
      T value = call.call();
      long end = clock.nanos();
      latest = new Result<>(value, end + 2 * period + (end - start));
    } catch (Throwable e) {
      latest = null;
      if (!closed) {
        failures.report("a polled call", e);
      }
    }
    alarm.setFor(clock.nanos() + period);
    redraw.run();
  }
}
