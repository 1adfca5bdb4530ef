package io.lcdkit.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.function.BiConsumer;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadUpdateListener;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** Lays the frames of a GIF over each other, and disposes of each as it asks. */
final class GifFrames {
  private final GifStream in;
  private final ImageReader reader;
  private final ImageDecoder decoder;

  GifFrames(GifStream in, ImageReader reader) {
    this.in = in;
    this.reader = reader;
    this.decoder = new ImageDecoder(reader);
  }

  /** Hands each frame on, as the whole picture at that moment. */
  void read(boolean inverted, int mostFrames, BiConsumer<Shades, Duration> frames)
      throws IOException {
    in.findShortInterlacedFrames();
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
      Runnable erase = paintFrame(index, metadata, shades);
      frames.accept(
          shades,
          Duration.ofMillis(10L * number(metadata, "GraphicControlExtension", "delayTime")));
      (disposal.equals("restoreToBackgroundColor") ? erase : dispose).run();
    }
  }

  /** Paints a frame, and returns what erases it. */
  private Runnable paintFrame(int index, IIOMetadata metadata, Shades shades) throws IOException {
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
    BufferedImage image = decoder.decode(index, step, skipX, skipY);
    reader.removeIIOReadUpdateListener(decoded);
    if (decoded.rows < image.getHeight()) {
      throw new IIOException("its data ends before its last row");
    }
    in.orderRows(index, image);
    int left = (x + skipX) / step;
    int top = (y + skipY) / step;
    ImageDecoder.paint(image, shades, left, top);
    return () -> shades.erase(left, top, image.getWidth(), image.getHeight());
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
