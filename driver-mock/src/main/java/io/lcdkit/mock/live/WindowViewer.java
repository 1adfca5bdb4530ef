package io.lcdkit.mock.live;

import static java.util.Objects.requireNonNull;

import io.lcdkit.keys.Legend;
import io.lcdkit.mock.screen.Screen;
import io.lcdkit.port.DeviceException;
import io.lcdkit.port.DeviceException.Reason;
import io.lcdkit.port.Key;
import io.lcdkit.port.Keypad;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Shows a module in a window. Closing that ends the program, as Ctrl-C would. */
final class WindowViewer implements Viewer {
  private final String model;
  private final AtomicReference<@Nullable Screen> unpainted = new AtomicReference<>();

  private final List<Consumer<Key>> listeners = new CopyOnWriteArrayList<>();

  /** Touched only on Swing's thread. */
  private @Nullable ModuleWindow window;

  WindowViewer(String model) {
    this.model = model;
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | LinkageError e) {
      throw new DeviceException(
          Reason.UNAVAILABLE,
          "the window port needs a desktop, and a Java that is not headless; use the port terminal instead",
          e);
    }
  }

  @Override
  public void show(Screen screen) {
    // Screens that come faster than they are painted replace one another.
    if (unpainted.getAndSet(screen) == null) {
      SwingUtilities.invokeLater(this::paint);
    }
  }

  @Override
  public Keypad openKeys(Consumer<Key> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(
        () -> {
          if (window != null) {
            window.dispose();
            window = null;
          }
        });
  }

  private void paint() {
    Screen screen = requireNonNull(unpainted.getAndSet(null));
    window =
        window == null
            ? new ModuleWindow(
                model,
                screen,
                key -> listeners.forEach(listener -> listener.accept(key)),
                character ->
                    listeners.forEach(listener -> Legend.giveTyped(listener, character, null)))
            : window;
    window.show(screen);
  }
}
