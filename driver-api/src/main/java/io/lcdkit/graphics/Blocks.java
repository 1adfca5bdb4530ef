package io.lcdkit.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource of drawings, which is read a line at a time, so that its reader can stop early. */
final class Blocks {
  private final byte[] bytes;
  private int at;

  /** Opens a resource. One that is missing has no lines. */
  Blocks(String name) {
    try (InputStream in = Blocks.class.getResourceAsStream(name)) {
      bytes = in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the words of a line, which spaces part. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (int from = 0; from < line.length(); ) {
      int end = line.indexOf(' ', from);
      end = end < 0 ? line.length() : end;
      if (end > from) {
        words.add(line.substring(from, end));
      }
      from = end + 1;
    }
    return words;
  }

  /** Returns the next line that is no comment, or null after the last. */
  @Nullable String nextLine() {
    while (at < bytes.length) {
      int start = at;
      while (at < bytes.length && bytes[at] != '\n') {
        at++;
      }
      String line = new String(bytes, start, at++ - start, StandardCharsets.UTF_8).stripTrailing();
      if (!line.startsWith("//")) {
        return line;
      }
    }
    return null;
  }

  /** Returns the lines up to the next blank one. After the last block there are none. */
  List<String> nextBlock() {
    List<String> block = new ArrayList<>();
    for (String line = nextLine();
        line != null && !(line.isEmpty() && !block.isEmpty());
        line = nextLine()) {
      if (!line.isEmpty()) {
        block.add(line);
      }
    }
    return block;
  }
}
