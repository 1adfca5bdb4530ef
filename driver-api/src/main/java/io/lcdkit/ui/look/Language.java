package io.lcdkit.ui.look;

import io.lcdkit.ui.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The built-in words, and how numbers and dates are written.
 *
 * @param own the words that the application has given
 */
public record Language(Locale locale, Map<String, String> shipped, Map<String, String> own) {
  private static final Map<String, String> ENGLISH =
      Map.ofEntries(
          Map.entry("back", "Back"),
          Map.entry("empty", "empty"),
          Map.entry("on", "on"),
          Map.entry("off", "off"),
          Map.entry("yes", "Yes"),
          Map.entry("no", "No"),
          Map.entry("ok", "OK"),
          Map.entry("delete", "Del"),
          Map.entry("cancel", "Cancel"),
          Map.entry("space", "Space"),
          Map.entry("min", "Min"),
          Map.entry("max", "Max"),
          Map.entry("error", "error"),
          Map.entry("none", "none"),
          Map.entry("all", "all"));

  /** What a theme without a locale has. */
  public static final Language NONE = new Language(Locale.ROOT, Map.of(), Map.of());

  /**
   * A bundle is read directly, since a {@code ResourceBundle} would fall back on the JVM's locale.
   */
  public Language with(Locale other) {
    Properties bundle = new Properties();
    try (InputStream in =
        Language.class.getResourceAsStream("words_" + other.getLanguage() + ".properties")) {
      if (in != null) {
        bundle.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> words = new HashMap<>();
    bundle.stringPropertyNames().forEach(key -> words.put(key, bundle.getProperty(key)));
    return new Language(other, Map.copyOf(words), own);
  }

  public Language with(Map<String, String> words) {
    words.keySet().forEach(Language::english);
    Map<String, String> all = new HashMap<>(own);
    all.putAll(words);
    return new Language(locale, shipped, Map.copyOf(all));
  }

  public String word(String key) {
    return own.getOrDefault(key, shipped.getOrDefault(key, english(key)));
  }

  /** Returns a number, which is written with a point, with the theme's decimal separator. */
  public static String number(Theme theme, String withPoint) {
    return withPoint.indexOf('.') < 0 ? withPoint : withPoint.replace('.', decimalSeparator(theme));
  }

  public static char decimalSeparator(Theme theme) {
    return theme.locale().equals(Locale.ROOT)
        ? '.'
        : DecimalFormatSymbols.getInstance(theme.locale()).getDecimalSeparator();
  }

  /** Returns the locale's pattern for a date in figures, such as {@code dd.MM.yy}. */
  public static String datePattern(Theme theme) {
    return theme.locale().equals(Locale.ROOT)
        ? "y-M-d"
        : DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, theme.locale());
  }

  /** Returns the text of a choice. With a locale, days and months have their names in it. */
  public static String name(Theme theme, @Nullable Object choice) {
    boolean translates = !theme.locale().equals(Locale.ROOT);
    if (translates && choice instanceof DayOfWeek day) {
      return day.getDisplayName(TextStyle.FULL_STANDALONE, theme.locale());
    }
    return translates && choice instanceof Month month
        ? month.getDisplayName(TextStyle.FULL_STANDALONE, theme.locale())
        : Objects.toString(choice, "");
  }

  private static String english(String key) {
    String word = ENGLISH.get(key);
    if (word == null) {
      throw new IllegalArgumentException(
          "there is no built-in word '%s'; the keys are %s"
              .formatted(key, new TreeSet<>(ENGLISH.keySet())));
    }
    return word;
  }
}
