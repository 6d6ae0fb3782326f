package dev.amt.studio.internal.plot;

import dev.amt.engine.geometry.Grid;
import dev.amt.engine.geometry.Heatmap;
import dev.amt.engine.geometry.Tone;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Goodman's grid over time: the span is cut in equal pieces, each shown at its steadiest moment.
 */
final class GridStrip implements Strip {
  private static final int PANEL_WIDTH = 250;
  private static final int GAP = 16;
  private static final int ABOVE = 22;
  private static final int BELOW = 42;

  private final List<Heatmap> heatmaps;
  private final NoteBoxes boxes;
  private final double startSeconds;
  private final double loudest;

  GridStrip(List<Heatmap> heatmaps, NoteBoxes boxes, double startSeconds) {
    this.heatmaps = heatmaps;
    this.boxes = boxes;
    this.startSeconds = startSeconds;
    double peak = 1e-6;
    for (Heatmap heatmap : heatmaps) {
      for (int cell = 0; cell < Grid.COLUMNS * Grid.OCTAVES; cell++) {
        peak = Math.max(peak, heatmap.amplitude(Tone.at(cell, cell / Grid.COLUMNS)));
      }
    }
    loudest = peak;
  }

  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    int panels = panels(viewport.width(), viewport.height());
    double piece = (viewport.to() - viewport.from()) / panels;
    for (int i = 0; i < panels; i++) {
      double from = viewport.from() + i * piece;
      int width = viewport.width() / panels;
      Viewport slot =
          new Viewport(
              (int) viewport.x(from), viewport.top(), width, viewport.height(), from, from + piece);
      paintPanel(g, slot, GridMoment.steadiest(from, from + piece, boxes.played().notes()), i == 0);
    }
  }

  /** As many as fit side by side when they are about as high as the row. */
  private static int panels(int width, int height) {
    double panelWidth = GAP + (double) (height - ABOVE - BELOW) * Grid.COLUMNS / GridPanel.ROWS;
    return (int) Math.max(1, Math.ceil(width / Math.max(PANEL_WIDTH / 2.0, panelWidth) - 0.1));
  }

  /** Draws one moment, as large as fits. */
  void paintPanel(Graphics2D g, Viewport slot, double seconds, boolean withOctaves) {
    double room = slot.height() - ABOVE - BELOW;
    double cell =
        Math.max(2, Math.min((double) (slot.width() - GAP) / Grid.COLUMNS, room / GridPanel.ROWS));
    double left = slot.left() + (slot.width() - cell * Grid.COLUMNS) / 2;
    double top = slot.top() + ABOVE + (room - cell * GridPanel.ROWS) / 2;
    GridMoment moment = GridMoment.at(seconds, heatmaps, boxes);
    GridPanel panel = new GridPanel(left, top, cell, loudest);
    panel.paint(g, moment);
    panel.paintLabels(g, theme(), withOctaves);
    double x = Labels.left(g, Labels.clock(startSeconds + seconds, 2), left, top - 11) + 10;
    String names =
        moment.played().tones().stream().map(Tone::toString).collect(Collectors.joining(" "));
    g.setColor(theme().ink());
    Labels.left(g, Labels.fit(g, names, left + cell * Grid.COLUMNS - x), x, top - 11);
  }

  /** The height of one panel of this width. */
  static int panelHeight(int width) {
    return ABOVE + BELOW + (width - GAP) * GridPanel.ROWS / Grid.COLUMNS;
  }

  @Override
  public int height(int width) {
    return panelHeight(width / Math.max(1, width / PANEL_WIDTH));
  }

  @Override
  public int usedWidth(int width, double share) {
    int panels = panels(width, height(width));
    int used = (int) Math.max(1, Math.ceil(panels * share - 1e-6));
    return used * width / panels;
  }

  @Override
  public Legend legend() {
    return GridPanel.legend(boxes.layers());
  }

  @Override
  public String caption() {
    return "Goodman's grid of fifths and octaves";
  }
}
