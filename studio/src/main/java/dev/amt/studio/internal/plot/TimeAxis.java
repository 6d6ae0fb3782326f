package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.util.stream.DoubleStream;

/** The ruler under a plot. */
public final class TimeAxis {
  static final int HEIGHT = 26;

  private static final int LEAST_TICK_PIXELS = 70;

  private TimeAxis() {}

  /** The labels are times in the file, whose sound starts at {@code startSeconds}. */
  static void paint(Graphics2D g, Viewport viewport, Theme theme, double startSeconds) {
    double step = step(viewport);

    int y = viewport.bottom();
    g.setFont(Labels.SMALL);
    g.setColor(theme.faint());
    Labels.right(g, "min:s", viewport.left() - 26, y + 15);
    long first = (long) Math.ceil((viewport.from() + startSeconds) / step - 1e-6);
    for (long tick = first; tick * step <= viewport.to() + startSeconds + 1e-6; tick++) {
      int x = (int) Math.round(viewport.x(tick * step - startSeconds));
      g.fillRect(Math.min(x, viewport.right() - 1), y, 1, 5);
      Labels.centred(g, label(tick * step, step), x, y + 15);
    }
  }

  /** The time of a tick, with the decimals that tell it from those a step away. */
  public static String label(double seconds, double step) {
    return Labels.clock(seconds, step < 0.1 ? 2 : step < 1 ? 1 : 0);
  }

  /** The shortest round number of seconds between ticks that leaves room for their labels. */
  public static double step(Viewport viewport) {
    double least = LEAST_TICK_PIXELS / viewport.pixelsPerSecond();
    return DoubleStream.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(600 * Math.ceil(least / 600));
  }
}
