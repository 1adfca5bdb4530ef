package io.lcdkit.mock.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.graphics.Ink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;

/** The file formats of a screen. */
public enum ScreenFormat {
  /** UTF-8 text, one padded line to a row. */
  TXT,
  /** A plain portable bitmap, in which 1 is dark. */
  PBM,
  /** A picture that looks like the module. */
  PNG;

  private static final int PBM_LINE = 64;

  /** Returns the format that a file's name ends in. */
  public static ScreenFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (ScreenFormat format : values()) {
      if (name.endsWith("." + format)) {
        return format;
      }
    }
    throw new IllegalArgumentException(file + ": a screen is saved as .txt, .pbm or .png");
  }

  /** Reads back the dots of a PBM or PNG file that a screen of this geometry was saved to. */
  public static Bitmap readDots(Path file, Geometry geometry) throws IOException {
    if (of(file) == PNG) {
      BufferedImage image = ImageIO.read(file.toFile());
      if (image == null) {
        throw new IOException(file + " is not a PNG file");
      }
      return new Photo(geometry).read(image);
    }
    String[] parts = Files.readString(file).replaceAll("#.*", "").strip().split("\\s+", 4);
    String digits = parts[parts.length - 1].replaceAll("\\s", "");
    String header = String.join(" ", Arrays.asList(parts).subList(0, parts.length - 1));
    if (!header.equals("P1 " + geometry.width() + " " + geometry.height())
        || digits.length() != geometry.width() * geometry.height()) {
      throw new IOException(
          file + " is not a plain PBM file of " + geometry.width() + "x" + geometry.height());
    }
    Bitmap dots = new Bitmap(geometry.width(), geometry.height());
    for (int i = 0; i < digits.length(); i++) {
      dots.pixel(i % dots.width(), i / dots.width(), digits.charAt(i) == '1' ? Ink.SET : Ink.CLEAR);
    }
    return dots;
  }

  byte[] encode(Screen screen) throws IOException {
    return switch (this) {
      case TXT -> screen.toString().getBytes(UTF_8);
      case PBM -> pbm(screen.dots()).getBytes(UTF_8);
      case PNG -> {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(screen.toImage(), "png", bytes);
        yield bytes.toByteArray();
      }
    };
  }

  private static String pbm(Bitmap dots) {
    StringBuilder text = new StringBuilder("P1\n" + dots.width() + " " + dots.height() + "\n");
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        text.append(dots.isDark(x, y) ? '1' : '0');
        if (x == dots.width() - 1 || x % PBM_LINE == PBM_LINE - 1) {
          text.append('\n');
        }
      }
    }
    return text.toString();
  }
}
