package io.lcdkit.ui;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Display;
import io.lcdkit.engine.compose.Level;
import io.lcdkit.keys.Legend;
import io.lcdkit.port.Key;
import io.lcdkit.ui.dialogs.Confirmation;
import io.lcdkit.ui.loop.DrawingLoop;
import io.lcdkit.ui.loop.Idling;
import io.lcdkit.ui.loop.Navigator;
import io.lcdkit.ui.loop.UiShutdown;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws a display's whole screen from the application's state, and passes it keys.
 *
 * <pre>{@code
 * try (Display lcd = Displays.open(spec); Ui ui = Ui.on(lcd, Theme.fitted())) {
 *   ui.show(rows(scrolling(track::title), bar(track::progress)));
 *   ui.onKey(Key.SELECT, () -> ui.push(settings));
 *   ui.await();
 * }
 * }</pre>
 *
 * <p>Any thread may call. One daemon thread runs the views and the keys' actions, at least four
 * times a second, and your own locks cannot deadlock with it. On a mock there is no thread, and
 * {@code advance} does the same.
 *
 * <p>A key belongs to the screen that was showing when it was pressed. It never answers a question
 * or an alert that came later, and never reaches what lay under one.
 */
public final class Ui implements AutoCloseable {

  private final Display lcd;
  private final DrawingLoop loop;
  private final Navigator navigator;
  private final UiShutdown shutdown;
  private final Runnable closeTask = this::close;
  private volatile @Nullable View lastScreen;

  private Ui(Display lcd, Theme theme) {
    this.lcd = lcd;
    Theme suited = theme.on(lcd);
    this.loop = new DrawingLoop(lcd, suited, context -> Area.painter(context, suited), closeTask);
    this.navigator = loop.navigator;
    this.shutdown = new UiShutdown(lcd, closeTask);
  }

  /**
   * Starts on a display with {@link Theme#cells}, in which graphic glass looks like a character
   * module.
   *
   * @throws io.lcdkit.port.DeviceException if the pins of the spec's keys cannot be had
   */
  public static Ui on(Display lcd) {
    return on(lcd, Theme.cells());
  }

  /**
   * Starts on a display, whose keys it takes. The screen stays as it is until a view is shown.
   *
   * @throws io.lcdkit.port.DeviceException if the pins of the spec's keys cannot be had
   * @since 0.3.0
   */
  public static Ui on(Display lcd, Theme theme) {
    Ui ui = new Ui(lcd, theme);
    try {
      lcd.onKey(ui.loop.keys);
      lcd.onClose(ui.closeTask);
    } catch (RuntimeException e) {
      ui.close();
      throw e;
    }
    return ui;
  }

  /** Makes a view the home screen, and drops any that were pushed. */
  public void show(View view) {
    requireNonNull(view, "view");
    loop.request(() -> navigator.show(view));
  }

  /**
   * Shows a view over the others, up to 64 deep, and wakes the light. It gets the keys, and a BACK
   * or SELECT that it does not use leaves it.
   */
  public void push(View view) {
    requireNonNull(view, "view");
    loop.request(
        () -> {
          navigator.push(view);
          loop.wake();
        });
  }

  /** Leaves the view last pushed. The home screen stays. */
  public void pop() {
    loop.request(navigator::pop);
  }

  /**
   * Takes away a view that was given to {@link #push} or {@link #alert}, or a question or a prompt,
   * wherever it now is. A question then gets no answer. The home screen stays.
   *
   * @since 0.3.0
   */
  public void remove(View view) {
    loop.alerts.remove(requireNonNull(view, "view"));
    if (view instanceof Confirmation question) {
      question.withdraw();
    }
    loop.request(() -> navigator.remove(view));
  }

  /**
   * Asks a question, with the answers No and Yes. It starts on No, and BACK means No too. The
   * question has gone by the time that {@code onYes} runs. Questions show in turn, and only an
   * alert covers one.
   *
   * @since 0.3.0
   */
  public void confirm(CharSequence question, Runnable onYes) {
    confirm(question, onYes, () -> {});
  }

  /**
   * Asks such a question, with something to do for No too. That also runs if {@link #show}, {@link
   * #pop} or {@link #homeAfter} takes the question away.
   *
   * @return the question, which {@link #remove} withdraws
   * @since 0.4.0
   */
  public View confirm(CharSequence question, Runnable onYes, Runnable onNo) {
    requireNonNull(onYes, "onYes");
    requireNonNull(onNo, "onNo");
    View dialog =
        new Confirmation(
            question,
            (asked, ending) -> {
              if (ending == Confirmation.Ending.UNANSWERED) {
                post(onNo);
              } else {
                navigator.remove(asked);
                (ending == Confirmation.Ending.YES ? onYes : onNo).run();
              }
            });
    loop.request(
        () -> {
          navigator.ask(dialog);
          loop.wake();
        });
    return dialog;
  }

  /**
   * Pushes a {@link Views#prompt}: one item's editor, open at once and on the whole screen.
   *
   * @return its view, which {@link #remove} withdraws
   * @since 0.4.0
   */
  public View prompt(MenuItem item) {
    View prompt = Views.prompt(item);
    push(prompt);
    return prompt;
  }

  /**
   * Makes a slow or failing call again and again on a thread of its own, until {@link #close}. Each
   * call starts a period after the last has ended. What it throws is logged once.
   *
   * @param meanwhile stands in for the value before the first result, after a failure, and once a
   *     result is a whole period overdue
   * @return the latest value, without waiting
   * @since 0.4.0
   */
  public <T> Supplier<T> poll(Duration period, Callable<? extends T> call, T meanwhile) {
    return loop.poll(
        Views.checked("a poll's period", period).toNanos(),
        requireNonNull(call, "call"),
        meanwhile);
  }

  /**
   * Shows an alert, with nothing to do when it is acknowledged.
   *
   * @since 0.3.0
   */
  public void alert(View view) {
    alert(view, () -> {});
  }

  /**
   * Shows a view above all others, lit, until SELECT acknowledges it or {@link #remove} withdraws
   * it. It takes every key, and ignores a SELECT in its first half second on the glass. Alerts show
   * in turn, and a view that is waiting already is not added again.
   *
   * @throws IllegalStateException if 32 are waiting
   * @since 0.3.0
   */
  public void alert(View view, Runnable onAcknowledge) {
    loop.alerts.add(requireNonNull(view, "view"), requireNonNull(onAcknowledge, "onAcknowledge"));
    loop.redraw();
  }

  /**
   * Shows a view over everything but an alert or a question for a time, in place of any other
   * overlay, and wakes the light. Keys pass through it.
   */
  public void overlay(View view, Duration time) {
    loop.overlay(requireNonNull(view, "view"), Views.checked("an overlay's time", time).toNanos());
  }

  /** Ends the overlay before its time. */
  public void dismiss() {
    loop.overlay(Views.space(), 0);
  }

  /** Sets what a key does on the home screen, in place of whatever its view would do. */
  public void onKey(Key key, Runnable action) {
    requireNonNull(key, "key");
    requireNonNull(action, "action");
    loop.request(() -> navigator.onKey(key, action));
  }

  /**
   * Runs a task on the thread that runs the views, after the keys and calls that wait already. What
   * it throws is logged. After {@link #close} it is dropped.
   *
   * @since 0.4.0
   */
  public void post(Runnable task) {
    loop.post("a posted task", requireNonNull(task, "task"));
  }

  /**
   * Presses a key, as a button would. It also reaches a screen or a question that the program has
   * just asked for, and that has not been drawn yet. Keys beyond 1024 that wait are dropped.
   */
  public void press(Key key) {
    requireNonNull(key, "key");
    loop.keys.pressByProgram(key);
  }

  /**
   * Types some characters, as {@link #press} presses a key.
   *
   * @throws IllegalArgumentException for a control character; then none is typed
   * @since 0.4.0
   */
  public void type(CharSequence text) {
    for (int character : Legend.typeable(text)) {
      loop.keys.typeByProgram(character);
    }
  }

  /**
   * Undoes {@link #onKey} for a key.
   *
   * @since 0.4.0
   */
  public void cancelOnKey(Key key) {
    requireNonNull(key, "key");
    loop.request(() -> navigator.cancelOnKey(key));
  }

  /**
   * Undoes {@link #homeAfter}.
   *
   * @since 0.4.0
   */
  public void cancelHomeAfter() {
    loop.request(() -> loop.idling.cancelHome());
  }

  /**
   * Undoes {@link #showAfter}, and ends its view if that is showing.
   *
   * @since 0.4.0
   */
  public void cancelShowAfter() {
    loop.request(() -> loop.idling.showAfter(Idling.NEVER, Views.space(), loop.now()));
  }

  /**
   * Undoes {@link #dimAfter}, and restores the light if it is dimmed.
   *
   * @since 0.4.0
   */
  public void cancelDimAfter() {
    loop.request(
        () -> {
          loop.dimmer.dimAfter(Idling.NEVER, 0, loop.now());
          loop.dimmer.wake(loop.now());
        });
  }

  /**
   * Returns to the home screen after a time with no key or push. An edit in progress is cancelled,
   * and an unanswered question counts as No.
   *
   * @since 0.3.0
   */
  public void homeAfter(Duration idle) {
    long patience = Views.checked("the idle time", idle).toNanos();
    loop.request(() -> loop.idling.homeAfter(patience, loop.now()));
  }

  /**
   * Shows a view, such as a clock, after a time with no key or push. The key that ends it does
   * nothing else.
   *
   * @since 0.3.0
   */
  public void showAfter(Duration idle, View view) {
    requireNonNull(view, "view");
    long patience = Views.checked("the idle time", idle).toNanos();
    loop.request(() -> loop.idling.showAfter(patience, view, loop.now()));
  }

  /**
   * Switches the backlight off, or on an OLED the glass, after a time with no key or overlay. The
   * key that wakes it does nothing else.
   */
  public void dimAfter(Duration idle) {
    dimAfter(idle, 0);
  }

  /**
   * Does the same, down to a level from 0 to 1, which on an OLED is its contrast. A module whose
   * light the host cannot set gets a warning.
   */
  public void dimAfter(Duration idle, double level) {
    long patience = Views.checked("the idle time", idle).toNanos();
    double dimLevel = Level.of("backlight", level).value();
    if (!loop.dimmer.canDim()) {
      System.getLogger("io.lcdkit")
          .log(
              System.Logger.Level.WARNING,
              "dimAfter does nothing: the host does not control this module's backlight");
    }
    loop.request(() -> loop.dimmer.dimAfter(patience, dimLevel, loop.now()));
  }

  /**
   * Sets the screen to leave when this or the display is closed, or the program is ended by SIGTERM
   * or Ctrl-C.
   */
  public void lastScreen(View view) {
    lastScreen = requireNonNull(view, "view");
    shutdown.closeAtExit();
  }

  /**
   * Asks for the screen to be drawn now, for a change that should not wait a quarter of a second.
   */
  public void redraw() {
    loop.redraw();
  }

  /**
   * Waits until this or the display is closed, the program is ending, or the thread is interrupted,
   * which then stays set.
   */
  public void await() {
    // A drawing notices a display that is closed already.
    redraw();
    shutdown.await();
  }

  /**
   * Stops drawing, lets every view {@link View#leave}, and shows the last screen, which it draws on
   * the caller's thread. It waits at most 0.1 s for a view or an action that is at work. The
   * display stays open, and a dimmed light is restored. A second close waits for the first.
   */
  @Override
  public void close() {
    if (!shutdown.begin()) {
      return;
    }
    try {
      loop.stop(lastScreen);
    } finally {
      lcd.removeListener(loop.keys);
      lcd.removeListener(closeTask);
      shutdown.finish();
    }
  }
}
