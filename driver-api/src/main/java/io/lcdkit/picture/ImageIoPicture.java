package io.lcdkit.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/**
 * Reads PNG, JPEG, GIF and BMP through ImageIO, which skips pixels as it decodes a large picture.
 */
final class ImageIoPicture {
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

  private ImageIoPicture() {}

  /** Hands each frame on. The shades are reused from one to the next. */
  static void read(Path file, boolean inverted, int mostFrames, BiConsumer<Shades, Duration> frames)
      throws IOException {
    try (GifStream in = new GifStream(file)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
      if (reader == null || !FORMATS.contains(format)) {
        throw new IOException("this is not a PNG, JPEG, GIF, BMP, PBM or XBM picture");
      }
      try {
        // Other formats' metadata is not needed, and can inflate without limit.
        reader.setInput(in, false, !format.equals("gif"));

        if (format.equals("gif")) {
          new GifFrames(in, reader).read(inverted, mostFrames, frames);
        } else {
          frames.accept(readStill(file, reader, inverted), Duration.ZERO);
        }
      } catch (IIOException | RuntimeException | OutOfMemoryError e) {
        // A decoder trusts the lengths in a file, so a corrupt one can ask for gigabytes at once.
        throw new IOException(
            "the picture is corrupt, or of a kind that cannot be read"
                + (e instanceof IIOException ? " (" + e.getMessage() + ")" : ""),
            e);
      } finally {
        reader.dispose();
      }
    }
  }

  private static Shades readStill(Path file, ImageReader reader, boolean inverted)
      throws IOException {
    Shades shades = Shades.ofFile(reader.getWidth(0), reader.getHeight(0), inverted);
    shades.orient(Containers.checkAndFindOrientation(file));
    ImageDecoder.paint(new ImageDecoder(reader).decode(0, shades.step, 0, 0), shades, 0, 0);
    return shades;
  }
}
