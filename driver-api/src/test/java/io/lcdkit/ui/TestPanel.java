package io.lcdkit.ui;

import static io.lcdkit.port.Key.DOWN;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.columns;
import static io.lcdkit.ui.Views.rows;

import io.lcdkit.Display;
import io.lcdkit.Displays;
import io.lcdkit.engine.FakeModule;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.keys.Legend;
import io.lcdkit.port.EncoderListener;
import io.lcdkit.port.Key;
import io.lcdkit.spi.Panel;
import io.lcdkit.text.Rom;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A Ui on a module that has no chip, with buttons and a clock that the test works. */
final class TestPanel {
  final FakeModule module = new FakeModule();
  final List<Throwable> failures = new ArrayList<>();

  /** What the application's code has noted, in order. */
  final List<String> events = new ArrayList<>();

  final Display lcd;
  final Ui ui;
  private EncoderListener buttons;

  TestPanel() {
    this(20, 4);
  }

  TestPanel(int columns, int rows) {
    this(
        Panel.ofText(Geometry.ofCells(columns, rows), Rom.A00, 8).with(Panel.Feature.BACKLIGHT),
        Theme.cells());
  }

  TestPanel(Panel glass, Theme theme) {
    Display real = Displays.open(module.controller(glass));
    lcd =
        (Display)
            Proxy.newProxyInstance(
                Display.class.getClassLoader(),
                new Class<?>[] {Display.class},
                (proxy, method, arguments) -> {
                  switch (method.getName()) {
                    case "report" -> failures.add((Throwable) arguments[1]);
                    case "onKey" -> buttons = (EncoderListener) arguments[0];
                    default -> {
                      try {
                        return method.invoke(real, arguments);
                      } catch (InvocationTargetException e) {
                        throw e.getCause();
                      }
                    }
                  }
                  return null;
                });
    ui = Ui.on(lcd, theme);
  }

  /** Presses buttons faster than the Ui can draw. */
  void type(Key... keys) {
    List.of(keys).forEach(buttons);
  }

  /** Presses buttons, and looks at the screen before and after each. */
  void press(Key... keys) {
    pass(200);
    for (Key key : keys) {
      type(key);
      pass(200);
    }
  }

  /** Presses the keys of a keypad with three columns, and looks at the screen after each. */
  void dial(String labels) {
    pass(200);
    for (int label : labels.codePoints().toArray()) {
      Legend.usual(4, 3).give(buttons, label);
      pass(200);
    }
  }

  void turnClockwise() {
    buttons.turned(UP);
    pass(200);
  }

  /** Holds a button, which then repeats. */
  void hold(Key key, int presses) {
    for (int i = 0; i < presses; i++) {
      type(key);
      pass(100);
    }
  }

  void pass(long millis) {
    module.time.advance(millis);
  }

  /** Lets time pass in which no alarm rings, as in a slow action or on a busy host. */
  void stall(long millis) {
    module.time.sleepUntil(module.time.nanos() + millis * 1_000_000);
  }

  /** Draws what is due, and returns the screen's text. */
  String screen() {
    pass(2);
    return module.text();
  }

  /** Returns the texts that show during some seconds. */
  Set<String> screensFor(int seconds) {
    module.texts.clear();
    String first = screen();
    pass(seconds * 1000L);
    Set<String> all = new LinkedHashSet<>(List.of(first));
    all.addAll(module.texts);
    return all;
  }

  Runnable notes(String event) {
    return () -> events.add(event);
  }

  MenuItem action(String label) {
    return Menu.action(label, notes(label));
  }

  /** Returns a view that shows its name, and notes its coming and going, and UP and DOWN. */
  View page(String name) {
    return new View() {
      @Override
      public void draw(Area area) {
        area.print(name);
      }

      @Override
      public boolean press(Key key) {
        return (key == UP || key == DOWN) && events.add(name + " " + key);
      }

      @Override
      public void enter(boolean canLeave) {
        events.add(name + (canLeave ? " enters" : " enters as home"));
      }

      @Override
      public void leave() {
        events.add(name + " leaves");
      }
    };
  }
}
