package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;

/**
 * The rectangle in which a span of time is drawn. Labels go outside it.
 *
 * @param from the time of its left edge, in seconds from the start of the sound
 * @param to the time of its right edge
 */
public record Viewport(int left, int top, int width, int height, double from, double to) {
  public int right() {
    return left + width;
  }

  public int bottom() {
    return top + height;
  }

  public double x(double seconds) {
    return left + (seconds - from) * pixelsPerSecond();
  }

  public double seconds(double x) {
    return from + (x - left) / pixelsPerSecond();
  }

  public double pixelsPerSecond() {
    return width / (to - from);
  }

  /** The same times at another height. */
  public Viewport rows(int newTop, int newHeight) {
    return new Viewport(left, newTop, width, newHeight, from, to);
  }

  boolean overlaps(double start, double end) {
    return end >= from && start <= to;
  }

  /** A copy of the graphics that cannot draw outside this rectangle. */
  public Graphics2D clip(Graphics2D g) {
    Graphics2D clipped = (Graphics2D) g.create();
    clipped.clip(new Rectangle(left, top, width, height));
    return clipped;
  }
}
