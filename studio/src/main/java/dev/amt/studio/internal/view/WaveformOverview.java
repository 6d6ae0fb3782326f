package dev.amt.studio.internal.view;

import dev.amt.studio.internal.files.OpenRecording;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.widgets.Style;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.nio.FloatBuffer;
import javax.swing.JComponent;

/** The whole waveform, as a scroll bar: the bright part is in sight. */
final class WaveformOverview extends JComponent {
  private static final int BAR_PIXELS = 3;

  private final Navigation navigation;
  private FloatBuffer peaks = FloatBuffer.allocate(0);
  private double seconds = 1;

  WaveformOverview(Navigation navigation) {
    this.navigation = navigation;
    setOpaque(true);
    setPreferredSize(new Dimension(100, 30));
    enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
  }

  @Override
  protected void processEvent(AWTEvent event) {
    super.processEvent(event);
    if (event instanceof MouseEvent mouse
        && (mouse.getModifiersEx() & MouseEvent.BUTTON1_DOWN_MASK) != 0) {
      navigation.scrollTo(
          navigation.end() * mouse.getX() / getWidth() - navigation.visible().length() / 2);
    }
  }

  void setRecording(OpenRecording recording) {
    peaks = recording.waveform();
    seconds = recording.sound().seconds();
    repaint();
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
    double step = navigation.end() / bars / seconds * peaks.limit();
    for (int bar = 0; bar < bars; bar++) {
      int x = bar * BAR_PIXELS;
      double peak = 0;
      for (int at = (int) (bar * step); at <= (bar + 1) * step && at < peaks.limit(); at++) {
        peak = Math.max(peak, peaks.get(at));
      }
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
