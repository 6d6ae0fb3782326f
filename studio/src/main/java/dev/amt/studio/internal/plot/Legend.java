package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** One line of samples, each with its meaning. */
public final class Legend {
  private static final int SAMPLE_WIDTH = 24;
  private static final int SCALE_WIDTH = 72;
  private static final int HEIGHT = 10;
  private static final int GAP = 7;
  private static final int SPACING = 22;

  private record Entry(
      String before, int width, BiConsumer<Graphics2D, Rectangle2D> sample, String after) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend mark(String meaning, BiConsumer<Graphics2D, Rectangle2D> sample) {
    entries.add(new Entry("", SAMPLE_WIDTH, sample, meaning));
    return this;
  }

  Legend scale(Palette palette) {
    BiConsumer<Graphics2D, Rectangle2D> ramp =
        (g, box) -> {
          for (int i = 0; i < SCALE_WIDTH; i++) {
            g.setColor(palette.colour((double) i / SCALE_WIDTH));
            g.fillRect((int) box.getX() + i, (int) box.getY(), 1, HEIGHT);
          }
        };
    entries.add(new Entry(palette.low, SCALE_WIDTH, ramp, palette.high));
    return this;
  }

  /** Draws the line from {@code left}, centred on {@code y}. */
  public void paint(Graphics2D g, Theme theme, int left, int y) {
    g.setFont(Labels.LABEL);
    double x = left;
    for (Entry entry : entries) {
      g.setColor(theme.faint());
      if (!entry.before().isEmpty()) {
        x = Labels.left(g, entry.before(), x, y) + GAP;
      }
      Graphics2D own = (Graphics2D) g.create();
      entry.sample.accept(own, new Rectangle2D.Double(x, y - HEIGHT / 2.0, entry.width, HEIGHT));
      own.dispose();
      x = Labels.left(g, entry.after(), x + entry.width() + GAP, y) + SPACING;
    }
  }
}
