package io.lcdkit.ui.loop;

import io.lcdkit.port.Key;
import io.lcdkit.ui.View;
import java.util.ArrayList;
import java.util.List;

/** The alerts that wait to be acknowledged, of which the first shows. Any thread may call. */
public final class Alerts {
  static final int MOST = 32;

  /** A key sooner than this after an alert has reached the glass was meant for something else. */
  private static final long READING_NANOS = 500_000_000;

  /** One alert. Each time that it is raised, it is a new one. */
  static final class Alert {
    final View view;
    final Runnable acknowledge;
    private long seenFrom = Long.MAX_VALUE;

    private Alert(View view, Runnable acknowledge) {
      this.view = view;
      this.acknowledge = acknowledge;
    }
  }

  private final List<Alert> waiting = new ArrayList<>();

  /** Adds an alert, unless its view is waiting already. */
  @SuppressWarnings("ReferenceEquality") // Equal views may be two alarms.
  public synchronized void add(View view, Runnable acknowledge) {
    if (waiting.stream().noneMatch(alert -> alert.view == view)) {
      if (waiting.size() == MOST) {
        throw new IllegalStateException("at most " + MOST + " alerts can wait");
      }
      waiting.add(new Alert(view, acknowledge));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  public synchronized void remove(View view) {
    waiting.removeIf(alert -> alert.view == view);
  }

  synchronized List<Alert> all() {
    return List.copyOf(waiting);
  }

  /** Notes whether an alert, which has been drawn, is on the glass. */
  synchronized void noteDrawn(Alert alert, boolean arrived, long now) {
    alert.seenFrom = arrived ? Math.min(alert.seenFrom, now + READING_NANOS) : Long.MAX_VALUE;
  }

  /** Returns false if no alert is there to take a key. */
  boolean press(Key key, long pressedAt) {
    Alert first;
    synchronized (this) {
      if (waiting.isEmpty()) {
        return false;
      }
      first = waiting.get(0);
      if (key != Key.SELECT || pressedAt < first.seenFrom) {
        return true;
      }
      waiting.remove(0);
    }
    first.acknowledge.run();
    return true;
  }
}
