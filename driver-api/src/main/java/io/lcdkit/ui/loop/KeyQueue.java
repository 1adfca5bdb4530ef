package io.lcdkit.ui.loop;

import io.lcdkit.Display;
import io.lcdkit.port.EncoderListener;
import io.lcdkit.port.Key;
import io.lcdkit.port.TypingListener;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes what each key or typed character was aimed at, and passes it on when its turn has come. */
public final class KeyQueue implements EncoderListener, TypingListener {
  private static final int MOST_WAITING = 1024;

  private final DrawingLoop loop;
  private final Display lcd;
  private final KeyRule rule;

  /** Whether a character has been refused. Those that follow it would land in the wrong place. */
  private boolean refusedTyping;

  private final KeyPace pace = new KeyPace();
  private final AtomicInteger waiting = new AtomicInteger();

  KeyQueue(DrawingLoop loop, Display lcd, KeyRule rule) {
    this.loop = loop;
    this.lcd = lcd;
    this.rule = rule;
  }

  @Override
  public void accept(Key key) {
    add(key, rule.ofButton(), false, () -> key);
  }

  @Override
  public void turned(Key key) {
    add(key, rule.ofButton(), false, () -> loop.navigator.turned(key));
  }

  @Override
  public void typed(int character) {
    type(character, null, rule.ofButton());
  }

  @Override
  public void typed(int character, Key otherwise) {
    type(character, otherwise, rule.ofButton());
  }

  public void pressByProgram(Key key) {
    add(key, rule.ofProgram(), false, () -> key);
  }

  public void typeByProgram(int character) {
    type(character, null, rule.ofProgram());
  }

  boolean isEmpty() {
    return waiting.get() == 0;
  }

  private void type(int character, @Nullable Key otherwise, KeyRule.Aim aim) {
    add(
        otherwise,
        aim,
        true,
        () -> {
          refusedTyping = true;
          boolean used = loop.navigator.type(character, aim, !lcd.isOn());
          refusedTyping = false;
          return used ? null : otherwise;
        });
  }

  /**
   * Queues an event.
   *
   * @param key what it means to an alert, if anything
   * @param meaning gives the key that it means to the screen in front, if any
   */
  private void add(
      @Nullable Key key, KeyRule.Aim aim, boolean typed, Supplier<@Nullable Key> meaning) {
    long pressedAt = loop.now();
    long pacedAt = lcd.clock().keyNanos();
    if (waiting.get() < MOST_WAITING) {
      waiting.incrementAndGet();
      loop.post(
          "a key's action",
          () -> {
            waiting.decrementAndGet();
            refusedTyping &= typed && loop.showsRefusal();
            boolean onlyWakes = loop.wakeByKey(!refusedTyping) || refusedTyping;
            Alerts.Alert alert = loop.alerts.first();
            if (alert != null && key != null && aim.reaches(alert.scene)) {
              alert.press(key, pressedAt);
            }
            Key meant = alert == null && !onlyWakes ? meaning.get() : null;
            if (meant != null) {
              loop.navigator.press(meant, pace.repeats(meant, pacedAt), aim, !lcd.isOn());
            }
          });
    }
  }
}
