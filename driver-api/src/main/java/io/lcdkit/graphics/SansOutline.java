package io.lcdkit.graphics;

import io.lcdkit.pen.Pen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws one letter from the centre lines of its strokes. Every point, and every side of an arc's
 * box, is first moved to a whole dot, so that stems are even and bowls are symmetric.
 */
final class SansOutline {
  private static final Map<Integer, String> OUTLINES = SansFiles.table("outlines");

  // Heights, in the units of the outlines.
  private static final double CAP = 14;
  private static final double X_HEIGHT = 10;
  private static final double AXIS = 6;
  private static final double DESCENT = 4;
  private static final double ACCENT = 3;

  /** The width of every digit, even if the box of an arc reaches further. */
  private static final double DIGIT = 7;

  /** An ellipse has 1. Less gives the fuller curves that keep small letters open. */
  private static final double ROUNDNESS = 0.85;

  /** How a letter's heights become rows. */
  private enum Kind {
    CAPITAL,
    SMALL,
    SIGN,
    ACCENT
  }

  private final SansSize size;
  private final List<List<double[]>> strokes = new ArrayList<>();
  private final Kind kind;
  private final boolean solid;
  private final int stem;
  private final int bar;

  /** From the centre of the leftmost stroke to that of the rightmost, in units and in dots. */
  private final double width;

  private final int span;

  /** Blank dots around the line, so that nothing is cut off while it is drawn. */
  private final int margin;

  static Optional<Figure> figure(SansSize size, int codePoint) {
    return Optional.ofNullable(OUTLINES.get(codePoint))
        .map(outline -> new SansOutline(size, codePoint, outline).draw());
  }

  private SansOutline(SansSize size, int codePoint, String outline) {
    this.size = size;
    String notes = outline.substring(0, outline.indexOf(':') + 1);
    for (String stroke : outline.substring(notes.length()).split(";", -1)) {
      strokes.add(Arrays.stream(stroke.split(",", -1)).map(SansOutline::numbers).toList());
    }
    kind =
        Accents.isMark(codePoint)
            ? Kind.ACCENT
            : notes.contains("sign")
                ? Kind.SIGN
                : Character.isLowerCase(codePoint) ? Kind.SMALL : Kind.CAPITAL;
    solid = notes.contains("solid");
    if (notes.contains("fine")) {
      bar = Math.max(1, size.regular().stem() / 2);
      stem = bar;
    } else if (notes.contains("light")) {
      bar = (3 * size.bar() + 2) / 4;
      stem = bar;
    } else {
      bar = size.bar();
      stem = size.stem();
    }
    margin = size.stem();
    List<double[]> steps = strokes.stream().flatMap(List::stream).toList();
    boolean digit = Character.isDigit(codePoint);
    width =
        digit ? DIGIT : steps.stream().mapToDouble(n -> n[n.length == 2 ? 0 : 2]).max().orElse(0);
    double exact = width * (size.cap() + 0.9 * (size.stem() - size.regular().stem())) / CAP;
    boolean needsMiddle =
        !digit && steps.stream().anyMatch(n -> n.length == 2 && n[0] == width / 2);
    span =
        needsMiddle
            ? 2 * Math.max(width > 10 ? stem + 1 : width > 5 ? stem : 1, nearest(exact / 2))
            : Math.max(1, (int) Math.round(exact));
  }

  private static double[] numbers(String step) {
    return Blocks.words(step).stream().mapToDouble(Double::parseDouble).toArray();
  }

  private Figure draw() {
    int ascent = size.ascent() + margin;
    Bitmap lines = new Bitmap(span + stem + 2 * margin, ascent + size.descent() + margin);
    Bitmap points = lines.copy();
    for (List<double[]> stroke : strokes) {
      List<List<double[]>> steps = stroke.stream().map(this::fitted).toList();
      if (steps.size() == 1 && steps.get(0).size() == 1 && size.cap() >= 9) {
        fullStop(points, steps.get(0).get(0), stroke.get(0)[1]);
      } else if (bar == 1) {
        Hairline.draw(lines, steps);
      } else {
        pen(lines, steps.stream().flatMap(List::stream).toList(), bar);
      }
    }
    if (solid) {
      Bitmap inside = lines.copy();
      inside.floodFill(0, 0);
      inside.fill(Ink.XOR);
      lines.draw(inside, 0, 0, Ink.SET);
    }
    for (int x = 0; x <= stem - bar; x++) {
      points.draw(lines, x, 0, Ink.SET);
    }
    return Figure.trimmed(points, ascent);
  }

  /** A stroke of one point is round, and as wide as a stem; it grows towards the line's middle. */
  private void fullStop(Bitmap target, double[] point, double height) {
    int rise = height < AXIS ? stem - bar : 0;
    pen(target, List.of(new double[] {point[0], point[1] - rise}), stem);
  }

  /** The points are those of the top left dot of the pen. */
  private static void pen(Bitmap target, List<double[]> points, int thickness) {
    double radius = thickness / 2.0;
    double[] from = {points.get(0)[0] + radius, points.get(0)[1] + radius};
    for (double[] point : points) {
      double[] to = {point[0] + radius, point[1] + radius};
      Pen.line((x, y) -> target.pixel(x, y, Ink.SET), from, to, radius);
      from = to;
    }
  }

  /** Returns a point, or the points along an arc, in dots. */
  private List<double[]> fitted(double[] step) {
    double left = column(step[0]);
    double bottom = row(step[1]);
    if (step.length == 2) {
      return List.of(new double[] {left, bottom});
    }
    double across = (column(step[2]) - left) / 2;
    double up = (row(step[3]) - bottom) / 2;
    int pieces = (int) Math.ceil(Math.abs(step[5] - step[4]) / 5);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      double angle = Math.toRadians(step[4] + (step[5] - step[4]) * i / pieces);
      points.add(
          new double[] {
            left + across * (1 + fuller(StrictMath.cos(angle))),
            bottom + up * (1 + fuller(StrictMath.sin(angle)))
          });
    }
    return points;
  }

  private static double fuller(double wave) {
    return Math.copySign(StrictMath.pow(Math.abs(wave), ROUNDNESS), wave);
  }

  /** Measures from the nearer side, so that the two halves of a letter mirror each other. */
  private int column(double x) {
    double scale = width == 0 ? 0 : span / width;
    return margin + (x <= width / 2 ? nearest(x * scale) : span - nearest((width - x) * scale));
  }

  private int row(double y) {
    return margin + size.ascent() - bar - rise(y);
  }

  /** Returns how far above the baseline the bottom of the pen is. */
  private int rise(double y) {
    int cap = size.cap() - bar;
    int small = size.xHeight() - bar;
    if (y < 0) {
      return -nearest(-y * size.descent() / DESCENT);
    }
    if (y > CAP) {
      return cap + nearest((y - CAP) * (size.ascent() - size.cap()) / DESCENT);
    }
    return switch (kind) {
      case CAPITAL -> nearest(y * cap / CAP + 0.02);
      case SMALL ->
          y <= X_HEIGHT
              ? nearest(y * small / X_HEIGHT + 0.02)
              : small + nearest((y - X_HEIGHT) * (cap - small) / (CAP - X_HEIGHT));
      case SIGN ->
          nearest(AXIS * cap / CAP)
              + (int) Math.signum(y - AXIS) * nearest(Math.abs(y - AXIS) * span / width);
      case ACCENT -> nearest(y * (size.accentHeight() - bar) / ACCENT);
    };
  }

  /** Rounds a half down. */
  private static int nearest(double dots) {
    return (int) Math.round(dots - 0.01);
  }
}
