package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JComponent;

/** What the editor shows before it has a recording. */
final class DropZone extends JComponent {
  private static final long serialVersionUID = 1L;

  private boolean busy;

  void setBusy(boolean opening) {
    if (opening != busy) {
      busy = opening;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    double x = getWidth() / 2.0;
    double y = getHeight() / 2.0;
    g.setColor(Style.LINE);
    g.setStroke(
        new BasicStroke(
            1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {6, 7}, 0));
    g.draw(new RoundRectangle2D.Double(1, 1, getWidth() - 2, getHeight() - 2, 16, 16));
    g.setColor(Style.INK);
    g.setFont(Labels.SMALL.deriveFont(Font.BOLD, 20));
    Labels.centred(
        g, busy ? "Finding the notes…" : "Drop a recording or a project here", x, y + 14);
    g.setColor(Style.FAINT);
    g.setFont(Labels.SMALL.deriveFont(13f));
    Labels.centred(g, busy ? "" : "WAV, AIFF, FLAC, MP3, Ogg, Opus or M4A", x, y + 44);
    g.setColor(Style.ACCENT);
    g.translate(x - 32, y - 84);
    g.scale(4, 4);
    VectorIcon.LOGO.draw(g);
    g.dispose();
  }
}
