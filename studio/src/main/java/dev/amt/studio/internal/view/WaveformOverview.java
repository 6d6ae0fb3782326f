package dev.amt.studio.internal.view;

import dev.amt.engine.Section;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.files.OpenRecording;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.TrackColours;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.Style;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.nio.FloatBuffer;
import java.util.List;
import javax.swing.JComponent;

/** The whole waveform under the sections, as a scroll bar: the bright part is in sight. */
final class WaveformOverview extends JComponent {
  private static final int BAR_PIXELS = 3;

  private static final int FORM_PIXELS = 13;

  private final Workspace workspace;
  private final Navigation navigation;
  private FloatBuffer peaks = FloatBuffer.allocate(0);
  private double seconds = 1;

  WaveformOverview(Workspace workspace) {
    this.workspace = workspace;
    navigation = workspace.navigation();
    setOpaque(true);
    setPreferredSize(new Dimension(100, 38));
    enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
  }

  @Override
  protected void processEvent(AWTEvent event) {
    super.processEvent(event);
    if (event instanceof MouseEvent mouse
        && (mouse.getModifiersEx() & MouseEvent.BUTTON1_DOWN_MASK) != 0) {
      double at = navigation.end() * mouse.getX() / getWidth();
      int section = SectionEdits.at(workspace.document().timeline(), at);
      if (mouse.getID() == MouseEvent.MOUSE_PRESSED && mouse.getY() < FORM_PIXELS && section >= 0) {
        navigation.goTo(SectionEdits.span(workspace.document(), section).from());
        workspace.selectSection(section);
      } else if (mouse.getY() >= FORM_PIXELS || section < 0) {
        navigation.scrollTo(at - navigation.visible().length() / 2);
      }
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
    int top = paintSections(Style.smooth(g));
    int middle = (top + getHeight()) / 2;
    int bars = getWidth() / BAR_PIXELS;
    double step = navigation.end() / bars / seconds * peaks.limit();
    for (int bar = 0; bar < bars; bar++) {
      int x = bar * BAR_PIXELS;
      double peak = 0;
      for (int at = (int) (bar * step); at <= (bar + 1) * step && at < peaks.limit(); at++) {
        peak = Math.max(peak, peaks.get(at));
      }
      int reach = (int) (peak * (middle - top - 1));
      g.setColor(x + BAR_PIXELS > left && x <= right ? Style.COOL : Style.LINE);
      g.fillRect(x, middle - reach, BAR_PIXELS - 1, 2 * reach + 1);
    }
    g.setColor(Style.COOL);
    navigation
        .loop()
        .ifPresent(loop -> g.fillRect(x(loop.from()), 0, x(loop.to()) - x(loop.from()) + 1, 2));
    g.setColor(Style.INK);
    g.fillRect(x(navigation.player().seconds()), 0, 1, getHeight());
  }

  /** Returns the height that they take. */
  private int paintSections(Graphics2D g) {
    List<Section> all = workspace.document().timeline().sections();
    g.setFont(Labels.SMALL.deriveFont(10f));
    for (int at = 0; at < all.size(); at++) {
      TimeSpan span = SectionEdits.span(workspace.document(), at);
      Graphics2D band =
          (Graphics2D) g.create(x(span.from()), 0, x(span.to()) - x(span.from()) - 1, FORM_PIXELS);
      band.setColor(TrackColours.ofSection(all, at));
      band.fillRect(0, 0, getWidth(), FORM_PIXELS);
      band.setColor(Style.INK);
      Labels.left(band, Labels.printable(all.get(at).label()), 2, FORM_PIXELS / 2.0);
      band.dispose();
    }
    g.dispose();
    return all.isEmpty() ? 0 : FORM_PIXELS;
  }

  private int x(double seconds) {
    return (int) (seconds / navigation.end() * (getWidth() - 1));
  }
}
