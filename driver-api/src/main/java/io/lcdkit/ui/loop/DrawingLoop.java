package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.Key;
import io.lcdkit.port.ModuleState;
import io.lcdkit.ui.View;
import io.lcdkit.ui.dialogs.AlertView;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The work of a {@link Ui}'s thread: it takes the calls and the keys in turn, and then draws. */
public final class DrawingLoop {
  private static final long POLL_NANOS = 250_000_000;
  private static final long BREATH_NANOS = 1_000_000;
  private static final int MOST_WAITING = 1024;

  private record Overlay(View view, long nanos) {}

  public final Alerts alerts = new Alerts();
  public final Navigator navigator;
  public final Dimmer dimmer;

  private final Display lcd;
  private final Picture.Painter painter;
  private final Clock clock;
  private final long origin;
  private final FailureLog failures;
  private final ViewTree tree;
  private final Output output;
  private final Alarm alarm;
  private final Runnable onDisplayClosed;
  private final KeyPace pace = new KeyPace();
  private final Queue<Runnable> requests = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Overlay> overlay = new AtomicReference<>();
  private volatile long lastPass;
  private volatile @Nullable Thread drawing;
  private volatile boolean stopped;

  public DrawingLoop(Display lcd, Picture.Painter painter, Runnable onDisplayClosed) {
    this.lcd = lcd;
    this.painter = painter;
    this.onDisplayClosed = onDisplayClosed;
    this.clock = lcd.clock();
    this.origin = clock.nanos();
    this.failures = new FailureLog(lcd);
    this.tree = new ViewTree(failures);
    this.navigator = new Navigator(tree);
    this.dimmer = new Dimmer(lcd);
    this.output = new Output(lcd, failures);
    this.alarm = clock.alarm(this::run);
  }

  public long now() {
    return clock.nanos() - origin;
  }

  public void redraw() {
    alarm.setFor(clock.nanos());
  }

  /**
   * Has a change made on the drawing thread. One from a key's action takes effect before the next
   * key does.
   */
  public void request(Runnable change) {
    if (Thread.currentThread().equals(drawing)) {
      change.run();
      redraw();
    } else {
      enqueue(change);
    }
  }

  public void overlay(View view, long nanos) {
    overlay.set(new Overlay(view, nanos));
    redraw();
  }

  /** Queues a key, which the navigator may translate once its turn has come. */
  public void press(Key key, UnaryOperator<Key> meaning) {
    long pressedAt = now();
    if (requests.size() < MOST_WAITING) {
      enqueue(
          () -> {
            boolean onlyWakes = navigator.noteUse(now()) || dimmer.isAsleep();
            failures.guard("the display", () -> dimmer.wakeByKey(now()));
            if (!alerts.press(key, pressedAt) && !onlyWakes) {
              navigator.press(meaning.apply(key), pace.repeats(key, pressedAt));
            }
          });
    }
  }

  /** Lights the screen, and ends the idle view. */
  public void wake() {
    navigator.noteUse(now());
    light();
  }

  /** Stops drawing, and shows a last screen on the caller's thread. */
  public void stop(@Nullable View last) {
    stopped = true;
    alarm.close();
    output.end();
    if (last != null && lcd.state() != ModuleState.CLOSED) {
      // The drawing thread may still be using the other tree.
      output.showLast(
          painter.paint(screen -> screen.show(last), newDrawing(new ViewTree(failures))));
    }
    if (lcd.state() != ModuleState.CLOSED) {
      light();
      failures.guard("the display", dimmer::release);
      output.repair();
    }
  }

  private void enqueue(Runnable change) {
    if (!stopped) {
      requests.add(change);
      redraw();
    }
  }

  private void run() {
    if (lcd.state() == ModuleState.CLOSED) {
      onDisplayClosed.run();
      return;
    }
    drawing = Thread.currentThread();
    long next = now() + POLL_NANOS;
    try {
      output.repair();
      takeRequests();
      if (!stopped) {
        next = draw();
      }
    } finally {
      drawing = null;
      // However slow the module, the application's other calls get a turn at it.
      alarm.setFor(origin + Math.max(next, now() + BREATH_NANOS));
    }
  }

  private void takeRequests() {
    for (int left = requests.size(); left > 0 && !stopped; left--) {
      failures.guard("a key's action", requests.remove());
    }
    Overlay asked = overlay.getAndSet(null);
    if (asked != null) {
      long end = now() + asked.nanos();
      navigator.overlay(asked.view(), end);
      dimmer.holdUntil(end);
      if (asked.nanos() > 0) {
        light();
      }
    }
  }

  /** Returns when to draw again. */
  private long draw() {
    long idleDue = navigator.idle(now());
    List<Alerts.Alert> waiting = alerts.all();
    DrawingContext context = newDrawing(tree);
    context.againAt(idleDue);
    View screen =
        navigator.screen(
            context,
            waiting.isEmpty() ? null : new AlertView(waiting.get(0).view, waiting.size() - 1));
    if (screen != null) {
      output.show(painter.paint(screen, context));
    }
    if (!stopped) {
      failures.guard("the display", () -> adjustLight(context, !waiting.isEmpty()));
    }
    if (!waiting.isEmpty()) {
      alerts.noteDrawn(waiting.get(0), lcd.state() == ModuleState.CONNECTED, now());
    }
    pace.drawn(now());
    lastPass = context.nanos;
    return context.next;
  }

  private void adjustLight(DrawingContext context, boolean alerting) {
    if (alerting) {
      dimmer.force(now());
    } else {
      dimmer.release();
      context.againAt(dimmer.tick(now()));
    }
  }

  private void light() {
    failures.guard("the display", () -> dimmer.wake(now()));
  }

  private DrawingContext newDrawing(ViewTree views) {
    long now = now();
    return new DrawingContext(lastPass, now, now + POLL_NANOS, lcd, views, failures);
  }
}
