package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import io.lcdkit.port.EncoderListener;
import io.lcdkit.port.Key;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** Notes what each key was aimed at, and passes it on when its turn has come. */
public final class KeyQueue implements EncoderListener {
  private static final int MOST_WAITING = 1024;

  private final DrawingLoop loop;
  private final Display lcd;
  private final KeyRule rule;
  private final KeyPace pace = new KeyPace();
  private final AtomicInteger waiting = new AtomicInteger();

  KeyQueue(DrawingLoop loop, Display lcd, KeyRule rule) {
    this.loop = loop;
    this.lcd = lcd;
    this.rule = rule;
  }

  @Override
  public void accept(Key key) {
    add(key, UnaryOperator.identity(), rule.ofButton());
  }

  @Override
  public void turned(Key key) {
    add(key, loop.navigator::turned, rule.ofButton());
  }

  public void pressByProgram(Key key) {
    add(key, UnaryOperator.identity(), rule.ofProgram());
  }

  boolean isEmpty() {
    return waiting.get() == 0;
  }

  private void add(Key key, UnaryOperator<Key> meaning, KeyRule.Aim aim) {
    long pressedAt = loop.now();
    long pacedAt = lcd.clock().keyNanos();
    if (waiting.get() < MOST_WAITING) {
      waiting.incrementAndGet();
      loop.post(
          "a key's action",
          () -> {
            waiting.decrementAndGet();
            boolean onlyWakes = loop.wakeByKey();
            Alerts.Alert alert = loop.alerts.first();
            if (alert != null && aim.reaches(alert.scene)) {
              alert.press(key, pressedAt);
            } else if (alert == null && !onlyWakes) {
              loop.navigator.press(
                  meaning.apply(key), pace.repeats(key, pacedAt), aim, !lcd.isOn());
            }
          });
    }
  }
}
