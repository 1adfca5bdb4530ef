package io.lcdkit.mock.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.keys.Legend;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The terminal's keys as they are typed, until it is closed or the program ends. */
final class Keyboard {
  private static final String TERMINAL = "/dev/tty";
  private static final Pattern STROKE = Pattern.compile("(?s)\033(\\[[0-?]*|O)[@-~]|.");

  /** All the listeners share one keyboard, since the terminal has one set of modes to restore. */
  private static final List<Consumer<Key>> LISTENERS = new CopyOnWriteArrayList<>();

  private static @Nullable Keyboard shared;

  private final String modes = Stty.run(TERMINAL, "-g");
  private final Thread restorer = new Thread(this::restore);
  private volatile boolean closed;

  private Keyboard() {
    if (!modes.isEmpty()) {
      Runtime.getRuntime().addShutdownHook(restorer);
      // A read gives up after a tenth of a second, so that the thread can notice the close.
      Stty.run(TERMINAL, "-icanon", "-echo", "min", "0", "time", "1");
      Thread reader = new Thread(this::read, "lcdkit-keys");
      reader.setDaemon(true);
      reader.start();
    }
  }

  static synchronized Keypad open(Consumer<Key> listener) {
    LISTENERS.add(listener);
    shared = shared == null ? new Keyboard() : shared;
    return () -> leave(listener);
  }

  private static synchronized void leave(Consumer<Key> listener) {
    if (LISTENERS.remove(listener) && LISTENERS.isEmpty() && shared != null) {
      shared.close();
      shared = null;
    }
  }

  /** Gives a listener the keys and the characters in what a terminal has sent. */
  static void decode(String typed, Consumer<Key> listener) {
    for (Matcher stroke = STROKE.matcher(typed); stroke.find(); ) {
      Key key = key(stroke.group());
      int first = stroke.group().codePointAt(0);
      if (key != null) {
        listener.accept(key);
      } else if (!Character.isISOControl(first) && first != '\uFFFD') {
        Legend.giveTyped(listener, first, null);
      }
    }
  }

  private void close() {
    restore();
    try {
      Runtime.getRuntime().removeShutdownHook(restorer);
    } catch (IllegalStateException exiting) {
      // The hook is running too, and finds nothing left to do.
    }
  }

  private synchronized void restore() {
    if (!closed && !modes.isEmpty()) {
      closed = true;
      Stty.run(TERMINAL, modes);
    }
  }

  private void read() {
    byte[] typed = new byte[256];
    try (InputStream in = new FileInputStream(TERMINAL)) {
      while (!closed) {
        int count = in.read(typed);
        String strokes = new String(typed, 0, Math.max(0, count), UTF_8);
        LISTENERS.forEach(listener -> decode(strokes, listener));
        // A terminal that has hung up returns at once.
        LockSupport.parkNanos(count < 0 ? 5_000_000 : 0);
      }
    } catch (IOException e) {
      System.getLogger("io.lcdkit")
          .log(System.Logger.Level.WARNING, "cannot read the keyboard: " + e);
    }
  }

  private static @Nullable Key key(String stroke) {
    return switch (stroke.replace("\033O", "\033[")) {
      case "\033[A" -> Key.UP;
      case "\033[B" -> Key.DOWN;
      case "\033[C", "\n", "\r", " " -> Key.SELECT;
      case "\033[D", "\033", "\b", "\177" -> Key.BACK;
      default -> null;
    };
  }
}
