package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import io.lcdkit.engine.CloseOnce;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.ModuleState;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The end of a {@link Ui}: by its close, or with the program's. */
public final class UiShutdown {

  private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

  private final Display lcd;
  private final Runnable close;
  private final Thread hook = new Thread(this::atExit, "lcdkit-exit");
  private final AtomicBoolean hooked = new AtomicBoolean();
  private final CloseOnce once = new CloseOnce();
  private volatile boolean awaited;

  public UiShutdown(Display lcd, Runnable close) {
    this.lcd = lcd;
    this.close = close;
  }

  public void closeAtExit() {
    if (!once.hasBegun() && !hooked.getAndSet(true)) {
      changeHooks(Runtime.getRuntime()::addShutdownHook);
    }
  }

  /** Returns true for the first caller alone. Another thread waits for that one to finish. */
  public boolean begin() {
    return once.begin();
  }

  public void finish() {
    once.finish();
    changeHooks(Runtime.getRuntime()::removeShutdownHook);
  }

  public void await() {
    awaited = true;
    closeAtExit();
    once.await();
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

                letTheDisplayFinish();
              } finally {
                done.countDown();
              }
            });
    worker.setDaemon(true);
    worker.start();
    CloseOnce.await(done, CloseOnce.PATIENCE);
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
      CloseOnce.await(closed, CLOSING_TIME);
    }
  }

  private void changeHooks(Consumer<Thread> change) {
    try {
      change.accept(hook);
    } catch (IllegalStateException exiting) {
      // The program is ending already.
    }
  }
}
