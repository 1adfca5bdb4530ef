package io.lcdkit.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/** Decodes images, skipping pixels and refusing damage, and turns them into shades. */
final class ImageDecoder {
  /** The warnings after which a decoder goes on with made-up pixels. */
  private static final Pattern DAMAGE =
      Pattern.compile("(?i)truncated|premature|out-of-sequence|huffman|instead of RST");

  private final ImageReader reader;
  private final List<String> damage = new ArrayList<>();

  ImageDecoder(ImageReader reader) {
    this.reader = reader;
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (damage.isEmpty() && DAMAGE.matcher(warning).find()) {
            damage.add(warning);
          }
        });
  }

  BufferedImage decode(int index, int step, int skipX, int skipY) throws IOException {
    ImageReadParam parameters = reader.getDefaultReadParam();
    parameters.setSourceSubsampling(step, step, skipX, skipY);
    BufferedImage image = reader.read(index, parameters);
    if (!damage.isEmpty()) {
      throw new IIOException(damage.get(0));
    }
    return image;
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
}
