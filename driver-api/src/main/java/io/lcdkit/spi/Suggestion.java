package io.lcdkit.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds the error for an unknown name. It suggests another only where the difference is a slip of
 * the hand, since a near name is often another chip, or a key that does something else.
 */
final class Suggestion {
  private static final String SIZE = "(\\d+[x*×]\\d+|[A-Z]+x[A-Z]+).*";

  private Suggestion() {}

  /** Returns the error for a port or an option. */
  static IllegalArgumentException unknown(String what, String name, List<String> known) {
    Optional<String> meant =
        known.stream()
            .filter(word -> isSlipFor(name, word))
            .min(Comparator.comparingInt(String::length));
    return unknown(what, name, ask(meant), known);
  }

  static IllegalArgumentException unknown(
      String what, String name, String hint, List<String> known) {
    return new IllegalArgumentException(
        "unknown %s '%s';%s Known: %s".formatted(what, name, hint, String.join(", ", known)));
  }

  /** Returns the error for a model. A family is suggested in the size that was typed. */
  static IllegalArgumentException unknownModel(
      String name, List<String> known, List<String> missingDrivers) {
    List<String> near =
        known.stream().filter(model -> isSlipForChip(chip(name), chip(model))).toList();
    Matcher size = Pattern.compile("(\\d+)[x*×](\\d+)").matcher(name);
    Optional<String> meant =
        near.stream().map(Suggestion::chip).distinct().count() == 1
            ? Optional.of(
                size.find()
                    ? near.get(0).replaceAll("[A-Z]+x[A-Z]+", size.group(1) + "x" + size.group(2))
                    : Model.inUsualSize(near.get(0)))
            : Optional.empty();
    String absent =
        missingDrivers.isEmpty()
            ? ""
            : " perhaps its driver is not installed; add the dependency %s."
                .formatted(String.join(" or ", missingDrivers));
    return unknown("model", name, absent + ask(meant), known);
  }

  private static String ask(Optional<String> meant) {
    return meant.map(" did you mean '%s'?"::formatted).orElse("");
  }

  /** Returns a model's name without its size and punctuation. */
  private static String chip(String model) {
    return model.replaceAll(SIZE, "").replaceAll("[^a-z0-9]", "");
  }

  /** One character inside a part number makes it another part, so only its end may differ. */
  private static boolean isSlipForChip(String typed, String chip) {
    int common = commonStart(typed, chip);
    return common == chip.length()
        || (common >= 5
            && (common == typed.length()
                || (common == chip.length() - 1 && !Character.isDigit(chip.charAt(common)))))
        || swapsTwo(typed, chip)
        || undoubled(typed).equals(undoubled(chip));
  }

  private static boolean isSlipFor(String typed, String word) {
    int common = commonStart(typed, word);
    if ((common == typed.length() && common >= 3) || (common == word.length() && common >= 4)) {
      return true;
    }
    if (Math.min(typed.length(), word.length()) < 4 || !digits(typed).equals(digits(word))) {
      return false;
    }
    String rest = typed.substring(common);
    String wanted = word.substring(common);
    return swapsTwo(typed, word)
        || rest.substring(1).equals(wanted)
        || rest.equals(wanted.substring(1))
        || rest.substring(1).equals(wanted.substring(1));
  }

  private static boolean swapsTwo(String typed, String word) {
    int at = commonStart(typed, word);
    return at + 2 <= word.length()
        && typed.equals(
            word.substring(0, at) + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
  }

  private static int commonStart(String one, String other) {
    int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return at < 0 ? one.length() : at;
  }

  private static String undoubled(String text) {
    return text.replaceAll("(.)\\1+", "$1");
  }

  private static String digits(String text) {
    return text.replaceAll("\\D", "");
  }
}
