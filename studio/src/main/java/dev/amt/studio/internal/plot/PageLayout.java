package dev.amt.studio.internal.plot;

import dev.amt.studio.PlotView;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.OptionalDouble;

/**
 * A picture: a heading and a legend, over a view that wraps into rows like lines of text.
 *
 * @param startSeconds where in the file the sound starts
 */
public record PageLayout(String title, String summary, int width, double startSeconds) {
  private static final int HEADING = 100;
  private static final int MARGIN = 16;
  private static final int RIGHT_MARGIN = 36;
  private static final int ROW_GAP = 20;
  private static final int MOST_USUAL_ROWS = 24;
  private static final long MOST_PIXELS = 100_000_000;
  public static final double SHORTEST_ROW = 0.1;

  /**
   * A piece that would overrun its last row by less than this share of a row is squeezed instead.
   */
  private static final double OVERRUN = 0.1;

  /** Shares a piece evenly, in whole seconds, among rows of about the view's own length. */
  public static double usualRowSeconds(PlotView view, double seconds) {
    // How much time reads well across a page.
    double usual =
        switch (view) {
          case ROLL, SALIENCE -> 15;
          case STAFF -> 10;
          case GRID -> 5;
        };
    double rows = Math.min(MOST_USUAL_ROWS, Math.ceil(seconds / usual - OVERRUN));
    if (rows <= 1) {
      return Math.max(SHORTEST_ROW, seconds);
    }
    double row = Math.ceil(seconds / rows);
    // Rounding up must not leave a sliver for the last row.
    return seconds - (rows - 1) * row < row / 2 ? seconds / rows : row;
  }

  /** Each row may end up to {@code slack} seconds early or late, where the view prefers. */
  public BufferedImage wrap(PlotRow view, double seconds, double rowSeconds, double slack) {
    Strip strip = view.strip();
    int left = MARGIN + strip.gutter();
    int plotWidth = width - left - RIGHT_MARGIN;
    int plotHeight = strip.height(plotWidth) + view.laneHeight();
    int pitch = plotHeight + TimeAxis.HEIGHT + ROW_GAP;
    long rows = (long) Math.max(1, Math.ceil(seconds / rowSeconds - 1e-6));
    if ((double) rows * pitch * width > MOST_PIXELS) {
      throw new IllegalArgumentException(rows + " rows are too many for one picture");
    }
    BufferedImage image =
        new BufferedImage(width, HEADING + (int) rows * pitch, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = paintHeading(image, view);
    double from = 0;
    for (int row = 0; row < rows; row++) {
      double length =
          row < rows - 1
              ? strip.rowEnd((row + 1) * rowSeconds, slack) - from
              : Math.max(rowSeconds, seconds - from);
      int used = strip.usedWidth(plotWidth, Math.max(0, Math.min(1, (seconds - from) / length)));
      double to = from + length * used / plotWidth;
      Viewport viewport = new Viewport(left, HEADING + row * pitch, used, plotHeight, from, to);
      view.paint(g, viewport, OptionalDouble.empty());
      TimeAxis.paint(g, viewport, strip.theme(), startSeconds);
      from += length;
    }
    g.dispose();
    return image;
  }

  public BufferedImage moment(PlotRow grid, double seconds) {
    int left = MARGIN + grid.strip().gutter();
    int plotWidth = width - left - RIGHT_MARGIN;
    int height = GridStrip.panelHeight(plotWidth) + grid.laneHeight();
    Viewport slot = new Viewport(left, HEADING, plotWidth, height, seconds - 1, seconds + 1);
    BufferedImage image =
        new BufferedImage(width, slot.bottom() + MARGIN, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = paintHeading(image, grid);
    grid.paint(g, slot, OptionalDouble.of(seconds));
    g.dispose();
    return image;
  }

  private Graphics2D paintHeading(BufferedImage image, PlotRow view) {
    Graphics2D g = image.createGraphics();
    Theme theme = view.strip().theme();
    Labels.smooth(g);
    g.setColor(theme.page());
    g.fillRect(0, 0, width, image.getHeight());
    int left = MARGIN + 8;
    g.setColor(theme.ink());
    g.setFont(Labels.TITLE);
    Labels.left(g, Labels.fit(g, title, width - 2.0 * left), left, 28);
    g.setColor(theme.faint());
    g.setFont(Labels.LABEL);
    String caption = view.strip().caption() + "  ·  " + summary;
    Labels.left(g, Character.toUpperCase(caption.charAt(0)) + caption.substring(1), left, 53);
    view.paintLegend(g, left, 77);
    return g;
  }
}
