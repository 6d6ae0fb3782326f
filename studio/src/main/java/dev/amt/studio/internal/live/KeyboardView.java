package dev.amt.studio.internal.live;

import dev.amt.engine.Pitches;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Set;
import javax.swing.JComponent;

/** A piano whose keys light up. */
public final class KeyboardView extends JComponent {
  private static final Color WHITE = new Color(0xE4E7EE);
  private static final Color BLACK = new Color(0x171A21);
  private static final Color LIT_BLACK = new Color(0xF08C1E);
  private static final Color BLACK_TOP = new Color(0x2B303D);
  private static final int CORNER = 5;

  private Set<Integer> lit = Set.of();

  public KeyboardView(int height) {
    setPreferredSize(new Dimension(600, height));
  }

  public void light(Set<Integer> pitches) {
    if (!pitches.equals(lit)) {
      lit = pitches;
      repaint();
    }
  }

  public Set<Integer> lit() {
    return lit;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    KeyPositions keys = new KeyPositions(getWidth());
    g.setFont(Labels.SMALL.deriveFont(9f));
    for (int pitch = KeyPositions.LOWEST; pitch <= KeyPositions.HIGHEST; pitch++) {
      if (!PitchRange.isBlack(pitch)) {
        g.setColor(lit.contains(pitch) ? Theme.NOTE : WHITE);
        fill(g, keys.left(pitch) + 0.5, keys.width(pitch) - 1, getHeight());
      }
      if (pitch % 12 == 0) {
        g.setColor(BLACK_TOP);
        Labels.centred(
            g, Pitches.name(pitch), keys.left(pitch) + keys.width(pitch) / 2, getHeight() - 9);
      }
    }
    for (int pitch = KeyPositions.LOWEST; pitch <= KeyPositions.HIGHEST; pitch++) {
      if (PitchRange.isBlack(pitch)) {
        g.setColor(BLACK);
        fill(g, keys.left(pitch), keys.width(pitch), 0.62 * getHeight());
        g.setColor(lit.contains(pitch) ? LIT_BLACK : BLACK_TOP);
        fill(g, keys.left(pitch) + 1.2, keys.width(pitch) - 2.4, 0.62 * getHeight() - 3);
      }
    }
    g.setPaint(new GradientPaint(0, 0, new Color(0, 0, 0, 130), 0, 7, new Color(0, 0, 0, 0)));
    g.fillRect(0, 0, getWidth(), 7);
    g.dispose();
  }

  /** Only the front of a key is round. */
  private static void fill(Graphics2D g, double left, double width, double length) {
    g.fill(new RoundRectangle2D.Double(left, -CORNER, width, length + CORNER, CORNER, CORNER));
  }
}
