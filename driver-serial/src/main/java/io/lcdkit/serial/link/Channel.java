package io.lcdkit.serial.link;

/** One open connection of a {@link ReopeningLink}. */
interface Channel {
  void write(byte[] bytes, int offset, int length);

  default int read() {
    throw new UnsupportedOperationException("this link is write-only");
  }

  void close();
}
