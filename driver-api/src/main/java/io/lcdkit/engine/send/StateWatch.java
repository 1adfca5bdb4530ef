package io.lcdkit.engine.send;

import io.lcdkit.port.Alarm;
import io.lcdkit.port.Clock;
import io.lcdkit.port.ModuleState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A module's state. Listeners hear of it on a thread of their own, so that none can hold up a send.
 */
public final class StateWatch {
  /** Listeners that have fallen this far behind miss the oldest changes. */
  private static final int MOST_PENDING = 256;

  private record News(Consumer<? super ModuleState> listener, ModuleState state) {
    void tell() {
      listener.accept(state);
    }
  }

  private final Clock clock;
  private final List<Consumer<? super ModuleState>> listeners = new ArrayList<>();
  private final Deque<News> pending = new ArrayDeque<>();
  private volatile ModuleState state = ModuleState.CONNECTING;
  private @Nullable Alarm teller;

  public StateWatch(Clock clock) {
    this.clock = clock;
  }

  public ModuleState state() {
    return state;
  }

  /** Adds a listener, which hears the present state first. */
  public synchronized void listen(Consumer<? super ModuleState> listener) {
    listeners.add(listener);
    queue(listener);
  }

  public synchronized void remove(Object listener) {
    listeners.removeIf(listener::equals);
    pending.removeIf(news -> listener.equals(news.listener()));
  }

  /** Returns whether that is a change. Nothing follows {@code CLOSED}. */
  public boolean set(ModuleState next) {
    return next != state && change(next);
  }

  private synchronized boolean change(ModuleState next) {
    if (state == ModuleState.CLOSED) {
      return false;
    }
    state = next;
    for (Consumer<? super ModuleState> listener : listeners) {
      queue(listener);
    }
    return true;
  }

  private void queue(Consumer<? super ModuleState> listener) {
    if (pending.size() == MOST_PENDING) {
      pending.removeFirst();
    }
    pending.addLast(new News(listener, state));
    if (teller == null) {
      teller = clock.alarm(this::tell);
    }
    teller.setFor(0);
  }

  private void tell() {
    for (News news = next(); news != null; news = next()) {
      clock.guard("a listener to the module's state", news::tell);
    }
  }

  private synchronized @Nullable News next() {
    if (pending.isEmpty() && state == ModuleState.CLOSED && teller != null) {
      teller.close();
      teller = null;
    }
    return pending.poll();
  }
}
