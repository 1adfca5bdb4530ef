package io.lcdkit.ui.loop;

import static io.lcdkit.ui.loop.Idling.NEVER;

import io.lcdkit.Contrast;
import io.lcdkit.Display;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the backlight, or an OLED's glass, when nothing has happened for a time, and restores it.
 */
public final class Dimmer {

  /** Something that makes the screen brighter or darker, from 0 to 1. */
  private record Brightness(DoubleSupplier level, DoubleConsumer set, LongSupplier timesSet) {
    /** Returns the change to a level, which is yet to be made. */
    Change to(double wanted) {
      return new Change(this, level.getAsDouble(), wanted, timesSet.getAsLong() + 1);
    }
  }

  /** A change of a brightness, which can be undone. */
  private record Change(Brightness of, double from, double to, long turn) {
    void make() {
      of.set().accept(to);
    }

    /** Returns false if the application has set a level since, even the same one. */
    boolean stands() {
      return of.timesSet().getAsLong() <= turn && of.level().getAsDouble() == to;
    }

    void undo() {
      if (stands()) {
        of.set().accept(from);
      }
    }
  }

  private final Display lcd;
  private final Brightness glass;
  private final Optional<Brightness> backlight;
  private long patience = NEVER;
  private double dimLevel;
  private long lastUse;
  private long heldUntil;
  private volatile @Nullable Change dimming;

  /** What has been lit for an alert, though the application had it dark. */
  private final Deque<Change> forced = new ConcurrentLinkedDeque<>();

  Dimmer(Display lcd) {
    this.lcd = lcd;
    this.backlight =
        lcd.backlight().map(light -> new Brightness(light::level, light::set, light::timesSet));
    this.glass =
        new Brightness(
            () -> lcd.isOn() ? 1 : 0,
            level -> {
              if (level > 0) {
                lcd.turnOn();
              } else {
                lcd.turnOff();
              }
            },
            lcd::timesSwitched);
  }

  /** Of the graphic modules only an OLED has a contrast, and that is its brightness. */
  public boolean canDim() {
    return backlight.isPresent() || (lcd.isGraphic() && lcd.contrast().isPresent());
  }

  public void dimAfter(long patience, double level, long now) {
    this.patience = canDim() ? patience : NEVER;
    this.dimLevel = level;
    lastUse = now;
  }

  /** Counts the time until then as use. */
  void holdUntil(long end) {
    heldUntil = end;
  }

  /** Dims if that is due, and returns when to look again. */
  long tick(long now) {
    if (dimming != null && !isDimmed()) {
      wake(now);
    }
    long idleSince = Math.max(lastUse, heldUntil);
    if (dimming == null && now - idleSince >= patience) {
      Brightness brightness = backlight.orElseGet(() -> dimLevel == 0 ? glass : contrast());
      Change change = brightness.to(Math.min(brightness.level().getAsDouble(), dimLevel));
      dimming = change;
      change.make();
    }
    return dimming != null ? NEVER : idleSince + patience;
  }

  /** Glass that the application has switched off counts too, once dimming has been asked for. */
  boolean isAsleep() {
    return isDimmed() || (patience != NEVER && !lcd.isOn());
  }

  void wakeByKey(long now) {
    wake(now);
    if (isAsleep()) {
      lcd.turnOn();
    }
  }

  /** Notes a use, and restores what has been dimmed. */
  public void wake(long now) {
    lastUse = now;
    Change change = dimming;
    dimming = null;
    if (change != null) {
      change.undo();
    }
  }

  /** Lights the screen whoever has darkened it, until {@link #release}. */
  void force(long now) {
    wake(now);
    for (Brightness brightness : Stream.concat(Stream.of(glass), backlight.stream()).toList()) {
      if (brightness.level().getAsDouble() == 0) {
        forced.removeIf(old -> old.of().equals(brightness));
        Change change = brightness.to(1);
        forced.push(change);
        change.make();
      }
    }
  }

  void release() {
    for (Change change = forced.poll(); change != null; change = forced.poll()) {
      change.undo();
    }
  }

  private boolean isDimmed() {
    Change change = dimming;
    return change != null && change.stands();
  }

  private Brightness contrast() {
    Contrast contrast = lcd.contrast().orElseThrow();
    return new Brightness(contrast::level, contrast::set, () -> 0);
  }
}
