package dev.amt.studio.internal.widgets;

import dev.amt.studio.internal.plot.Labels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.plaf.basic.BasicSliderUI;

/**
 * A rotary control from 0 to 100 hundredths. It is a slider, for the keyboard and screen readers.
 */
public final class Knob extends JSlider {
  private static final Color TRACK = Style.colour(0x0B0D12, 0xC9C8C4);
  private static final int SIZE = 104;
  private static final double SWEEP_DEGREES = 270;
  private static final int PIXELS_PER_STEP = 2;

  Knob() {
    super(0, 100);
    setOpaque(false);
    setPreferredSize(new Dimension(SIZE, SIZE));
    setMinimumSize(getPreferredSize());
    setToolTipText("Drag up or down; double-click for the middle");
    addChangeListener(event -> repaint());
    addMouseWheelListener(event -> setValue(getValue() - 2 * event.getWheelRotation()));
  }

  @Override
  public void updateUI() {
    setUI(new Dial());
  }

  private static final class Dial extends BasicSliderUI {

    @Override
    protected TrackListener createTrackListener(JSlider ignored) {
      return new TrackListener() {
        private Point grip = new Point();
        private int gripped;

        @Override
        public void mousePressed(MouseEvent event) {
          if (event.getClickCount() == 2) {
            slider.setValue(slider.getMaximum() / 2);
          }
          if (slider.isRequestFocusEnabled()) {
            slider.requestFocusInWindow();
          }
          grip = event.getPoint();
          gripped = slider.getValue();
        }

        @Override
        public void mouseDragged(MouseEvent event) {
          int moved = event.getX() - grip.x + grip.y - event.getY();
          slider.setValue(gripped + moved / PIXELS_PER_STEP);
        }
      };
    }

    @Override
    public void paint(Graphics graphics, JComponent component) {
      Graphics2D g = Style.smooth(graphics);
      g.translate(component.getWidth() / 2.0, component.getHeight() / 2.0 + 2);
      double share = (double) slider.getValue() / slider.getMaximum();
      double ring = SIZE / 2.0 - 6;
      g.setStroke(new BasicStroke(5, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.setColor(TRACK);
      g.draw(arc(ring, 1));
      g.setColor(Style.ACCENT);
      g.draw(arc(ring, share));
      double cap = ring - 9;
      g.setColor(slider.hasFocus() ? Style.RAISED.brighter() : Style.RAISED);
      g.fill(new Ellipse2D.Double(-cap, -cap, 2 * cap, 2 * cap));
      g.setColor(Style.INK);
      g.setFont(Labels.SMALL.deriveFont(Font.BOLD, 15));
      Labels.centred(g, String.format(Locale.ROOT, "%.2f", share), 0, 0);
      g.rotate(Math.toRadians((share - 0.5) * SWEEP_DEGREES));
      g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(new Line2D.Double(0, 4 - cap, 0, 11 - cap));
      g.dispose();
    }

    private static Arc2D arc(double radius, double share) {
      Arc2D arc = new Arc2D.Double();
      arc.setArcByCenter(0, 0, radius, 90 + SWEEP_DEGREES / 2, -share * SWEEP_DEGREES, Arc2D.OPEN);
      return arc;
    }
  }
}
