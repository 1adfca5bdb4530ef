package io.lcdkit.picture;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * Walks the segments of a JPEG or the chunks of a PNG, for the two things that ImageIO leaves out.
 */
final class Containers {
  private static final int UPRIGHT = 1;
  private static final int JPEG_START = 0xFFD8;
  private static final int PNG_START = 0x8950;
  private static final int BLOCK = 1 << 16;

  private Containers() {}

  /** Verifies a PNG's checksums, and returns the EXIF orientation of a PNG or a JPEG, 1 to 8. */
  static int checkAndFindOrientation(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return switch (in.readUnsignedShort()) {
        case JPEG_START -> walkJpeg(in);
        case PNG_START -> walkPng(in);
        default -> UPRIGHT;
      };
    }
  }

  private static int walkJpeg(DataInputStream in) throws IOException {
    // EXIF comes before the scan, which is marker DA.
    for (int marker = in.readUnsignedShort();
        marker >> 8 == 0xFF && marker != 0xFFDA && marker != 0xFFFF;
        marker = in.readUnsignedShort()) {
      byte[] segment = in.readNBytes(Math.max(0, in.readUnsignedShort() - 2));
      if (marker == 0xFFE1
          && new String(segment, StandardCharsets.ISO_8859_1).startsWith("Exif\0\0")) {
        return orientation(ByteBuffer.wrap(segment, 6, segment.length - 6).slice());
      }
    }
    return UPRIGHT;
  }

  private static int walkPng(DataInputStream in) throws IOException {
    int orientation = UPRIGHT;
    in.skipNBytes(6);
    byte[] block = new byte[BLOCK];
    for (String type = ""; !type.equals("IEND"); ) {
      long length = Integer.toUnsignedLong(in.readInt());
      in.readFully(block, 0, 4);
      type = new String(block, 0, 4, StandardCharsets.ISO_8859_1);
      CRC32 crc = new CRC32();
      crc.update(block, 0, 4);
      for (long done = 0; done < length; done += BLOCK) {
        int count = (int) Math.min(BLOCK, length - done);
        in.readFully(block, 0, count);
        crc.update(block, 0, count);
        if (done == 0 && type.equals("eXIf")) {
          orientation = orientation(ByteBuffer.wrap(block, 0, count).slice());
        }
      }
      // A chunk whose name starts with a capital is needed for the picture.
      if (in.readInt() != (int) crc.getValue() && Character.isUpperCase(type.charAt(0))) {
        throw new IOException("the picture is corrupt: a PNG checksum is wrong");
      }
    }
    return orientation;
  }

  /** Looks in the first directory of TIFF data. Damaged EXIF data counts as none, as in viewers. */
  private static int orientation(ByteBuffer tiff) {
    if (tiff.limit() < 8) {
      return UPRIGHT;
    }
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    if (directory < 0 || directory > tiff.limit() - 2) {
      return UPRIGHT;
    }
    int end =
        Math.min(tiff.limit(), directory + 2 + 12 * Short.toUnsignedInt(tiff.getShort(directory)));
    for (int entry = directory + 2; entry + 12 <= end; entry += 12) {
      int value = tiff.getShort(entry + 8);
      if (tiff.getShort(entry) == 0x0112 && value >= 1 && value <= 8) {
        return value;
      }
    }
    return UPRIGHT;
  }
}
