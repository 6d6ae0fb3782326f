package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/**
 * Musical signs, drawn as pen strokes so that no music font is needed. The unit is the distance
 * between staff lines, y points up, and y = 0 is the line or space that the sign refers to.
 */
final class Glyphs {
  static final List<Shape> TREBLE_CLEF =
      List.of(
          stroke(
              1.25, -0.58, 0.05, 0.86, -0.28, 0.12, 0.88, 0.25, 0.22, 1.42, 0.62, 0.36, 2.05, 0.38,
              0.32, 2.28, -0.25, 0.2, 1.98, -0.85, 0.11, 1.3, -1.05, 0.09, 0.52, -0.8, 0.12, 0.08,
              -0.05, 0.22, 0.27, 0.85, 0.36, 0.9, 1.6, 0.42, 1.52, 2.25, 0.34, 1.85, 3.05, 0.2, 1.8,
              3.8, 0.16, 1.55, 4.25, 0.2, 1.2, 3.9, 0.27, 1.0, 3.15, 0.17, 1.07, 2.3, 0.11, 1.39,
              0.5, 0.11, 1.72, -1.35, 0.11, 1.72, -2.0, 0.11, 1.36, -2.42, 0.1, 0.85, -2.4, 0.1,
              0.58, -2.05, 0.1),
          dot(0.85, -1.97, 0.35));

  static final List<Shape> BASS_CLEF =
      List.of(
          stroke(
              0.1, 0.05, 0.12, 0.33, 0.68, 0.12, 0.98, 0.96, 0.14, 1.6, 0.66, 0.36, 1.82, -0.1,
              0.52, 1.55, -1.0, 0.42, 0.88, -1.8, 0.2, 0.0, -2.4, 0.05),
          dot(0.42, 0.02, 0.38),
          dot(2.5, 0.5, 0.18),
          dot(2.5, -0.5, 0.18));

  static final List<Shape> SHARP =
      List.of(
          post(0.27, -1.4, 1.25),
          post(0.67, -1.25, 1.4),
          beam(0, 0.94, 0.36),
          beam(0, 0.94, -0.62));

  static final List<Shape> NATURAL =
      List.of(
          post(0.2, -0.72, 1.35),
          post(0.72, -1.35, 0.72),
          beam(0.2, 0.72, 0.41),
          beam(0.2, 0.72, -0.56));

  static final List<Shape> FLAT =
      List.of(
          post(0.12, -0.62, 1.75),
          stroke(
              0.12, 0.22, 0.08, 0.45, 0.5, 0.16, 0.72, 0.28, 0.28, 0.56, -0.18, 0.2, 0.12, -0.62,
              0.07));

  /** Centred on x = 0. */
  static final List<Shape> NOTE_HEAD =
      List.of(
          AffineTransform.getRotateInstance(0.38)
              .createTransformedShape(new Ellipse2D.Double(-0.6, -0.41, 1.2, 0.82)));

  /** Half of a brace, from its point at y = 0 to its tip at y = 5. */
  private static final Shape HALF_BRACE =
      stroke(
          0, 0, 0.03, 0.42, 0.6, 0.2, 0.5, 1.6, 0.42, 0.3, 3.2, 0.4, 0.4, 4.3, 0.18, 0.9, 5, 0.03);

  static final List<Shape> BRACE =
      List.of(
          HALF_BRACE, AffineTransform.getScaleInstance(1, -1).createTransformedShape(HALF_BRACE));

  private static final int STEPS_PER_SEGMENT = 12;

  private Glyphs() {}

  /** The sign for a note that is raised by 1, lowered by 1 or neither. */
  static List<Shape> accidental(int alteration) {
    return alteration > 0 ? SHARP : alteration < 0 ? FLAT : NATURAL;
  }

  /** Draws a sign with its origin at a point, for staff lines that are {@code space} apart. */
  static void paint(Graphics2D g, List<Shape> glyph, double x, double y, double space) {
    AffineTransform place = new AffineTransform(space, 0, 0, -space, x, y);
    glyph.forEach(part -> g.fill(place.createTransformedShape(part)));
  }

  private static Shape dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static Shape post(double x, double bottom, double top) {
    return stroke(x, bottom, 0.12, x, top, 0.12);
  }

  private static Shape beam(double left, double right, double y) {
    double rise = 0.28 * (right - left);
    Path2D path = new Path2D.Double();
    path.moveTo(left, y - 0.16);
    path.lineTo(right, y + rise - 0.16);
    path.lineTo(right, y + rise + 0.16);
    path.lineTo(left, y + 0.16);
    path.closePath();
    return path;
  }

  /** The outline of a pen that passes smoothly through points given as x, y and its width there. */
  private static Shape stroke(double... points) {
    int steps = (points.length / 3 - 1) * STEPS_PER_SEGMENT;
    Path2D outline = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (int i = 0; i <= 2 * steps + 1; i++) {
      // Out along one side, and back along the other.
      int side = i <= steps ? 1 : -1;
      double t = (double) (i <= steps ? i : 2 * steps + 1 - i) / STEPS_PER_SEGMENT;
      double dx = spline(points, 0, t + 0.01) - spline(points, 0, t - 0.01);
      double dy = spline(points, 1, t + 0.01) - spline(points, 1, t - 0.01);
      double reach = side * spline(points, 2, t) / 2 / Math.hypot(dx, dy);
      double x = spline(points, 0, t) - dy * reach;
      double y = spline(points, 1, t) + dx * reach;
      if (i == 0) {
        outline.moveTo(x, y);
      }
      outline.lineTo(x, y);
    }
    outline.closePath();
    return outline;
  }

  /** A Catmull-Rom spline through one coordinate of the points; t counts points. */
  private static double spline(double[] points, int coordinate, double t) {
    int last = points.length / 3 - 1;
    int segment = Math.max(0, Math.min(last - 1, (int) t));
    double a = points[3 * Math.max(0, segment - 1) + coordinate];
    double b = points[3 * segment + coordinate];
    double c = points[3 * (segment + 1) + coordinate];
    double d = points[3 * Math.min(last, segment + 2) + coordinate];
    double u = t - segment;
    return b + u / 2 * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a)));
  }
}
