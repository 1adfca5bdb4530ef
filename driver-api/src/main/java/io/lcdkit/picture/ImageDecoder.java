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
    int space =
        model instanceof ComponentColorModel
            ? model.getColorSpace().getType()
            : ColorSpace.TYPE_RGB;
    int[] row = new int[image.getWidth()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
      for (int x = 0; x < row.length; x++) {
        shades.paint(left + x, top + y, brightness(image, space, x, y, row[x]), row[x] >>> 24);
      }
    }
  }

  /** Java takes grey and CMYK samples to be linear light, so their RGB would be too bright. */
  private static int brightness(BufferedImage image, int space, int x, int y, int rgb) {

    if (space == ColorSpace.TYPE_GRAY) {
      return sample(image, x, y, 0);
    }
    if (space == ColorSpace.TYPE_CMYK) {
      int ink = luma(sample(image, x, y, 0), sample(image, x, y, 1), sample(image, x, y, 2));
      return (255 - ink) * (255 - sample(image, x, y, 3)) / 255;
    }
    return luma(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  private static int sample(BufferedImage image, int x, int y, int band) {
    return (int)
        (image.getRaster().getSample(x, y, band)
            * 255L
            / ((1L << image.getColorModel().getComponentSize(band)) - 1));
  }

  private static int luma(int red, int green, int blue) {
    return (299 * red + 587 * green + 114 * blue) / 1000;
  }
}
