package io.lcdkit.spi;

import io.lcdkit.spi.Model.Connection;
import java.util.ArrayList;
import java.util.List;

/** Compares the keys of a spec with the options that its model takes. */
final class OptionNames {
  private OptionNames() {}

  /** Returns a spec without the keys that its model has a meaning of its own for. */
  static Spec leftByModel(Spec spec, List<Setting<?>> own) {
    Spec left = spec;
    for (Setting<?> setting : own) {
      if (!List.of(Setting.ROTATE.name(), CommonOptions.REFRESH.name()).contains(setting.name())) {
        left = left.without(setting.name());
      }
    }
    return left;
  }

  /** Refuses a key that is unknown or missing. */
  static void check(Model model, Spec spec, List<Setting<?>> settings) {
    List<String> names = new ArrayList<>();
    boolean takesPin = false;
    for (Setting<?> setting : settings) {
      names.add(setting.name());
      takesPin |= setting.name().equals("backlight") && setting.isPin();
    }
    if (spec.has("backlight")
        && (takesPin || !names.contains("backlight"))
        && spec.path("backlight").matches("(?i)on|off|true|false|yes|no|0?\\.\\d+")) {
      throw new IllegalArgumentException(
          "backlight=%s: %s; set the light with light=on, light=off or a level from 0 to 1"
              .formatted(
                  spec.path("backlight"),
                  takesPin ? "that key names a pin" : "this model has no such key"));
    }
    for (String key : spec.keys()) {
      if (!names.contains(key)) {
        throw unknownKey(model, key, names);
      }
    }
    List<String> missing = missing(spec, Setting.options(settings));
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "%s@%s is missing %s".formatted(spec.model(), spec.port(), String.join(", ", missing)));
    }
  }

  private static IllegalArgumentException unknownKey(Model model, String key, List<String> names) {
    List<String> ports =
        model.connections().stream()
            .filter(other -> other.options().stream().anyMatch(option -> option.name().equals(key)))
            .map(Connection::port)
            .toList();
    if (!ports.isEmpty()) {
      return Suggestion.unknown(
          "option",
          key,
          " it belongs to the port %s.".formatted(String.join(" or ", ports)),
          names);
    }
    return key.matches("rotat.*") && !names.contains("rotate")
        ? Suggestion.unknown(
            "option",
            key,
            " only a graphic module can be rotated, never a character module.",
            names)
        : Suggestion.unknown("option", key, names);
  }

  static List<String> missing(Spec spec, List<Option> options) {
    List<String> missing = new ArrayList<>();
    for (Option option : options) {
      if (option.isRequired() && !spec.has(option.name())) {
        missing.add(option.name() + "=" + option.values() + " (" + option.help() + ")");
      }
    }
    return missing;
  }
}
