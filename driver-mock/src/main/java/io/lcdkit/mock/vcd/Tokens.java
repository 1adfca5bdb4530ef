package io.lcdkit.mock.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Splits a dump into words, in constant memory. It sees through gzip and byte-order marks. */
public final class Tokens implements Closeable {
  /** Only the start of a longer word is kept; no wire that matters has one. */
  private static final int LONGEST = 1024;

  private static final int BLOCK = 1 << 16;

  private final InputStream in;
  private final byte[] block = new byte[BLOCK];
  private final byte[] word = new byte[LONGEST];
  private final boolean wide;
  private int filled;
  private int next;
  private int length;
  private long line = 1;
  private long wordLine = 1;

  /** Opens a file. Progress is told how many of its bytes have been read. */
  public Tokens(Path file, LongConsumer progress) throws IOException {
    InputStream raw =
        new BufferedInputStream(new Counted(Files.newInputStream(file), progress), BLOCK);
    try {
      in =
          startsWith(raw, 0x1F, 0x8B)
              ? new BufferedInputStream(new GZIPInputStream(raw, BLOCK), BLOCK)
              : raw;
      wide = startsWith(in, 0xFF, 0xFE) || startsWith(in, 0xFE, 0xFF);
      in.skipNBytes(wide ? 2 : startsWith(in, 0xEF, 0xBB) ? 3 : 0);
    } catch (IOException e) {
      raw.close();
      throw e instanceof EOFException || e instanceof ZipException ? damaged(e) : e;
    }
  }

  /** Moves to the next word. Returns false at the end of the file. */
  boolean advance() throws IOException {
    length = 0;
    for (int c = read(); c >= 0; c = read()) {
      if (c > ' ') {
        wordLine = line;
        if (length < LONGEST) {
          word[length++] = (byte) c;
        }
      } else if (c < '\t' || (c > '\r' && c < ' ')) {
        if (!(wide && c == 0)) {
          wordLine = line;
          throw error("binary data; this is not a VCD file");
        }
      } else {
        line += c == '\n' ? 1 : 0;
        if (length > 0) {
          return true;
        }
      }
    }
    return length > 0;
  }

  /** Moves to the next word, which must exist. */
  void require(String inside) throws IOException {
    if (!advance()) {
      throw error("the file is truncated; it ends inside " + inside);
    }
  }

  int length() {
    return length;
  }

  int charAt(int index) {
    return word[index] & 0xFF;
  }

  /** Returns a 64-bit hash of the word from an index on, by which identifiers are told apart. */
  long hash(int from) {
    long hash = 0xCBF29CE484222325L;
    for (int i = from; i < length; i++) {
      hash = (hash ^ charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }

  /** Returns the word, with any control characters replaced. */
  String text() {
    return new String(word, 0, length, UTF_8).replaceAll("\\p{Cc}", "?");
  }

  /** Returns an error that quotes the start of the word. */
  IOException unexpected(String problem) {
    String text = text();
    return error(
        "'%s' %s".formatted(text.length() > 30 ? text.substring(0, 30) + "…" : text, problem));
  }

  IOException error(String problem) {
    return new IOException("line " + wordLine + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int read() throws IOException {
    if (next == filled) {
      try {
        filled = Math.max(0, in.read(block));
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
      next = 0;
    }
    return next == filled ? -1 : block[next++] & 0xFF;
  }

  private IOException damaged(IOException cause) {
    return new IOException(
        "line " + line + ": the file is truncated, or its compression is damaged", cause);
  }

  private static boolean startsWith(InputStream in, int first, int second) throws IOException {
    in.mark(2);
    boolean matches = in.read() == first && in.read() == second;
    in.reset();
    return matches;
  }

  private static final class Counted extends FilterInputStream {
    private final LongConsumer progress;
    private long count;

    Counted(InputStream in, LongConsumer progress) {
      super(in);
      this.progress = progress;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = super.read(bytes, offset, length);
      count += Math.max(0, read);
      progress.accept(count);
      return read;
    }

    /**
     * A pipe cannot answer this, and gzip asks only to learn whether to look for another member.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
