package io.lcdkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and with any
 * line ends. A lone carriage return ends a line in text that has no line feeds; otherwise it
 * returns to the start of the row, as on a terminal.
 */
final class TextReader implements TextSource {
  private static final int BLOCK = 8192;

  /** Byte-order marks as Latin-1 shows them, the longer before those that they start with. */
  private static final List<Map.Entry<String, String>> MARKS =
      List.of(
          Map.entry("\u00FF\u00FE\0\0", "UTF-32LE"),
          Map.entry("\0\0\u00FE\u00FF", "UTF-32BE"),
          Map.entry("\u00FF\u00FE", "UTF-16LE"),
          Map.entry("\u00FE\u00FF", "UTF-16BE"),
          Map.entry("\u00EF\u00BB\u00BF", "UTF-8"));

  private final String name;
  private final InputStream in;
  private final Optional<Charset> stated;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(2 * BLOCK);
  private @Nullable CharsetDecoder decoder;
  private @Nullable Consumer<String> onLateError;
  private boolean hasDelivered;
  private boolean ended;
  private boolean hasLineFeeds;
  private boolean afterReturn;
  private long line = 1;

  TextReader(String name, InputStream in, Optional<Charset> stated) {
    this.name = name;
    this.in = in;
    this.stated = stated;
  }

  /**
   * Opens a file after reading it through once, so that a bad byte is found before any is shown.
   */
  static TextReader ofWholeFile(Path file, Optional<Charset> stated) throws IOException {
    try (TextReader trial = new TextReader(file.toString(), Files.newInputStream(file), stated)) {
      while (!trial.ended) {
        trial.decodeBlock();
      }
      TextReader reader = new TextReader(file.toString(), Files.newInputStream(file), stated);
      reader.hasLineFeeds = trial.hasLineFeeds;
      return reader;
    }
  }

  /** Makes a bad byte after a good start a complaint and a question mark, so that a log goes on. */
  TextReader tolerating(Consumer<String> onLateError) {
    this.onLateError = onLateError;
    return this;
  }

  @Override
  public @Nullable String next() throws IOException {
    String text = "";
    while (text.isEmpty()) {
      if (ended) {
        return null;
      }
      text = decodeBlock();
    }
    // The line feed of a CRLF may come in the next piece, after its CR has ended the line.
    String rest = afterReturn && text.startsWith("\n") ? text.substring(1) : text;
    afterReturn = !hasLineFeeds && text.endsWith("\r");
    return hasLineFeeds ? rest : rest.replace('\r', '\n');
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String decodeBlock() throws IOException {
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count));
    if (decoder == null) {
      String start = new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
      if (!ended
          && MARKS.stream()
              .anyMatch(
                  mark ->
                      mark.getKey().length() > start.length() && mark.getKey().startsWith(start))) {
        return "";
      }
      decoder = stated.orElseGet(() -> detect(start)).newDecoder();
    }
    StringBuilder text = new StringBuilder();
    for (CoderResult result = decode(decoder, bytes.flip(), text);
        result.isError();
        result = decode(decoder, bytes, text)) {
      String complaint =
          "%s, line %d: byte 0x%02X is not %s; name the text's encoding with --encoding, such as --encoding windows-1252"
              .formatted(name, line, bytes.get(bytes.position()), decoder.charset());
      if (onLateError == null || !hasDelivered) {
        throw new IOException(complaint);
      }
      onLateError.accept(complaint);
      bytes.position(bytes.position() + result.length());
      text.append('?');
    }
    hasDelivered |= !text.isEmpty();
    bytes.compact();
    return text.toString();
  }

  private CoderResult decode(CharsetDecoder from, ByteBuffer source, StringBuilder text) {
    CoderResult result = from.decode(source, chars.clear(), ended);
    long lineFeeds = chars.flip().chars().filter(c -> c == '\n').count();
    hasLineFeeds |= lineFeeds > 0;
    line += lineFeeds;
    text.append(chars.array(), 0, chars.limit());
    return result;
  }

  private static Charset detect(String start) {
    for (Map.Entry<String, String> mark : MARKS) {
      if (start.startsWith(mark.getKey())) {
        return Charset.forName(mark.getValue());
      }
    }
    return looksLikeUtf16(start, 1)
        ? StandardCharsets.UTF_16LE
        : looksLikeUtf16(start, 0) ? StandardCharsets.UTF_16BE : UTF_8;
  }

  /**
   * Without a mark, UTF-16 shows by its high bytes: 0 for Latin, 3 for Greek and 4 for Cyrillic.
   */
  private static boolean looksLikeUtf16(String start, int high) {
    int units = start.length() / 2;
    long telling =
        IntStream.range(0, units)
            .filter(
                i ->
                    "\0\3\4".indexOf(start.charAt(2 * i + high)) >= 0
                        && start.charAt(2 * i + 1 - high) > 4)
            .count();
    return start.length() % 2 == 0 && units > 1 && telling * 4 >= units * 3L;
  }
}
