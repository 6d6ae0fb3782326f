package dev.amt.studio;

import dev.amt.engine.PerformanceListener;
import dev.amt.plugin.LiveControl;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/**
 * A {@link LiveInputPanel#LiveInputPanel(LiveControl) panel for a host's transcriber} in a window
 * of its own, for a program that has no other: it sets the look and feel of the whole JVM. Any
 * thread may use it.
 */
public final class LiveWindow implements AutoCloseable {
  private final JFrame frame;
  private final PerformanceListener listener;

  private LiveWindow(String title, LiveControl host) {
    Style.install(StudioFolder.usual().prefers(StudioFolder.Preference.LIGHT));
    LiveInputPanel panel = new LiveInputPanel(host);
    listener = panel.listener();
    frame = new JFrame(title);
    frame.add(panel);
    frame.setIconImage(VectorIcon.logo());
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    Rectangle screen = frame.getGraphicsConfiguration().getBounds();
    frame.setMinimumSize(new Dimension(Math.min(860, screen.width), Math.min(480, screen.height)));
    frame.setSize(Math.min(1180, screen.width), Math.min(660, screen.height));
    frame.setLocationRelativeTo(null);
  }

  /**
   * Makes the window and shows it. Do not call it on Swing's thread, nor on one that must not wait.
   *
   * @throws java.awt.HeadlessException if Java has no display
   * @throws IOException if the display cannot be opened, or there is no font
   */
  public static LiveWindow open(String title, LiveControl host)
      throws IOException, InterruptedException {
    LiveWindow window = Studio.onDisplay(() -> new LiveWindow(title, host));
    window.show();
    return window;
  }

  /** Returns what shows the transcriber's events. It never waits for the window. */
  public PerformanceListener listener() {
    return listener;
  }

  /** Brings it to the front, also after it has been closed. */
  public void show() {
    SwingUtilities.invokeLater(
        () -> {
          frame.setVisible(true);
          frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
          frame.toFront();
        });
  }

  /** Closes it, as the user can. The host's transcriber goes on. */
  @Override
  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }
}
