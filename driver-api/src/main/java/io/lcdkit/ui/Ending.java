package io.lcdkit.ui;

import io.lcdkit.Display;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.ModuleState;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The end of a {@link Ui}: by its close, or with the program's. */
final class Ending {
  /** How long the program's end is held up, for a last screen and for the display's own close. */
  private static final Duration PATIENCE = Duration.ofSeconds(7);

  private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

  private final Display lcd;
  private final Runnable close;
  private final Thread hook = new Thread(this::atExit, "lcdkit-exit");
  private final AtomicBoolean hooked = new AtomicBoolean();
  private final AtomicBoolean begun = new AtomicBoolean();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean awaited;

  Ending(Display lcd, Runnable close) {
    this.lcd = lcd;
    this.close = close;
  }

  void closeAtExit() {
    if (!begun.get() && !hooked.getAndSet(true)) {
      changeHooks(Runtime.getRuntime()::addShutdownHook);
    }
  }

  /** Returns true for the first caller alone. */
  boolean begin() {
    return !begun.getAndSet(true);
  }

  boolean hasBegun() {
    return begun.get();
  }

  void finish() {
    finished.countDown();
    changeHooks(Runtime.getRuntime()::removeShutdownHook);
  }

  void await() {
    awaited = true;
    closeAtExit();
    await(finished, ChronoUnit.FOREVER.getDuration());
  }

  /**
   * The work gets a thread of its own, since a view may wait for a lock that the exiting thread
   * holds.
   */
  private void atExit() {
    CountDownLatch done = new CountDownLatch(1);
    Thread worker =
        new Thread(
            () -> {
              try {
                close.run();
                await(finished, PATIENCE);
                letTheDisplayFinish();
              } finally {
                done.countDown();
              }
            });
    worker.setDaemon(true);
    worker.start();
    await(done, PATIENCE);
  }

  /** A thread that was waiting goes on to close the display, which saves a kept picture. */
  private void letTheDisplayFinish() {
    try {
      lcd.flush();
    } catch (DeviceException | IllegalStateException e) {
      // The module is away, or the display has been closed and has sent what it could.
    }
    if (awaited) {
      CountDownLatch closed = new CountDownLatch(1);
      lcd.onStateChange(
          state -> {
            if (state == ModuleState.CLOSED) {
              closed.countDown();
            }
          });
      await(closed, CLOSING_TIME);
    }
  }

  private void changeHooks(Consumer<Thread> change) {
    try {
      change.accept(hook);
    } catch (IllegalStateException exiting) {
      // The program is ending already.
    }
  }

  private static void await(CountDownLatch latch, Duration patience) {
    try {
      latch.await(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
