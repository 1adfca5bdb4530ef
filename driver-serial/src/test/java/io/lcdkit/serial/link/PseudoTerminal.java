package io.lcdkit.serial.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The master side of a real pseudo-terminal. */
final class PseudoTerminal implements AutoCloseable {
  interface Libc extends Library {
    int getpt();

    int unlockpt(int descriptor);

    String ptsname(int descriptor);

    NativeLong read(int descriptor, byte[] buffer, NativeLong count);

    int close(int descriptor);
  }

  private static final Libc C = Native.load("c", Libc.class);

  private volatile int master = C.getpt();
  final Path device;

  PseudoTerminal() {
    assertThat(C.unlockpt(master)).isZero();
    device = Path.of(C.ptsname(master));
  }

  byte[] read(int count) {
    ByteBuffer all = ByteBuffer.allocate(count);
    while (all.hasRemaining()) {
      byte[] some = new byte[all.remaining()];
      all.put(some, 0, C.read(master, some, new NativeLong(some.length)).intValue());
    }
    return all.array();
  }

  /** Reads until a text has come. The far side may close and reopen meanwhile. */
  String readUntil(String end) {
    StringBuilder text = new StringBuilder();
    byte[] one = new byte[1];
    while (master >= 0 && !text.toString().endsWith(end)) {
      if (C.read(master, one, new NativeLong(1)).intValue() == 1) {
        text.append((char) one[0]);
      }
    }
    return text.toString();
  }

  /** Returns the line's settings, as stty prints them. */
  String settings() throws IOException {
    return new String(
        new ProcessBuilder("stty", "-a", "-F", device.toString())
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  void unplug() {
    C.close(master);
    master = -1;
  }

  @Override
  public void close() {
    unplug();
  }
}
