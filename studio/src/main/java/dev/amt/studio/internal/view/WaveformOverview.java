package dev.amt.studio.internal.view;

import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.Waveform;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The whole waveform, as a scroll bar: the bright part is in sight. */
final class WaveformOverview extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int BAR_PIXELS = 3;

  private final Navigation navigation;
  private @Nullable Waveform waveform;
  private List<Object> shown = List.of();

  WaveformOverview(Navigation navigation) {
    this.navigation = navigation;
    setOpaque(true);
    setPreferredSize(new Dimension(100, 30));
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            navigation.scrollTo(
                navigation.end() * event.getX() / getWidth() - navigation.visible().length() / 2);
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setWaveform(Waveform outline) {
    waveform = outline;
    repaint();
  }

  /** Repaints if anything has moved. */
  void tick() {
    List<Object> now =
        List.of(navigation.visible(), x(navigation.player().seconds()), navigation.loop());
    if (!now.equals(shown)) {
      shown = now;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics g) {
    int left = x(navigation.visible().from());
    int right = x(navigation.visible().to());
    g.setColor(Style.WELL);
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setColor(Theme.fade(Style.COOL, 0.13));
    g.fillRect(left, 0, right - left + 1, getHeight());
    int bars = getWidth() / BAR_PIXELS;
    double step = navigation.end() / bars;
    for (int bar = 0; bar < bars; bar++) {
      int x = bar * BAR_PIXELS;
      double peak = waveform == null ? 0 : waveform.peak(bar * step, (bar + 1) * step);
      int reach = (int) (peak * (getHeight() / 2.0 - 2));
      g.setColor(x + BAR_PIXELS > left && x <= right ? Style.COOL : Style.LINE);
      g.fillRect(x, getHeight() / 2 - reach, BAR_PIXELS - 1, 2 * reach + 1);
    }
    g.setColor(Style.COOL);
    navigation
        .loop()
        .ifPresent(loop -> g.fillRect(x(loop.from()), 0, x(loop.to()) - x(loop.from()) + 1, 2));
    g.setColor(Style.INK);
    g.fillRect(x(navigation.player().seconds()), 0, 1, getHeight());
  }

  private int x(double seconds) {
    return (int) (seconds / navigation.end() * (getWidth() - 1));
  }
}
