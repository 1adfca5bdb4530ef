package io.lcdkit.engine;

import io.lcdkit.keys.KeyDecoder;
import io.lcdkit.keys.Legend;
import io.lcdkit.port.Clock;
import io.lcdkit.port.EncoderListener;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import io.lcdkit.port.TypingListener;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes a display's keys on. Their sources are opened for the first listener, and not before. */
public final class KeyListeners {
  private final List<Function<Consumer<Key>, Keypad>> sources = new ArrayList<>();
  private final List<Consumer<? super Key>> listeners = new CopyOnWriteArrayList<>();
  private final List<Keypad> open = new ArrayList<>();
  private final Clock clock;
  private boolean closed;

  KeyListeners(Clock clock) {
    this.clock = clock;
  }

  synchronized void addSource(Function<Consumer<Key>, Keypad> source) {
    sources.add(source);
  }

  public synchronized void add(Consumer<? super Key> listener) {
    if (closed) {
      throw new IllegalStateException("the display is closed");
    }
    while (open.size() < sources.size()) {
      open.add(sources.get(open.size()).apply(new Everyone()));
    }
    listeners.add(listener);
  }

  void remove(Object listener) {
    listeners.removeIf(listener::equals);
  }

  synchronized void close() {
    closed = true;
    listeners.clear();
    for (Keypad keypad : open) {
      keypad.close();
    }
  }

  /** What each source reports to. */
  private final class Everyone implements EncoderListener, TypingListener {
    @Override
    public void typed(int character) {
      pass(character, null);
    }

    @Override
    public void typed(int character, Key otherwise) {
      pass(character, otherwise);
    }

    private void pass(int character, @Nullable Key otherwise) {
      for (Consumer<? super Key> listener : listeners) {
        clock.guard(
            "a listener to the keys", () -> Legend.giveTyped(listener, character, otherwise));
      }
    }

    @Override
    public void accept(Key key) {
      for (Consumer<? super Key> listener : listeners) {
        clock.guard("a listener to the keys", () -> listener.accept(key));
      }
    }

    @Override
    public void turned(Key key) {
      for (Consumer<? super Key> listener : listeners) {
        clock.guard("a listener to the keys", () -> KeyDecoder.giveClick(listener, key));
      }
    }
  }
}
