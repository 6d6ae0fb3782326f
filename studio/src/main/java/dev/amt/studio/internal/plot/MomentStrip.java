package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;

/** A view that can also show a single moment. */
public interface MomentStrip extends Strip {
  /** Draws the moment as large as fits in the viewport, whose times are ignored. */
  void paintMoment(Graphics2D g, Viewport viewport, double seconds);
}
