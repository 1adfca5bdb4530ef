package io.lcdkit.mock.module;

import io.lcdkit.graphics.Geometry;
import io.lcdkit.mock.backpack.BackpackChip;
import io.lcdkit.mock.bus.EmulatedModule;
import io.lcdkit.mock.bus.Monitor;
import io.lcdkit.spi.Setup;
import io.lcdkit.spi.Spec;
import java.util.Locale;

/** Builds the emulated module that a spec describes, from the emulator's own data. */
public final class Modules {
  private Modules() {}

  /** Returns the module, not yet powered. */
  public static EmulatedModule of(Spec spec, Monitor monitor) {
    String model = spec.model();
    if (model.matches("hd44780-\\d{1,4}x\\d{1,4}|hd44780-16x1-split")) {
      CharacterGlass glass = glass(spec, spec.modelWidth(), spec.modelHeight());
      return new Hd44780Module(glass, Hd44780Variant.HD44780U, monitor);
    }
    if (model.matches("t6963c-\\d{1,4}x\\d{1,4}")) {
      return t6963c(spec, spec.modelWidth(), spec.modelHeight(), monitor);
    }
    return switch (model) {
      case "nhd-0440wh" ->
          new Hd44780Module(glass(spec, 40, 4), Hd44780Variant.NHD_0440WH, monitor);
      case "nhd-c0220aa" -> new Hd44780Module(glass(spec, 20, 2), Hd44780Variant.NT7605, monitor);
      case "nhd-160128wg" -> t6963c(spec, 160, 128, monitor);
      case "nhd-12232dz" ->
          new Ax6120Module(
              spec.choice("swap", "none", "left-right", "top-bottom", "both"),
              spec.choice("mirror", "none", "left", "right", "both"),
              monitor);
      case "nhd-0420d3z" -> backpack(spec, 20, 4, monitor);
      case "nhd-0216k3z", "nhd-0216b3z", "nhd-0216s3z" -> backpack(spec, 16, 2, monitor);
      case "nhd-0220d3z" -> backpack(spec, 20, 2, monitor);
      case "nhd-0240d3z" -> backpack(spec, 40, 2, monitor);
      default -> {
        // For a misspelt name, this throws with a suggestion.
        Setup.of(spec.withPort(Spec.EMULATOR));
        throw new IllegalArgumentException("the emulator has no model '%s'".formatted(model));
      }
    };
  }

  private static CharacterGlass glass(Spec spec, int columns, int rows) {
    RomChart rom =
        RomChart.valueOf(
            spec.choice("rom", "a00", "a02", "cyrillic", "st0b").toUpperCase(Locale.ROOT));
    return new CharacterGlass(columns, rows, spec.model().endsWith("-split"), rom);
  }

  private static EmulatedModule t6963c(Spec spec, int width, int height, Monitor monitor) {
    int font = Integer.parseInt(spec.choice("font", "8", "6"));
    return new T6963cModule(new Geometry(width, height, font), monitor);
  }

  private static EmulatedModule backpack(Spec spec, int columns, int rows, Monitor monitor) {
    BackpackChip chip =
        new BackpackChip(
            monitor,
            spec.number("address", 0, 0xFF, 0x28),
            spec.number("baud", 300, 115_200, 9600),
            Integer.parseInt(spec.choice("brightness", "8", "16")));
    return new BackpackModule(glass(spec, columns, rows), chip, monitor);
  }
}
