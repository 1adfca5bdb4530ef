package io.lcdkit.picture;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;

/** Scales shades by averaging over each dot's area, and reduces them to dark and unlit. */
final class Halftone {
  private final Shades shades;
  private final int width;
  private final int height;
  private final int scaledWidth;
  private final int scaledHeight;

  Halftone(Shades shades, int width, int height, Scaling scaling) {
    this.shades = shades;
    this.width = width;
    this.height = height;
    double across = (double) width / shades.uprightWidth();
    double down = (double) height / shades.uprightHeight();
    double scale =
        switch (scaling) {
          case FIT -> Math.min(across, down);
          case CROP -> Math.max(across, down);
          case SHRINK -> Math.min(shades.step, Math.min(across, down));
        };
    this.scaledWidth = (int) Math.max(1, Math.round(shades.uprightWidth() * scale));
    this.scaledHeight = (int) Math.max(1, Math.round(shades.uprightHeight() * scale));
  }

  /** Returns the dots. Dithering spreads each dot's error to its neighbours (Floyd-Steinberg). */
  Bitmap toBitmap(double threshold, boolean dithered) {
    Bitmap bitmap = new Bitmap(width, height);
    int left = (width - scaledWidth) / 2;
    int top = (height - scaledHeight) / 2;
    double[] errors = new double[width + 2];
    for (int y = Math.max(0, top); y < Math.min(height, top + scaledHeight); y++) {
      double[] below = new double[width + 2];
      for (int x = Math.max(0, left); x < Math.min(width, left + scaledWidth); x++) {
        double shade = average(x - left, y - top);
        // Pure black and white take no error, so that lines and lettering stay clean.
        double wanted = shade + (dithered && shade > 0 && shade < 1 ? errors[x + 1] : 0);
        boolean dark = wanted > threshold;
        bitmap.pixel(x, y, dark ? Ink.SET : Ink.CLEAR);
        double error = (wanted - (dark ? 1 : 0)) / 16;
        errors[x + 2] += 7 * error;
        below[x] += 3 * error;
        below[x + 1] += 5 * error;
        below[x + 2] += error;
      }
      errors = below;
    }
    return bitmap;
  }

  /** Returns the mean darkness, from 0 to 1, of the pixels under a dot of the scaled picture. */
  private double average(long x, long y) {
    int left = (int) (x * shades.uprightWidth() / scaledWidth);
    int right = Math.max(left + 1, (int) ((x + 1) * shades.uprightWidth() / scaledWidth));
    int top = (int) (y * shades.uprightHeight() / scaledHeight);
    int bottom = Math.max(top + 1, (int) ((y + 1) * shades.uprightHeight() / scaledHeight));
    long sum = 0;
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        sum += shades.upright(column, row);
      }
    }
    return (double) sum / (255.0 * (right - left) * (bottom - top));
  }
}
