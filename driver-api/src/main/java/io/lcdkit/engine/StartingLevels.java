package io.lcdkit.engine;

import io.lcdkit.engine.compose.Level;
import io.lcdkit.engine.compose.Picture;
import io.lcdkit.engine.keep.Kept;
import io.lcdkit.engine.plan.Planner;
import io.lcdkit.spi.Panel;
import io.lcdkit.spi.Spec;
import java.util.OptionalDouble;

/** The {@code light} and {@code contrast} options. */
final class StartingLevels {
  private final Spec options;
  private final OptionalDouble light;
  private final OptionalDouble contrast;

  StartingLevels(Spec options) {
    this.options = options;
    this.light = options.level("light");
    this.contrast = options.level("contrast");
  }

  /** Sets what the options give. What they do not give stays as the picture has it. */
  Kept appliedTo(Kept first, Planner module) {
    Picture picture = first.picture();
    picture.setBacklight(
        new Level(
            light.orElse(picture.backlight().value()), options.has("light") && light.isEmpty()));
    picture.setContrast(
        new Level(
            contrast.orElse(picture.contrast().value()),
            options.has("contrast") && contrast.isEmpty()));
    if (light.orElse(1) < 1 && !module.has(Panel.Feature.BACKLIGHT)) {
      warn("light", "no backlight that the host controls");
    }
    if (contrast.isPresent() && !module.has(Panel.Feature.CONTRAST)) {
      warn("contrast", "no contrast setting; turn its potentiometer");
    }
    return first;
  }

  private void warn(String key, String lack) {
    System.getLogger("io.lcdkit")
        .log(
            System.Logger.Level.WARNING,
            "%s=%s does nothing: this %s has %s"
                .formatted(key, options.path(key), options.model(), lack));
  }
}
