package io.lcdkit.engine;

import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes a display's keys on. Their source is opened for the first listener, and not before. */
public final class KeyListeners {
  private final Function<Consumer<Key>, Keypad> source;
  private final List<Consumer<? super Key>> listeners = new CopyOnWriteArrayList<>();
  private @Nullable Keypad open;
  private boolean closed;

  KeyListeners(Function<Consumer<Key>, Keypad> source) {
    this.source = source;
  }

  public synchronized void add(Consumer<? super Key> listener) {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
    if (open == null) {
      open = source.apply(this::tell);
    }
    listeners.add(listener);
  }

  synchronized void close() {
    closed = true;
    listeners.clear();
    if (open != null) {
      open.close();
    }
  }

  private void tell(Key key) {
    for (Consumer<? super Key> listener : listeners) {
      try {
        listener.accept(key);
      } catch (RuntimeException e) {
        System.getLogger("io.lcdkit")
            .log(System.Logger.Level.WARNING, "a listener to the keys failed", e);
      }
    }
  }
}
