package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;

/** One view of a whole recording, of which any span can be drawn at any size. Immutable. */
public interface Strip {
  /** Draws the plot inside the viewport, and the vertical axis in the gutter to its left. */
  void paint(Graphics2D g, Viewport viewport);

  /** What the marks mean. */
  Legend legend();

  /** What is shown, in a few words. */
  String caption();

  /** The height that suits a row of this width. */
  int height(int width);

  /** How much of a row's width to draw when only this share of it holds sound. */
  default int usedWidth(int width, double share) {
    return (int) Math.max(1, Math.round(width * share));
  }

  /** Where to end a row that is due to end at a time, at most {@code slack} seconds from it. */
  default double rowEnd(double seconds, double slack) {
    return seconds;
  }

  /** The room that the vertical axis needs. */
  default int gutter() {
    return PitchAxis.WIDTH;
  }

  default Theme theme() {
    return Theme.DARK;
  }
}
