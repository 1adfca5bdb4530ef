package io.lcdkit.spi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the error for a misspelt name. */
final class Suggestion {
  private Suggestion() {}

  static IllegalArgumentException unknown(String what, String name, List<String> known) {
    String nearest =
        known.stream()
            .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
            .map(" did you mean '%s'?"::formatted)
            .orElse("");
    return new IllegalArgumentException(
        "unknown %s '%s';%s Known: %s".formatted(what, name, nearest, String.join(", ", known)));
  }

  /** Counts the edits between two words. A start of the candidate counts as one edit at most. */
  private static int distance(String name, String candidate) {
    if (name.length() > 2 && candidate.startsWith(name)) {
      return 1;
    }
    int[] row = IntStream.rangeClosed(0, candidate.length()).toArray();
    for (int i = 0; i < name.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (name.charAt(i) == candidate.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[candidate.length()];
  }
}
