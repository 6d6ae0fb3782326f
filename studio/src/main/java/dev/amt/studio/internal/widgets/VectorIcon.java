package dev.amt.studio.internal.widgets;

import dev.amt.studio.internal.plot.Theme;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import javax.swing.AbstractButton;
import javax.swing.Icon;

/** Icons drawn from shapes, so that they are sharp at any scale. */
public enum VectorIcon implements Icon {
  PLAY,
  PAUSE,
  POWER,
  PLUS,
  MINUS,
  CLOSE,
  UNDO,
  REDO,
  METRONOME;

  private static final int SIZE = 16;

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D g = Style.smooth(graphics);
    g.translate(x, y);
    boolean lit = component instanceof AbstractButton button && button.isSelected();
    g.setColor(!component.isEnabled() ? Style.FAINT.darker() : lit ? Style.ACCENT : Style.INK);

    g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    switch (this) {
      case PLAY -> g.fill(new Polygon(new int[] {3, 15, 3}, new int[] {1, 8, 15}, 3));
      case PAUSE -> {
        g.fillRect(3, 2, 4, 12);
        g.fillRect(9, 2, 4, 12);
      }
      case POWER -> {
        g.draw(new Arc2D.Double(2, 2.5, 12, 12, 128, 284, Arc2D.OPEN));
        g.draw(new Line2D.Double(8, 1.2, 8, 7.5));
      }
      case PLUS -> {
        g.drawLine(3, 8, 13, 8);
        g.drawLine(8, 3, 8, 13);
      }
      case MINUS -> g.drawLine(3, 8, 13, 8);
      case UNDO, REDO -> {
        if (this == REDO) {
          g.translate(SIZE, 0);
          g.scale(-1, 1);
        }
        g.drawPolyline(new int[] {5, 2, 5}, new int[] {2, 5, 8}, 3);
        g.drawLine(2, 5, 10, 5);
        g.draw(new Arc2D.Double(5.5, 5, 9, 9, 90, -180, Arc2D.OPEN));
        g.drawLine(10, 14, 6, 14);
      }
      case METRONOME -> {
        g.drawPolygon(new int[] {6, 9, 13, 2}, new int[] {1, 1, 15, 15}, 4);
        g.drawLine(7, 11, 14, 4);
      }
      case CLOSE -> {
        g.drawLine(4, 4, 12, 12);
        g.drawLine(4, 12, 12, 4);
      }
    }
    g.dispose();
  }

  /** Three notes on a tile. */
  public static BufferedImage logo() {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = Style.smooth(image.getGraphics());
    g.setColor(Theme.DARK.page().brighter());
    g.fillRoundRect(0, 0, 64, 64, 16, 16);
    g.setColor(Theme.NOTE);
    g.fillRoundRect(10, 42, 22, 11, 8, 8);
    g.fillRoundRect(20, 27, 25, 11, 8, 8);
    g.fillRoundRect(35, 11, 19, 11, 8, 8);
    g.dispose();
    return image;
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
