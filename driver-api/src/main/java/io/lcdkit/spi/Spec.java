package io.lcdkit.spi;

import io.lcdkit.graphics.Rotation;
import io.lcdkit.port.Wiring;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parsed {@code MODEL@PORT,key=value,...}. Letter case, outside paths, and spaces do not matter.
 * Each getter refuses a bad value with an {@link IllegalArgumentException} that names the key.
 */
public final class Spec {
  /** The port that needs no wiring. */
  public static final String EMULATOR = "emulator";

  private static final int LONGEST = 4096;
  private static final int HIGHEST_BCM = 57;
  private static final int HIGHEST_LINE = 1023;

  private final String model;
  private final String port;
  private final Map<String, String> options;

  private Spec(String model, String port, Map<String, String> options) {
    this.model = model;
    this.port = port;
    this.options = options;
  }

  /** Splits a spec into its parts, without asking whether any driver knows them. */
  public static Spec parse(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("a spec has at most " + LONGEST + " characters");
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (Character.isISOControl(letter) && "\t\r\n".indexOf(letter) < 0) {
        throw new IllegalArgumentException("a spec cannot hold control characters");
      }
    }
    String[] parts = text.split(",", -1);
    String[] head = fold(parts[0]).split("@", 2);
    if (head[0].isEmpty()) {
      throw new IllegalArgumentException(
          "a spec starts with a model, as in hd44780-20x4@pcf8574,bus=1,address=0x27");
    }
    Map<String, String> options = new LinkedHashMap<>();
    for (String part : Arrays.copyOfRange(parts, 1, parts.length)) {
      if (part.isBlank()) {
        continue;
      }
      String[] pair = part.split("=", 2);
      if (pair.length < 2 || pair[0].isBlank() || pair[1].isBlank()) {
        throw new IllegalArgumentException(
            "'%s' is not key=value; the items of a list are joined by ':'".formatted(fold(part)));
      }
      if (options.put(fold(pair[0]), pair[1].strip()) != null) {
        throw new IllegalArgumentException("option '%s' is repeated".formatted(fold(pair[0])));
      }
    }
    return new Spec(head[0], head.length == 2 ? head[1] : "", options);
  }

  /** Returns the model's name. */
  public String model() {
    return model;
  }

  /** Returns the first number of the size in the model's name: the 20 of {@code hd44780-20x4}. */
  public int modelWidth() {
    return modelSize(1);
  }

  /** Returns the second number of the size in the model's name. */
  public int modelHeight() {
    return modelSize(2);
  }

  /** Returns the port's name, or an empty string if none is given. */
  public String port() {
    return port;
  }

  /** Returns the keys given. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(options.keySet());
  }

  /** Returns whether a key is given. */
  public boolean has(String key) {
    return options.containsKey(key);
  }

  /** Returns this spec on another port. */
  public Spec withPort(String port) {
    return new Spec(model, port, options);
  }

  /** Returns this spec with a key set to a value. */
  public Spec with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(key, value);
    return new Spec(model, port, changed);
  }

  /** Returns this spec without a key. */
  public Spec without(String key) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.remove(key);
    return new Spec(model, port, changed);
  }

  /** Returns a value as it was typed. */
  public String path(String key) {
    String value = options.get(key);
    if (value == null) {
      throw new IllegalArgumentException("option '%s' is missing".formatted(key));
    }
    return value;
  }

  /** Returns one of some words; the first is the default. */
  public String choice(String key, String... words) {
    String value = has(key) ? fold(path(key)) : words[0];
    if (!Arrays.asList(words).contains(value)) {
      throw bad(key, "one of " + String.join(", ", words));
    }
    return value;
  }

  /** Returns whether an {@code on|off} option, by default off, is on. */
  public boolean isOn(String key) {
    return choice(key, "off", "on").equals("on");
  }

  /** Returns a decimal or {@code 0x} number within a range. */
  public int number(String key, int least, int most) {
    return number(key, fold(path(key)), least, most, "a number");
  }

  /** Returns a decimal or {@code 0x} number within a range, or a default. */
  public int number(String key, int least, int most, int otherwise) {
    return has(key) ? number(key, least, most) : otherwise;
  }

  private int number(String key, String digits, int least, int most, String what) {
    int value = parseNumber(digits);
    if (value >= Math.max(0, least) && value <= most) {
      return value;
    }
    int asHex = digits.matches("\\d[a-f]") ? Integer.parseInt(digits, 16) : -1;
    String hint =
        asHex >= Math.max(0, least) && asHex <= most ? "; in hexadecimal, write 0x" + digits : "";
    throw bad(key, "%s from %d to %d%s".formatted(what, least, most, hint));
  }

  /** Returns the value of decimal or {@code 0x} digits, or -1. */
  private static int parseNumber(String digits) {
    if (!digits.matches("[0-9]{1,9}|0x[0-9a-f]{1,7}")) {
      return -1;
    }
    return digits.startsWith("0x") ? Integer.decode(digits) : Integer.parseInt(digits);
  }

  /**
   * Returns the I2C {@code address}. One that is not usual for the chip is refused if it looks like
   * the 8-bit form of one that is, or like its digits without {@code 0x}.
   */
  public int address(IntPredicate usual) {
    String typed = fold(path("address"));
    int address = parseNumber(typed);
    int asHex = typed.matches("\\d[\\da-f]") ? Integer.parseInt(typed, 16) : address;
    if (address >= 0 && !usual.test(address) && usual.test(asHex)) {
      throw new IllegalArgumentException(
          "address=%1$s is decimal; for the %1$s that i2cdetect prints, write address=0x%1$s"
              .formatted(typed));
    }
    // Boards of the chips at 0x3C and 0x3D are printed 78 and 7A.
    int wide = address < 0 || (address == 78 && !usual.test(address >> 1)) ? asHex : address;
    if (isDoubled(wide, usual)) {
      throw new IllegalArgumentException(
          "address=%s is the 8-bit form; write address=0x%02X".formatted(typed, wide >> 1));
    }
    // The endpoint advises halving any other 8-bit form, which helps unless the half is refused
    // too.
    boolean halves = address > 0x7F && address <= 0xFF && !isDoubled(address >> 1, usual);
    return number("address", 0, halves ? 0xFF : 0x7F);
  }

  private static boolean isDoubled(int address, IntPredicate usual) {
    return address % 2 == 0 && !usual.test(address) && usual.test(address >> 1);
  }

  /** Returns a time such as {@code 80us} or {@code 2.5ms} within a range, or a default. */
  public Duration time(String key, Duration least, Duration most, Duration otherwise) {
    if (!has(key)) {
      return otherwise;
    }
    Matcher time =
        Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(ns|us|µs|ms|s)").matcher(fold(path(key)));
    if (time.matches()) {
      double unit =
          switch (time.group(2)) {
            case "ns" -> 1;
            case "ms" -> 1e6;
            case "s" -> 1e9;
            default -> 1e3;
          };
      Duration value = Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * unit));
      if (value.compareTo(least) >= 0 && value.compareTo(most) <= 0) {
        return value;
      }
    }
    throw bad(key, "a time from %s to %s, with its unit".formatted(format(least), format(most)));
  }

  /**
   * Returns a level: {@code on}, {@code off} or a number from 0 to 1. It is empty if the key is
   * absent or says {@code unchanged}, for which {@code keep} is an older word.
   */
  public OptionalDouble level(String key) {
    String value = has(key) ? fold(path(key)) : "unchanged";
    if (value.matches("unchanged|keep")) {
      return OptionalDouble.empty();
    }
    if (value.matches("on|off")) {
      return OptionalDouble.of(value.equals("on") ? 1 : 0);
    }
    if (value.matches("0|0?\\.\\d{1,20}|1(\\.0+)?")) {
      return OptionalDouble.of(Double.parseDouble(value));
    }
    throw bad(key, "on, off, a level from 0 to 1, or unchanged");
  }

  /** Returns the turn that the {@code rotate} option asks for. */
  public Rotation rotation() {
    return Setting.ROTATE.get(this);
  }

  /** Adds to a wiring those of the named pins that are given, and then the {@code data} list. */
  public Wiring wiring(Wiring empty, String... pins) {

    Wiring wiring = empty;
    for (String key : pins) {
      if (has(key)) {
        wiring = wiring.with(key, pin(key));
      }
    }
    return wiring.withData(
        Arrays.stream(fold(path("data")).split(":", -1))
            .mapToInt(pin -> listedPin("data", pin))
            .toArray());
  }

  /**
   * Adds to a wiring the first so many of some lines, from any list of at least a number of pins.
   */
  public Wiring withList(Wiring wiring, String key, int least, String... names) {
    String[] pins = has(key) ? fold(path(key)).split(":", -1) : new String[0];
    if (has(key) && (pins.length < least || pins.length > names.length)) {
      throw bad(key, "the pins " + String.join(":", names));
    }
    Wiring more = wiring;
    for (int i = 0; i < pins.length; i++) {
      more = more.with(names[i], listedPin(key, pins[i]));
    }
    return more;
  }

  /** Returns the spec in a form that parses to the same again. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(port.isEmpty() ? model : model + "@" + port);
    options.forEach((key, value) -> text.append(',').append(key).append('=').append(value));
    return text.toString();
  }

  /** Returns this spec with another's options for the keys that it lacks. */
  Spec withDefaults(Spec defaults) {
    Map<String, String> merged = new LinkedHashMap<>(defaults.options);
    merged.putAll(options);
    return new Spec(model, port, merged);
  }

  int pin(String key) {
    return number(key, fold(path(key)), 0, highestPin(), "a BCM pin number");
  }

  private int listedPin(String key, String digits) {
    return number(key, digits, 0, highestPin(), "pins joined by ':', each");
  }

  private int highestPin() {
    return has("chip") ? HIGHEST_LINE : HIGHEST_BCM;
  }

  private int modelSize(int group) {
    Matcher size = Pattern.compile("([0-9]{1,4})x([0-9]{1,4})").matcher(model);
    if (!size.find()) {
      throw new IllegalArgumentException("model '%s' has no size in its name".formatted(model));
    }
    return Integer.parseInt(size.group(group));
  }

  private IllegalArgumentException bad(String key, String expected) {
    return new IllegalArgumentException("%s=%s: expected %s".formatted(key, path(key), expected));
  }

  private static String format(Duration time) {
    long value = time.toNanos();
    for (String unit : List.of("ns", "us", "ms")) {
      if (value % 1000 != 0) {
        return value + unit;
      }
      value /= 1000;
    }
    return value + "s";
  }

  private static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (!Character.isWhitespace(letter) && !Character.isSpaceChar(letter)) {
        folded.append(letter);
      }
    }
    return folded.toString().toLowerCase(Locale.ROOT);
  }
}
