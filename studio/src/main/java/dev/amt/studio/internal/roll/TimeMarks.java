package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;

/** Draws the playhead and marked stretches of time, over the piano roll or another view. */
public final class TimeMarks {
  private TimeMarks() {}

  /** The edges run down the whole viewport, and a band of this height joins them at its top. */
  public static void paintSpan(Graphics2D g, Viewport area, TimeSpan span, Color colour, int band) {
    int left = (int) Math.round(Math.max(area.left() - 2, area.x(span.from())));
    int right = (int) Math.round(Math.min(area.right() + 2, area.x(span.to())));
    g.setColor(Theme.fade(colour, 0.25));
    g.fillRect(left, area.top(), right - left, band);
    g.setColor(colour);
    g.fillRect(left, area.top(), 1, area.height());
    g.fillRect(right, area.top(), 1, area.height());
  }

  public static void paintPlayhead(Graphics2D g, Viewport area, double seconds, Color colour) {
    int x = (int) Math.round(area.x(seconds));
    int top = area.top();
    g.setColor(colour);
    g.fillRect(x, top, 1, area.height());
    Labels.smooth(g);
    g.fill(
        new Polygon(new int[] {x - 5, x + 6, x + 1, x}, new int[] {top, top, top + 7, top + 7}, 4));
  }
}
