package io.lcdkit.ui.loop;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Display;
import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.ModuleState;
import io.lcdkit.ui.Refusal;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.dialogs.Notice;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of a {@link io.lcdkit.ui.Ui}'s thread: it takes the calls and the keys in turn, and then
 * draws.
 */
public final class DrawingLoop {
  private static final long POLL_NANOS = 250_000_000;
  private static final long BREATH_NANOS = 1_000_000;
  private static final long CLOSING_MILLIS = 100;

  private record Overlay(View view, long nanos) {}

  /** A screen on its way to the glass. It has no picture until there is something to show. */
  private record Drawing(
      @Nullable Picture picture, KeyRule.Aim aim, Alerts.@Nullable Alert alert) {}

  public final Alerts alerts = new Alerts();
  public final Navigator navigator;
  public final Idling idling;
  public final Dimmer dimmer;
  public final KeyQueue keys;

  private final Display lcd;
  private final Function<DrawingContext, Picture.Painter> painters;
  private final Picture.Painter painter;
  private final DrawingContext context;
  private final Clock clock;
  private final long origin;
  private final FailureLog failures;
  private final ViewTree tree;
  private final Scenery scenery;
  private final Output output;
  private final Alarm alarm;
  private final Runnable onDisplayClosed;
  private final List<Poll<?>> polls = new CopyOnWriteArrayList<>();
  private final KeyRule rule = new KeyRule();
  private final Queue<Runnable> requests = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable Overlay> overlay = new AtomicReference<>();

  /** Held by the thread that may call the views. Nobody waits for it but a close, and briefly. */
  private final ReentrantLock turn = new ReentrantLock();

  public DrawingLoop(
      Display lcd,
      Theme theme,
      Function<DrawingContext, Picture.Painter> painters,
      Runnable onDisplayClosed) {
    this.lcd = lcd;
    this.painters = painters;
    this.onDisplayClosed = onDisplayClosed;
    this.clock = lcd.clock();
    this.origin = clock.nanos();
    this.failures = new FailureLog(lcd);
    this.context = new DrawingContext(lcd, failures);
    this.painter = painters.apply(context);
    this.tree = context.tree;
    this.navigator = new Navigator(tree, rule, theme);
    this.idling = new Idling(navigator, tree, theme);
    this.scenery = new Scenery(navigator, idling, tree);
    this.dimmer = new Dimmer(lcd);
    this.keys = new KeyQueue(this, lcd, rule);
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
    long call = rule.nextCall();
    if (turn.isHeldByCurrentThread() && !tree.isStopped()) {
      navigator.change(call, change);
      redraw();
    } else {
      post("a call to the Ui", () -> navigator.change(call, change));
    }
  }

  /** Has a task run on the drawing thread, after all that waits already. */
  public void post(String what, Runnable task) {
    if (!tree.isStopped()) {
      requests.add(() -> failures.guard(what, () -> runOrRefuse(task)));
      redraw();
    }
  }

  public <T> Supplier<T> poll(long periodNanos, Callable<? extends T> call, T meanwhile) {
    Poll<T> poll = new Poll<>(clock, periodNanos, call, meanwhile, failures, this::redraw);
    polls.add(poll);
    if (tree.isStopped()) {
      poll.close();
    } else {
      poll.start();
    }
    return poll;
  }

  public void overlay(View view, long nanos) {
    overlay.set(new Overlay(view, nanos));
    redraw();
  }

  /** Lights the screen, and ends the idle view. */
  public void wake() {
    idling.noteUse(now());
    light();
  }

  /** Stops drawing, lets the views leave, and shows a last screen on the caller's thread. */
  public void stop(@Nullable View last) {
    tree.stop();
    alarm.close();
    polls.forEach(Poll::close);
    output.end();
    leaveAll(CLOSING_MILLIS);
    if (last != null && lcd.state() != ModuleState.CLOSED) {
      // The drawing thread may still be using the other context.
      DrawingContext own = new DrawingContext(lcd, failures);
      own.nanos = context.nanos;
      own.begin(now(), 0);
      output.showLast(painters.apply(own).paint(screen -> screen.show(last)));
    }
    if (lcd.state() != ModuleState.CLOSED) {
      light();
      failures.guard("the display", dimmer::release);
      output.repair();
    }
  }

  /** Wakes the screen, and returns whether that is all that the key may do. */
  boolean wakeByKey(boolean endsRefusal) {
    if (endsRefusal) {
      scenery.endNotice();
    }
    boolean slept = (idling.noteUse(now()) && lcd.isOn()) || dimmer.isAsleep();
    failures.guard("the display", () -> dimmer.wakeByKey(now()));
    return slept;
  }

  private void run() {
    if (lcd.state() == ModuleState.CLOSED) {
      onDisplayClosed.run();
      return;
    }
    // On a virtual clock, an action that lets time pass comes back here.
    if (turn.isHeldByCurrentThread()) {
      return;
    }
    long next = now() + POLL_NANOS;
    try {
      output.repair();
      Drawing drawing = takeTurn();
      if (drawing != null) {
        next = send(drawing);
      }
    } finally {
      // However slow the module, the application's other calls get a turn at it.
      alarm.setFor(origin + Math.max(requests.isEmpty() ? next : 0, now() + BREATH_NANOS));
    }
  }

  /** Runs all of the application's code that is due. Returns null once the Ui has been closed. */
  private @Nullable Drawing takeTurn() {
    if (!turn.tryLock()) {
      return null;
    }
    try {
      takeRequests();
      return tree.isStopped() ? null : draw();
    } finally {
      turn.unlock();
      if (tree.isStopped()) {
        leaveAll(0);
      }
    }
  }

  boolean showsRefusal() {
    return scenery.showsNotice();
  }

  private void runOrRefuse(Runnable task) {
    try {
      task.run();
    } catch (Refusal refusal) {
      String message = requireNonNull(refusal.getMessage());
      scenery.overlay(
          new Notice(message), now() + Notice.timeFor(message, lcd.columns()).toNanos());
    }
  }

  private void takeRequests() {
    for (int left = requests.size(); left > 0 && !tree.isStopped(); left--) {
      requests.remove().run();
    }
    Overlay asked = overlay.getAndSet(null);
    if (asked != null) {
      long end = now() + asked.nanos();
      scenery.overlay(asked.view(), end);
      dimmer.holdUntil(end);
      if (asked.nanos() > 0) {
        light();
      }
    }
  }

  private Drawing draw() {
    // A key that waits behind a slow action shows that somebody is there.
    long idleDue = keys.isEmpty() ? idling.update(now()) : 0;
    Alerts.Alert alert = alerts.first();
    long now = now();
    context.begin(now, now + POLL_NANOS);
    context.againAt(idleDue);
    View screen = scenery.compose(context, alert == null ? null : alert.view);
    KeyRule.Aim aim =
        alert == null
            ? rule.beginDrawing(navigator.scene(), navigator.isHome())
            : rule.beginDrawing(alert.scene, false);

    Picture picture = screen == null ? null : painter.paint(screen);
    if (context.replaced && alert == null && !navigator.isAsking()) {
      navigator.newScene();
      aim = rule.beginDrawing(navigator.scene(), navigator.isHome());
    }
    return new Drawing(picture, aim, alert);
  }

  /** Returns when to draw again. */
  private long send(Drawing drawing) {
    if (drawing.picture() != null) {
      output.show(drawing.picture());
    }
    if (!tree.isStopped()) {
      failures.guard("the display", () -> adjustLight(drawing));
    }
    boolean arrived = lcd.state() == ModuleState.CONNECTED;
    if (arrived) {
      rule.noteOnGlass(drawing.aim());
    }
    if (drawing.alert() != null) {
      drawing.alert().noteDrawn(arrived, now());
    }
    return context.next;
  }

  private void adjustLight(Drawing drawing) {
    if (drawing.alert() != null) {
      dimmer.force(now());
    } else {
      dimmer.release();
      context.againAt(keys.isEmpty() ? dimmer.tick(now()) : 0);
    }
  }

  /** If a view is at work for longer than this waits, the drawing thread does it afterwards. */
  private void leaveAll(long patienceMillis) {
    boolean interrupted = Thread.interrupted();
    try {
      if (turn.tryLock(patienceMillis, TimeUnit.MILLISECONDS)) {
        try {
          idling.noteUse(now());
          navigator.clear();
        } finally {
          turn.unlock();
        }
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void light() {
    failures.guard("the display", () -> dimmer.wake(now()));
  }
}
