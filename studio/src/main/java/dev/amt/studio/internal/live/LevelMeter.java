package dev.amt.studio.internal.live;

import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JComponent;

/** The input's peak in decibels, as a row of lamps. */
public final class LevelMeter extends JComponent {
  private static final int RANGE_DB = 60;
  private static final int LAMPS = 30;
  private static final int LAMP_HEIGHT = 12;
  private static final Color GOOD = new Color(0x4FE0A6);

  private int lit;

  public LevelMeter() {
    setPreferredSize(new Dimension(100, LAMP_HEIGHT + 16));
    setMinimumSize(getPreferredSize());
  }

  /** Takes a peak from 0 to 1. */
  public void setLevel(double peak) {
    double decibels = 20 * Math.log10(peak + 1e-9);
    int lamps = (int) Math.max(0, Math.ceil(LAMPS * (1 + decibels / RANGE_DB)));
    if (lamps != lit) {
      lit = lamps;
      repaint();
    }
  }

  public int litLamps() {
    return lit;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    double pitch = (getWidth() + 2.0) / LAMPS;
    for (int lamp = 0; lamp < LAMPS; lamp++) {
      Color colour = lamp == LAMPS - 1 ? Style.DANGER : lamp >= LAMPS - 5 ? Style.ACCENT : GOOD;
      g.setColor(lamp < lit ? colour : Style.WELL);
      g.fill(new RoundRectangle2D.Double(lamp * pitch, 0, pitch - 2, LAMP_HEIGHT, 2, 2));
    }
    g.setColor(Style.FAINT);
    g.setFont(Labels.SMALL.deriveFont(9f));
    int y = LAMP_HEIGHT + 9;
    Labels.left(g, "−" + RANGE_DB, 0, y);
    Labels.centred(g, "−" + 2 * RANGE_DB / 3, getWidth() / 3.0, y);
    Labels.centred(g, "−" + RANGE_DB / 3, 2 * getWidth() / 3.0, y);
    Labels.right(g, "0 dB", getWidth(), y);
    g.dispose();
  }
}
