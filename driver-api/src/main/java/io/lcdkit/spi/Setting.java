package io.lcdkit.spi;

import io.lcdkit.graphics.Rotation;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * An option, declared once for its help, its check and its value. A driver gives its models the
 * {@link #options} of its settings, and reads each with {@link #get}.
 *
 * @param <T> the type of the value
 * @since 0.3.0
 */
public sealed class Setting<T> {
  /** The {@code rotate} option. A graphic model only lists it; the library turns the picture. */
  public static final Setting<Rotation> ROTATE =
      choice("rotate", "turn everything clockwise", List.of(0, 90, 180, 270))
          .map(degrees -> List.of(Rotation.values()).get(degrees / 90));

  private final Option option;
  private final List<String> words;
  private final boolean isPin;
  private final BiFunction<Spec, String, T> parser;

  private Setting(
      Option option, List<String> words, boolean isPin, BiFunction<Spec, String, T> parser) {
    this.option = option;
    this.words = words;
    this.isPin = isPin;
    this.parser = parser;
  }

  /**
   * Returns a choice, whose first value is the default. A spec spells each value as its {@code
   * toString} in lower case, with a hyphen for each underscore.
   */
  public static <T> Setting<T> choice(String name, String help, List<T> values) {
    List<String> words = new ArrayList<>();
    for (T value : values) {
      words.add(value.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return new Setting<>(
        Option.optional(name, String.join("|", words), help),
        words,
        false,
        (spec, key) -> values.get(words.indexOf(spec.choice(key, words.toArray(new String[0])))));
  }

  /** Returns a number within a range, which the help shows as a label such as {@code HZ}. */
  public static Setting<Integer> number(
      String name, String label, String help, int least, int most) {
    return of(name, label, help, (spec, key) -> spec.number(key, least, most));
  }

  /** Returns the number of one pin, as {@link Spec#wiring} reads it. */
  public static Setting<Integer> pin(String name, String help) {
    return new Setting<>(Option.optional(name, "PIN", help), List.of(), true, Spec::pin);
  }

  /**
   * Returns any other kind, read by a parser of the spec and the key, such as {@link Spec#path}.
   */
  public static <T> Setting<T> of(
      String name, String label, String help, BiFunction<Spec, String, T> parser) {
    return new Setting<>(Option.optional(name, label, help), List.of(), false, parser);
  }

  /** Returns some settings as a {@link Model} or a {@link PortProvider} lists them. */
  public static List<Option> options(List<? extends Setting<?>> settings) {
    return new Declared(List.copyOf(settings));
  }

  /** Returns this setting as one that a spec must give. */
  public Setting<T> required() {
    return new Setting<>(
        Option.required(name(), option.values(), option.help()), words, isPin, parser);
  }

  /** Returns this setting with its value converted. */
  public <R> Setting<R> map(Function<T, R> convert) {
    return new Setting<>(
        option, words, isPin, (spec, key) -> convert.apply(parser.apply(spec, key)));
  }

  /** Returns the key. */
  public String name() {
    return option.name();
  }

  /**
   * Returns the value that a spec gives, or the default of a choice.
   *
   * @throws IllegalArgumentException naming the key, if the value is wrong or missing
   */
  public T get(Spec spec) {
    return parser.apply(spec, name());
  }

  /** Returns the value that a spec gives, or another if it lacks the key. */
  public T get(Spec spec, T otherwise) {
    return spec.has(name()) ? get(spec) : otherwise;
  }

  /** Returns the words of a choice; none for any other kind. */
  List<String> words() {
    return words;
  }

  boolean isPin() {
    return isPin;
  }

  /** Returns the settings that a list of options was made from, or stand-ins for plain options. */
  static List<Setting<?>> behind(List<Option> options) {
    if (options instanceof Declared declared) {
      return declared.settings;
    }
    List<Setting<?>> settings = new ArrayList<>();
    for (Option plain : options) {
      settings.add(standIn(plain));
    }
    return settings;
  }

  /** A plug-in's plain option has only its text to say whether it is a pin or a choice. */
  private static Setting<String> standIn(Option plain) {
    return new Setting<>(
        plain, List.of(plain.values().split("\\|", -1)), plain.values().equals("PIN"), Spec::path);
  }

  /** A wait that a spec may stretch, from the datasheet's figure up to a second. */
  public static final class Delay extends Setting<Duration> {
    private static final Duration LONGEST = Duration.ofSeconds(1);

    /** Declares a wait. */
    public Delay(String name, String help) {
      super(
          Option.optional(name, "TIME", help),
          List.of(),
          false,
          (spec, key) -> spec.time(key, Duration.ZERO, LONGEST, Duration.ZERO));
    }

    /** Returns the wait that a spec gives, which may not be below the datasheet's, or another. */
    public Duration get(Spec spec, Duration datasheet, Duration otherwise) {
      return spec.time(name(), datasheet, LONGEST, otherwise);
    }
  }

  /** Carries settings through {@link Model}, whose lists can hold only options. */
  private static final class Declared extends AbstractList<Option> {
    private final List<Setting<?>> settings;

    Declared(List<Setting<?>> settings) {
      this.settings = settings;
    }

    @Override
    public Option get(int index) {
      return settings.get(index).option;
    }

    @Override
    public int size() {
      return settings.size();
    }
  }
}
