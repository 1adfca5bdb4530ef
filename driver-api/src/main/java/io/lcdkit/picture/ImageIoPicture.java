package io.lcdkit.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadUpdateListener;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/**
 * Reads PNG, JPEG, GIF and BMP through ImageIO, which skips pixels as it decodes a large picture.
 */
final class ImageIoPicture {
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

  /** The warnings after which a decoder goes on with made-up pixels. */
  private static final Pattern DAMAGE =
      Pattern.compile("(?i)truncated|premature|out-of-sequence|huffman|instead of RST");

  private final ImageReader reader;
  private final boolean inverted;
  private final List<String> damage = new ArrayList<>();

  private ImageIoPicture(ImageReader reader, boolean inverted) {
    this.reader = reader;
    this.inverted = inverted;
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (damage.isEmpty() && DAMAGE.matcher(warning).find()) {
            damage.add(warning);
          }
        });
  }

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
        ImageIoPicture picture = new ImageIoPicture(reader, inverted);
        if (format.equals("gif")) {
          in.findShortInterlacedFrames();
          picture.readGif(in, mostFrames, frames);
        } else {
          frames.accept(picture.readStill(file), Duration.ZERO);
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

  /** Lays an image over shades, with its corner at a kept pixel. */
  static void paint(BufferedImage image, Shades shades, int left, int top) {
    ColorModel model = image.getColorModel();
    // Java takes grey samples to be linear light, and getRGB would brighten them.
    boolean grey =
        model instanceof ComponentColorModel
            && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int x = 0; x < row.length; x++) {
        int argb = row[x];
        int brightness =
            grey
                ? (int)
                    (image.getRaster().getSample(x, y, 0)
                        * 255L
                        / ((1L << model.getComponentSize(0)) - 1))
                : (299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF))
                    / 1000;
        shades.paint(left + x, top + y, brightness, argb >>> 24);
      }
    }
  }

  private Shades readStill(Path file) throws IOException {
    Shades shades = Shades.ofFile(reader.getWidth(0), reader.getHeight(0), inverted);
    shades.orient(Containers.checkAndFindOrientation(file));
    paint(decode(0, shades.step, 0, 0), shades, 0, 0);
    return shades;
  }

  private void readGif(GifStream in, int mostFrames, BiConsumer<Shades, Duration> frames)
      throws IOException {
    IIOMetadata header = reader.getStreamMetadata();
    long width =
        Math.max(
            reader.getWidth(0), number(header, "LogicalScreenDescriptor", "logicalScreenWidth"));
    long height =
        Math.max(
            reader.getHeight(0), number(header, "LogicalScreenDescriptor", "logicalScreenHeight"));
    Shades shades = Shades.ofFile(width, height, inverted);
    int count = mostFrames == 1 ? 1 : reader.getNumImages(true);
    if (count > Pictures.MAX_FRAMES || count * width * height > 16L * Pictures.MAX_PIXELS) {
      throw new IOException(
          "the animation is too large: it has %d frames of %dx%d, and the limit is %d frames, %d megapixels in all"
              .formatted(
                  count,
                  width,
                  height,
                  Pictures.MAX_FRAMES,
                  16L * Pictures.MAX_PIXELS / 1_000_000));
    }
    for (int index = 0; index < Math.max(1, count); index++) {
      IIOMetadata metadata = reader.getImageMetadata(index);
      String disposal = attribute(metadata, "GraphicControlExtension", "disposalMethod");
      Runnable dispose = disposal.equals("restoreToPrevious") ? shades.checkpoint() : () -> {};
      Runnable erase = paintGifFrame(in, index, metadata, shades);
      frames.accept(
          shades,
          Duration.ofMillis(10L * number(metadata, "GraphicControlExtension", "delayTime")));
      (disposal.equals("restoreToBackgroundColor") ? erase : dispose).run();
    }
  }

  /** Paints a frame, and returns what erases it. */
  private Runnable paintGifFrame(GifStream in, int index, IIOMetadata metadata, Shades shades)
      throws IOException {
    int step = shades.step;
    int x = number(metadata, "ImageDescriptor", "imageLeftPosition");
    int y = number(metadata, "ImageDescriptor", "imageTopPosition");
    if (reader.getWidth(index) > shades.width * step
        || reader.getHeight(index) > shades.height * step) {
      throw new IIOException("a frame is larger than the animation");
    }
    int skipX = Math.floorMod(-x, step);
    int skipY = Math.floorMod(-y, step);
    if (reader.getWidth(index) <= skipX || reader.getHeight(index) <= skipY) {
      return () -> {};
    }
    RowCounter decoded = new RowCounter();
    reader.addIIOReadUpdateListener(decoded);
    BufferedImage image = decode(index, step, skipX, skipY);
    reader.removeIIOReadUpdateListener(decoded);
    if (decoded.rows < image.getHeight()) {
      throw new IIOException("its data ends before its last row");
    }
    in.orderRows(index, image);
    int left = (x + skipX) / step;
    int top = (y + skipY) / step;
    paint(image, shades, left, top);
    return () -> shades.erase(left, top, image.getWidth(), image.getHeight());
  }

  private BufferedImage decode(int index, int step, int skipX, int skipY) throws IOException {
    ImageReadParam parameters = reader.getDefaultReadParam();
    parameters.setSourceSubsampling(step, step, skipX, skipY);
    BufferedImage image = reader.read(index, parameters);
    if (!damage.isEmpty()) {
      throw new IIOException(damage.get(0));
    }
    return image;
  }

  private static int number(IIOMetadata metadata, String element, String name) {
    String value = attribute(metadata, element, name);
    return value.isEmpty() ? 0 : Integer.parseInt(value);
  }

  private static String attribute(IIOMetadata metadata, String element, String name) {
    IIOMetadataNode root =
        (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return root.getElementsByTagName(element).item(0) instanceof IIOMetadataNode node
        ? node.getAttribute(name)
        : "";
  }

  /** The GIF decoder says nothing when a frame's data ends early, but it does report each row. */
  private static final class RowCounter implements IIOReadUpdateListener {
    int rows;

    @Override
    public void imageUpdate(
        ImageReader source,
        BufferedImage image,
        int x,
        int y,
        int width,
        int height,
        int stepX,
        int stepY,
        int[] bands) {
      rows += height;
    }

    @Override
    public void passStarted(
        ImageReader source,
        BufferedImage image,
        int pass,
        int first,
        int last,
        int x,
        int y,
        int stepX,
        int stepY,
        int[] bands) {}

    @Override
    public void passComplete(ImageReader source, BufferedImage image) {}

    @Override
    public void thumbnailPassStarted(
        ImageReader source,
        BufferedImage image,
        int pass,
        int first,
        int last,
        int x,
        int y,
        int stepX,
        int stepY,
        int[] bands) {}

    @Override
    public void thumbnailUpdate(
        ImageReader source,
        BufferedImage image,
        int x,
        int y,
        int width,
        int height,
        int stepX,
        int stepY,
        int[] bands) {}

    @Override
    public void thumbnailPassComplete(ImageReader source, BufferedImage image) {}
  }
}
