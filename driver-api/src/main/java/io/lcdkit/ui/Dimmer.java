package io.lcdkit.ui;

import io.lcdkit.Backlight;
import java.util.Optional;

/** Lowers the backlight when nothing has happened for a time, and restores it. */
final class Dimmer {
  private static final long NEVER = Long.MAX_VALUE / 2;

  private final Optional<Backlight> light;
  private long patience = NEVER;
  private volatile double dimLevel;
  private volatile double wakeLevel;
  private long lastUse;
  private long heldUntil;
  private volatile boolean dimmed;

  Dimmer(Optional<Backlight> light) {
    this.light = light;
  }

  void dimAfter(long patience, double level, long now) {
    this.patience = light.isPresent() ? patience : NEVER;
    this.dimLevel = level;
    lastUse = now;
  }

  /** Counts the time until then as use. */
  void holdUntil(long end) {
    heldUntil = end;
  }

  /** Dims if that is due, and returns when to look again. */
  long tick(long now) {
    long idleSince = Math.max(lastUse, heldUntil);
    if (!dimmed && now - idleSince >= patience) {
      dimmed = true;
      wakeLevel = light.orElseThrow().level();
      light.orElseThrow().set(Math.min(wakeLevel, dimLevel));
    }
    return dimmed ? NEVER : idleSince + patience;
  }

  boolean isDimmed() {
    return dimmed;
  }

  /** Notes a use, and restores the light unless the application has set it meanwhile. */
  void wake(long now) {
    lastUse = now;
    if (dimmed) {
      dimmed = false;
      if (light.orElseThrow().level() == Math.min(wakeLevel, dimLevel)) {
        light.orElseThrow().set(wakeLevel);
      }
    }
  }
}
