package io.lcdkit.engine;

import io.lcdkit.engine.compose.Composer;
import io.lcdkit.engine.compose.Picture;
import io.lcdkit.engine.plan.Plan;
import io.lcdkit.engine.plan.Planner;
import io.lcdkit.engine.send.DirectSender;
import io.lcdkit.engine.send.Sender;
import io.lcdkit.graphics.Rotation;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes each call through the three stages, one thread at a time. */
public final class Engine {
  private final ReentrantLock lock = new ReentrantLock();
  private final Composer composer;
  private final Planner planner;
  private final Sender sender;
  private final Clock clock;
  private final Timers timers;
  private final Blinker blinker;
  private final Function<Picture, Plan> planNext = this::planFor;
  private Plan plan;
  private boolean closed;

  private Engine(Planner planner, Sender sender, Clock clock) {
    this.planner = planner;
    this.sender = sender;
    this.clock = clock;
    this.composer = new Composer(planner.blankPicture());
    this.timers = new Timers(clock, lock);
    this.blinker = new Blinker(timers, () -> edit(() -> {}));
    this.plan = planner.plan(composer.committed(), planner.blankPlan(), false);
  }

  /** Starts the chip and shows a blank screen. A zero period means no periodic refresh. */
  public static Engine open(
      Controller controller, Rotation rotation, Duration refresh, Runnable closePort) {
    Engine engine =
        new Engine(
            new Planner(controller.panel(), rotation),
            new DirectSender(controller, closePort),
            controller.clock());
    engine.restart(Start.OPEN);
    if (!refresh.isZero()) {
      engine.repeat(refresh, () -> engine.restart(Start.PERIODIC));
    }
    return engine;
  }

  public Planner planner() {
    return planner;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns the picture that a change given to {@link #edit} works on. */
  public Picture draft() {
    return composer.draft();
  }

  /** Applies a change to the draft. Only the outermost edit commits and sends. */
  public void edit(Runnable change) {
    lock.lock();
    try {
      requireOpen();
      if (composer.isInTransaction()) {
        change.run();
      } else {
        plan = composer.transact(change, planNext);
        requireOpen();
        blinker.setNeeded(planner.needsBlinking(composer.committed()));
        sender.send(plan);
      }
    } finally {
      lock.unlock();
    }
  }

  /** Applies several changes, all or none, even inside another frame. */
  public void frame(Runnable changes) {
    boolean inner = lock.isHeldByCurrentThread() && composer.isInTransaction();
    edit(inner ? () -> composer.nest(changes) : changes);
  }

  public <T> T read(Function<Picture, T> value) {
    return locked(() -> value.apply(composer.draft()));
  }

  /** Runs a task under the lock, until the result or the engine is closed. */
  public Ticker repeat(Duration period, Runnable task) {
    return locked(
        () -> {
          requireOpen();
          return timers.every(period, task);
        });
  }

  public void restart(Start reason) {
    lock.lock();
    try {
      requireOpen();
      sender.resend(plan, reason);
    } finally {
      lock.unlock();
    }
  }

  public void close() {
    lock.lock();
    try {
      if (!closed) {
        closed = true;
        blinker.setNeeded(false);
        timers.closeAll();
        sender.close(planFor(composer.committed()));
      }
    } finally {
      lock.unlock();
    }
  }

  private Plan planFor(Picture picture) {
    return planner.plan(picture, plan, blinker.isDark());
  }

  private <T> T locked(Supplier<T> value) {
    lock.lock();
    try {
      return value.get();
    } finally {
      lock.unlock();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
  }
}
