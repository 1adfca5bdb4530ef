package io.lcdkit.picture;

import java.io.IOException;
import java.util.Arrays;

/**
 * How dark each pixel of a picture is, from 0 to 255. Of a large picture only every {@link #step}th
 * pixel is kept each way, which still leaves hundreds for each dot of a display.
 */
final class Shades {
  private static final int MOST_KEPT = 1 << 22;

  final int step;
  final int width;
  final int height;
  private final boolean inverted;
  private final byte[] darkness;
  private final byte[] opacities;

  /** The EXIF orientation, 1 to 8. */
  private int orientation = 1;

  private Shades(int width, int height, int step, boolean inverted) {
    this.step = step;
    this.width = (width + step - 1) / step;
    this.height = (height + step - 1) / step;
    this.inverted = inverted;
    this.darkness = new byte[this.width * this.height];
    this.opacities = new byte[darkness.length];
  }

  /** Creates the unlit shades of a file's picture, or refuses its size. */
  static Shades ofFile(long width, long height, boolean inverted) throws IOException {
    requireSize(width, height);
    int step = (int) Math.ceil(Math.sqrt((double) (width * height) / MOST_KEPT));
    return new Shades((int) width, (int) height, step, inverted);
  }

  /** Creates the unlit shades of an image that is already in memory. */
  static Shades unlimited(int width, int height, boolean inverted) {
    return new Shades(width, height, 1, inverted);
  }

  private static void requireSize(long width, long height) throws IOException {
    if (width < 1 || height < 1) {
      throw new IOException("the picture has no pixels");
    }
    if (Math.max(width, height) > Pictures.MAX_SIDE || width * height > Pictures.MAX_PIXELS) {
      throw new IOException(
          "the picture is too large: it is %dx%d, and the limit is %d megapixels, %d a side"
              .formatted(width, height, Pictures.MAX_PIXELS / 1_000_000, Pictures.MAX_SIDE));
    }
  }

  /** Lays a kept pixel, with its brightness and opacity from 0 to 255, over what is there. */
  void paint(int x, int y, int brightness, int opacity) {
    if (x < width && y < height) {
      int dark = inverted ? brightness : 255 - brightness;
      int under = darkness[y * width + x] & 0xFF;
      opacities[y * width + x] = (byte) opacity;
      darkness[y * width + x] = (byte) ((dark * opacity + under * (255 - opacity)) / 255);
    }
  }

  /** Sets a black or white pixel, by its place in the whole picture. */
  void paintSource(int x, int y, boolean black) {
    if (x % step == 0 && y % step == 0) {
      paint(x / step, y / step, black ? 0 : 255, 255);
    }
  }

  /**
   * Returns the shape of a still picture that has a transparent ground and nothing darker than a
   * level from 0 to 1. Any other is returned as it is.
   */
  Shades orItsShapeIfLighterThan(double level) {
    boolean hasGround = false;
    for (int i = 0; i < darkness.length; i++) {
      if ((darkness[i] & 0xFF) > level * 255) {
        return this;
      }
      hasGround |= opacities[i] == 0;
    }
    if (!hasGround) {
      return this;
    }
    Shades shape = new Shades(width * step, height * step, step, inverted);
    System.arraycopy(opacities, 0, shape.darkness, 0, opacities.length);
    shape.orient(orientation);
    return shape;
  }

  /** Makes a rectangle of kept pixels transparent. */
  void erase(int left, int top, int across, int down) {
    for (int y = top; y < Math.min(height, top + down) && left < width; y++) {
      Arrays.fill(darkness, y * width + left, y * width + Math.min(width, left + across), (byte) 0);
    }
  }

  /** Returns what puts the shades back as they are now. */
  Runnable checkpoint() {
    byte[] saved = darkness.clone();
    return () -> System.arraycopy(saved, 0, darkness, 0, saved.length);
  }

  void orient(int exifOrientation) {
    orientation = exifOrientation;
  }

  int uprightWidth() {
    return orientation > 4 ? height : width;
  }

  int uprightHeight() {
    return orientation > 4 ? width : height;
  }

  /** Returns the darkness of a pixel of the picture when it is upright. */
  int upright(int x, int y) {
    int across = orientation > 4 ? y : x;
    int down = orientation > 4 ? x : y;
    boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
    boolean fromBottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    return darkness[
            (fromBottom ? height - 1 - down : down) * width
                + (fromRight ? width - 1 - across : across)]
        & 0xFF;
  }
}
