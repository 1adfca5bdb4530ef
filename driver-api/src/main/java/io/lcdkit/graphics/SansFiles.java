package io.lcdkit.graphics;

import java.util.HashMap;
import java.util.Map;

/** Reads the resources that hold the sans typeface. Each begins by describing its format. */
final class SansFiles {
  private SansFiles() {}

  /** Returns a file of one line for each character: the character, a space, and its entry. */
  static Map<Integer, String> table(String name) {
    Map<Integer, String> entries = new HashMap<>();
    Blocks file = new Blocks("sans-" + name + ".txt");
    for (String line = file.nextLine(); line != null; line = file.nextLine()) {
      if (!line.isEmpty()) {
        int space = line.indexOf(' ');
        entries.put(codePoint(line.substring(0, space)), line.substring(space + 1));
      }
    }
    return entries;
  }

  /** A character is written as itself, or as four hexadecimal digits. */
  static int codePoint(String word) {
    return word.length() == 1 ? word.charAt(0) : Integer.parseInt(word, 16);
  }
}
