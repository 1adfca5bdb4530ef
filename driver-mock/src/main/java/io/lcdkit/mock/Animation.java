package io.lcdkit.mock;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes frames as a GIF that loops. */
final class Animation {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final long NANOS_PER_TICK = 10_000_000;
  private static final long FEWEST_TICKS = 10;
  private static final long MOST_TICKS = 0xFFFF;
  private static final long FINAL_TICKS = 150;

  private Animation() {}

  static void save(List<History.Frame> frames, Path file) throws IOException {
    if (frames.isEmpty()) {
      throw new IllegalStateException("no frame has been recorded");
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (OutputStream bytes = Files.newOutputStream(file);
        ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        long ticks =
            i + 1 < frames.size()
                ? (frames.get(i + 1).nanos() - frames.get(i).nanos()) / NANOS_PER_TICK
                : FINAL_TICKS;
        BufferedImage image = frames.get(i).screen().toImage();
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        metadata.setFromTree(
            FORMAT, describe(image, Math.min(MOST_TICKS, Math.max(FEWEST_TICKS, ticks)), i == 0));
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode describe(BufferedImage image, long ticks, boolean first) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    // Without a size here, the writer silently drops all the rest.
    child(
        root,
        "ImageDescriptor",
        Map.of(
            "imageLeftPosition",
            "0",
            "imageTopPosition",
            "0",
            "imageWidth",
            Integer.toString(image.getWidth()),
            "imageHeight",
            Integer.toString(image.getHeight()),
            "interlaceFlag",
            "FALSE"));
    child(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod", "none",
            "userInputFlag", "FALSE",
            "transparentColorFlag", "FALSE",
            "transparentColorIndex", "0",
            "delayTime", Long.toString(ticks)));
    if (first) {
      IIOMetadataNode extensions = child(root, "ApplicationExtensions", Map.of());
      child(
              extensions,
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    return root;
  }

  private static IIOMetadataNode child(
      IIOMetadataNode parent, String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    parent.appendChild(node);
    return node;
  }
}
