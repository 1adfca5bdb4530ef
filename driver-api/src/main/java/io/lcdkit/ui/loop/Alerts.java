package io.lcdkit.ui.loop;

import io.lcdkit.port.Key;
import io.lcdkit.ui.View;
import io.lcdkit.ui.dialogs.AlertView;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The alerts that wait to be acknowledged, of which the first shows. Any thread may call. */
public final class Alerts {
  private static final int MOST = 32;

  /** A key sooner than this after an alert has reached the glass was meant for something else. */
  private static final long READING_NANOS = 500_000_000;

  /** One alert. Each time that it is raised, it is a new one. */
  final class Alert {
    final KeyRule.Scene scene = new KeyRule.Scene();
    final AlertView view;
    private final Runnable acknowledge;
    private long readFrom = Long.MAX_VALUE;

    private Alert(View content, Runnable acknowledge) {
      this.view = new AlertView(content, () -> waiting.size() - 1);
      this.acknowledge = acknowledge;
    }

    /** Notes whether the drawing of this has reached the glass. */
    void noteDrawn(boolean arrived, long now) {
      readFrom = arrived ? Math.min(readFrom, now + READING_NANOS) : Long.MAX_VALUE;
    }

    void press(Key key, long pressedAt) {
      if (key != Key.SELECT) {
        view.press(key);
      } else if (pressedAt >= readFrom && waiting.remove(this)) {
        acknowledge.run();
      }
    }
  }

  private final Queue<Alert> waiting = new LinkedBlockingQueue<>(MOST);

  /** Adds an alert, unless its view is waiting already. */
  @SuppressWarnings("ReferenceEquality") // Equal views may be two alarms.
  public synchronized void add(View view, Runnable acknowledge) {
    if (waiting.stream().noneMatch(alert -> alert.view.content() == view)
        && !waiting.offer(new Alert(view, acknowledge))) {
      throw new IllegalStateException("at most " + MOST + " alerts can wait");
    }
  }

  @SuppressWarnings("ReferenceEquality")
  public void remove(View view) {
    waiting.removeIf(alert -> alert.view.content() == view);
  }

  @Nullable Alert first() {
    return waiting.peek();
  }
}
