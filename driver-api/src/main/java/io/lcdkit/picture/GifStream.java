package io.lcdkit.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.stream.FileImageInputStream;

/**
 * A picture file in which interlaced GIF frames of up to four rows pass for plain ones. Java's
 * decoder loses a row of those, since they have no second pass. The caller puts their rows in
 * order.
 */
final class GifStream extends FileImageInputStream {
  private static final int INTERLACED = 0x40;
  private static final int SHORTEST_SOUND = 5;

  private final Set<Long> patchedFlags = new HashSet<>();
  private final BitSet patchedFrames = new BitSet();

  GifStream(Path file) throws IOException {
    super(file.toFile());
  }

  /** Walks the blocks of a GIF to find such frames, and returns to the start. */
  void findShortInterlacedFrames() throws IOException {
    seek(10);
    int screenFlags = readUnsignedByte();
    skipBytes(2 + colourTable(screenFlags));
    int frame = 0;
    for (int block = read();
        (block == '!' || block == ',') && frame <= Pictures.MAX_FRAMES;
        block = read()) {
      if (block == ',') {
        skipBytes(6);
        int height = readUnsignedByte() | readUnsignedByte() << 8;
        int flags = readUnsignedByte();
        if ((flags & INTERLACED) != 0 && height < SHORTEST_SOUND) {
          patchedFlags.add(getStreamPosition() - 1);
          patchedFrames.set(frame);
        }
        skipBytes(colourTable(flags));
        frame++;
      }
      // An extension's label or an image's code size, and then the data in pieces.
      skipBytes(1);
      for (int length = read(); length > 0; length = read()) {
        skipBytes(length);
      }
    }
    seek(0);
  }

  /** Puts the rows of a decoded frame in order: interlacing stores row 2 before row 1. */
  void orderRows(int frame, BufferedImage image) {
    if (patchedFrames.get(frame) && image.getHeight() > 2) {
      int width = image.getWidth();
      Object second = image.getRaster().getDataElements(0, 1, width, 1, null);
      image
          .getRaster()
          .setDataElements(0, 1, width, 1, image.getRaster().getDataElements(0, 2, width, 1, null));
      image.getRaster().setDataElements(0, 2, width, 1, second);
    }
  }

  @Override
  public int read() throws IOException {
    int value = super.read();
    return patchedFlags.contains(getStreamPosition() - 1) ? value & ~INTERLACED : value;
  }

  private static int colourTable(int flags) {
    return (flags & 0x80) == 0 ? 0 : 3 << ((flags & 7) + 1);
  }
}
