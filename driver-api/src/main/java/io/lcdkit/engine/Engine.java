package io.lcdkit.engine;

import io.lcdkit.engine.compose.Composer;
import io.lcdkit.engine.compose.RunningText;
import io.lcdkit.engine.compose.ScreenState;
import io.lcdkit.engine.keep.Kept;
import io.lcdkit.engine.plan.Plan;
import io.lcdkit.engine.plan.Planner;
import io.lcdkit.engine.send.Sender;
import io.lcdkit.engine.send.StateWatch;
import io.lcdkit.port.Clock;
import io.lcdkit.port.ModuleState;
import io.lcdkit.port.Ticker;
import io.lcdkit.spi.Controller.Start;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Style;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes each call through the three stages, one thread at a time. */
public final class Engine {
  private final ReentrantLock lock = new ReentrantLock();
  private final Composer composer;
  private final Planner planner;
  private final Sender sender;
  private final StateWatch state;
  private final Consumer<Kept> keeper;
  private final Clock clock;
  private final Timers timers;
  private final Blinker blinker;
  private final Function<ScreenState, Plan> planNext = this::planFor;
  private final Map<RunningText, Style> runningTexts = new LinkedHashMap<>();
  private final ScreenState withRunningTexts;
  private final KeyListeners keys;
  private final List<Runnable> closeTasks = new CopyOnWriteArrayList<>();
  private final CloseOnce closing = new CloseOnce();
  private Plan plan;
  private boolean closed;

  /** Creates an engine that starts from one picture, and at its close hands over the last. */
  Engine(
      Planner planner,
      Kept first,
      Consumer<Kept> keeper,
      Sender sender,
      StateWatch state,
      Clock clock) {
    this.keeper = keeper;
    this.state = state;
    this.planner = planner;
    this.sender = sender;
    this.clock = clock;
    this.keys = new KeyListeners(clock);
    this.composer = new Composer(first.picture());
    this.withRunningTexts = planner.blankPicture();
    if (planner.has(Panel.Feature.KEYS)) {
      keys.addSource(listener -> new ButtonPoller(sender, clock, listener, this::redraw));
    }
    this.timers = new Timers(clock, lock);
    this.blinker = new Blinker(timers, this::redraw);
    this.plan = planner.plan(composer.committed(), planner.blankPlan(first.slots()), false);
  }

  public StateWatch state() {
    return state;
  }

  public KeyListeners keys() {
    return keys;
  }

  public Planner planner() {
    return planner;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns the picture that a change given to {@link #edit} works on. */
  public ScreenState draft() {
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
        if (!closed) {
          blinker.setNeeded(planner.needsBlinking(composer.committed()));
          sender.send(plan);
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** Applies several changes, all or none, even inside another frame. */
  public void frame(Runnable changes) {
    // An inner frame needs its own way back, since its failure may be caught.
    boolean inner = lock.isHeldByCurrentThread() && composer.isInTransaction();
    edit(inner ? () -> draft().allOrNone(changes) : changes);
  }

  public <T> T read(Function<ScreenState, T> value) {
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

  /** Repeats a frame that draws a running text. */
  public Ticker repeat(Duration period, Runnable frame, RunningText text) {
    return locked(
        () -> {
          Style style = draft().style();
          Ticker ticker = repeat(period, () -> edit(() -> drawIn(style, frame)));
          runningTexts.put(text, style);
          return () -> {
            ticker.close();
            locked(() -> runningTexts.remove(text));
          };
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

  public void flush() {
    locked(
            () -> {
              requireOpen();
              return sender.flush(plan);
            })
        .run();
  }

  public void onClose(Runnable task) {
    closeTasks.add(task);
  }

  public void removeListener(Object listener) {
    keys.remove(listener);
    state.remove(listener);
    closeTasks.removeIf(listener::equals);
  }

  public void close() {
    boolean first = closing.begin();
    try {
      if (first) {
        // The tasks are the application's code, so they run without the lock.
        for (Runnable task : closeTasks) {
          clock.guard("a listener to the display's close", task);
        }
        closeTasks.clear();
      }
    } finally {
      closing.finish();
      shutDown();
    }
  }

  private void shutDown() {
    lock.lock();
    try {
      if (!closed) {
        closed = true;
        blinker.setNeeded(false);
        timers.closeAll();
        keys.close();
        runningTexts.clear();
        // Inside a frame, what it has drawn so far is the last picture.
        try {
          plan = composer.commit(planNext);
        } finally {
          release();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private void release() {
    try {
      sender.close(plan);
    } finally {
      try {
        keeper.accept(new Kept(composer.committed(), plan.slots(), sender.origins()));
      } finally {
        state.set(ModuleState.CLOSED);
      }
    }
  }

  private void redraw() {
    edit(() -> {});
  }

  private void drawIn(Style style, Runnable frame) {
    Style before = draft().style();
    draft().setStyle(style);
    frame.run();
    draft().setStyle(before);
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

  /** Plans a picture, with the running texts drawn over it and the cursor in its phase. */
  private Plan planFor(ScreenState picture) {
    return planner.plan(
        runningTexts.isEmpty() ? picture : addRunningTexts(picture), plan, blinker.isDark());
  }

  private ScreenState addRunningTexts(ScreenState picture) {
    withRunningTexts.copyFrom(picture);
    runningTexts.forEach(
        (text, style) -> {
          if (picture.hasRoomFor(text)) {
            withRunningTexts.put(text, style);
          }
        });
    return withRunningTexts;
  }
}
