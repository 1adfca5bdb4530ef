package io.lcdkit.spi;

import io.lcdkit.port.Detent;
import io.lcdkit.port.Wiring;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * The options that every model takes, to be read from {@link Setup#commonOptions}.
 *
 * @since 0.3.0
 */
public final class CommonOptions {

  /** The period of repairs, or zero for none. */
  public static final Setting<Duration> REFRESH =
      Setting.of(
          "refresh",
          "TIME",
          "repair the screen on this period",
          (spec, key) -> spec.time(key, Duration.ofMillis(100), Duration.ofDays(1), Duration.ZERO));

  /** Whether calls return without waiting for the module. */
  public static final Setting<Boolean> IN_BACKGROUND =
      Setting.choice(
              "updates", "whether a call waits for the module", List.of("direct", "background"))
          .map("background"::equals);

  /** Where the picture is saved: {@code off}, {@code on} or a path, as typed. */
  public static final Setting<String> KEEP =
      Setting.of(
          "keep",
          "off|on|PATH",
          "start from the picture last saved, and save it at close",
          CommonOptions::keep);

  /** Whether to start from the saved picture. */
  public static final Setting<Boolean> RESUME =
      onByDefault("resume", "with keep: off starts blank, and only saves");

  /** Whether the glass may be on at opening. */
  public static final Setting<Boolean> GLASS =
      onByDefault("glass", "off opens dark, backlight too; keep remembers it");

  /** The backlight's level at opening, if one is given. */
  public static final Setting<OptionalDouble> LIGHT =
      Setting.of("light", "on|off|0..1|unchanged", "the backlight at opening", Spec::level);

  /** The backlight's colour at opening, as {@code 0xRRGGBB}. */
  public static final Setting<OptionalInt> COLOR =
      Setting.of("color", "RRGGBB|NAME", "the backlight's colour at opening", Spec::path)
          .map(typed -> OptionalInt.of(color(typed)));

  /** The contrast at opening, if one is given. */
  public static final Setting<OptionalDouble> CONTRAST =
      Setting.of("contrast", "0..1|unchanged", "the contrast at opening", Spec::level);

  static final Setting<Boolean> BRIGHT_DOTS =
      Setting.choice(
              "dots", "how set dots look; bright for white on blue", List.of("dark", "bright"))
          .map("bright"::equals);
  static final Setting<UnaryOperator<Wiring>> KEYS =
      pins("keys", "the pins of push buttons to ground", 1, "UP", "DOWN", "SELECT", "BACK");
  static final Setting<UnaryOperator<Wiring>> ENCODER =
      pins("encoder", "the pins of a rotary encoder", 2, "A", "B", "PUSH");
  static final Setting<String> KEYPAD =
      Setting.of(
          "keypad",
          "ROWS/COLUMNS",
          "the pins of a key matrix, as in 5:6:13:19/12:16:20",
          Spec::path);
  static final Setting<String> LEGEND =
      Setting.of("legend", "KEYS", "the keypad's keys, row by row", Spec::path);
  static final Setting<Detent> DETENT =
      Setting.choice(
          "detent",
          "how much of the encoder's cycle one click is",
          List.of(Detent.FULL, Detent.HALF));
  static final Setting<Boolean> CLOCKWISE_IS_NEXT =
      Setting.choice(
              "clockwise", "with next, a clockwise turn goes down a list", List.of("up", "next"))
          .map("next"::equals);

  static final List<Setting<?>> ALL =
      List.of(
          REFRESH,
          IN_BACKGROUND,
          KEEP,
          RESUME,
          GLASS,
          LIGHT,
          COLOR,
          CONTRAST,
          BRIGHT_DOTS,
          KEYS,
          ENCODER,
          DETENT,
          CLOCKWISE_IS_NEXT,
          KEYPAD,
          LEGEND);

  private static final Map<String, Integer> COLORS =
      Map.of(
          "red", 0xFF0000, "yellow", 0xFFFF00, "green", 0x00FF00, "cyan", 0x00FFFF, "blue",
          0x0000FF, "magenta", 0xFF00FF, "white", 0xFFFFFF);

  private CommonOptions() {}

  private static Setting<Boolean> onByDefault(String name, String help) {
    return Setting.choice(name, help, List.of("on", "off")).map("on"::equals);
  }

  /** Declares a list of pins, whose value adds them to a wiring. */
  private static Setting<UnaryOperator<Wiring>> pins(
      String name, String help, int least, String... lines) {
    return Setting.of(
        name,
        String.join(":", lines),
        help,
        (spec, key) -> wiring -> spec.withList(wiring, key, least, lines));
  }

  private static String keep(Spec spec, String key) {
    String typed = spec.path(key);
    if (typed.matches("(?i)true|false|yes|no|[01]|~.*")) {
      throw new IllegalArgumentException(
          "keep=%s: expected off, on, or a path without ~".formatted(typed));
    }
    return typed;
  }

  private static int color(String typed) {
    String text = typed.toLowerCase(Locale.ROOT);
    if (text.matches("(#|0x)?\\p{XDigit}{6}")) {
      return HexFormat.fromHexDigits(text, text.length() - 6, text.length());
    }
    Integer named = COLORS.get(text);
    if (named == null) {
      throw new IllegalArgumentException(
          "color=%s: expected six hexadecimal digits, or one of %s"
              .formatted(typed, String.join(", ", new TreeSet<>(COLORS.keySet()))));
    }
    return named;
  }
}
