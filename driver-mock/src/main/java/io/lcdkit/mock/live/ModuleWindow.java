package io.lcdkit.mock.live;

import io.lcdkit.mock.screen.Screen;
import io.lcdkit.port.Key;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;

/** A window with the picture of a module, scaled to fit. It lives on Swing's thread. */
final class ModuleWindow {
  private static final Map<String, Key> STROKES =
      Map.of(
          "UP",
          Key.UP,
          "DOWN",
          Key.DOWN,
          "RIGHT",
          Key.SELECT,
          "ENTER",
          Key.SELECT,
          "SPACE",
          Key.SELECT,
          "LEFT",
          Key.BACK,
          "ESCAPE",
          Key.BACK,
          "BACK_SPACE",
          Key.BACK);

  private final String model;
  private final JFrame frame;
  private final Set<String> held = new HashSet<>();
  private BufferedImage picture;

  ModuleWindow(String model, Screen first, Consumer<Key> keys, IntConsumer typed) {
    this.model = model;
    this.frame = new JFrame(model + " (Ctrl+S saves a picture)");
    this.picture = first.toImage();
    JComponent glass =
        new JComponent() {
          @Override
          protected void paintComponent(Graphics pen) {
            paintScaled((Graphics2D) pen, getWidth(), getHeight());
          }
        };
    glass.setPreferredSize(new Dimension(picture.getWidth(), picture.getHeight()));
    bind(glass, "control S", this::save);
    STROKES.forEach(
        (name, key) -> {
          boolean repeats = key == Key.UP || key == Key.DOWN;
          bind(
              glass,
              name,
              () -> {
                if (held.add(name) || repeats) {
                  keys.accept(key);
                }
              });
          bind(glass, "released " + name, () -> held.remove(name));
        });
    frame.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyTyped(KeyEvent event) {
            // The space bar is SELECT.
            if (event.getKeyChar() != ' ' && !Character.isISOControl(event.getKeyChar())) {
              typed.accept(event.getKeyChar());
            }
          }
        });
    frame.setContentPane(glass);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowDeactivated(WindowEvent event) {
            // A key that is let go elsewhere sends no release.
            held.clear();
          }

          @Override
          public void windowClosing(WindowEvent event) {
            // On a thread of its own, since shutdown hooks may still draw.
            new Thread(() -> System.exit(0)).start();
          }
        });
    frame.setLocationByPlatform(true);
    frame.pack();
    frame.setVisible(true);
  }

  void show(Screen screen) {
    picture = screen.toImage();
    frame.repaint();
  }

  void dispose() {
    frame.dispose();
  }

  private void paintScaled(Graphics2D pen, int width, int height) {
    double scale =
        Math.min((double) width / picture.getWidth(), (double) height / picture.getHeight());
    int across = (int) (picture.getWidth() * scale);
    int down = (int) (picture.getHeight() * scale);
    pen.setColor(Color.DARK_GRAY);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        scale == Math.rint(scale)
            ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
            : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(picture, (width - across) / 2, (height - down) / 2, across, down, null);
  }

  /** Saves the picture in the working folder, under the first name that is free. */
  private void save() {
    Path file =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> Path.of(model + "-" + n + ".png").toAbsolutePath())
            .filter(name -> !Files.exists(name))
            .findFirst()
            .orElseThrow();
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      ImageIO.write(picture, "png", out);
      frame.setTitle(model + " (saved " + file + ")");
    } catch (IOException e) {
      frame.setTitle(model + " (cannot save: " + e + ")");
    }
  }

  private static void bind(JComponent glass, String stroke, Runnable action) {
    glass.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(stroke), JComponent.WHEN_IN_FOCUSED_WINDOW);
  }
}
