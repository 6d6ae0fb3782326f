package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.editor.FilePanel;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Synth;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.io.File;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A real window, worked with the real pointer. It needs {@code xvfb-run .ci/sound-servers.sh}, so
 * that it never takes a developer's mouse, microphone or speakers.
 */
public abstract class WindowFixture {
  protected JFrame window;
  protected LiveInputPanel live;
  protected FilePanel file;
  private Robot robot;

  @BeforeEach
  void openTheWindow() throws Exception {
    boolean ready = System.getenv("AMT_SOUND_SERVERS") != null && !GraphicsEnvironment.isHeadless();
    assertTrue(ready || !"true".equals(System.getenv("CI")), "CI must provide Xvfb and PulseAudio");
    assumeTrue(ready, "needs a display and PulseAudio: run under xvfb-run .ci/sound-servers.sh");
    robot = new Robot();
    Ui.run(
        () -> {
          Style.install();
          StudioWindow studio =
              new StudioWindow(Settings.live(), Settings.defaults(), Synth.preferred());
          window = studio;
          live = studio.live();
          file = studio.file();
          window.setVisible(true);
        });
    robot.waitForIdle();
  }

  @AfterEach
  void closeTheWindow() throws Exception {
    if (window != null) {
      Ui.run(window::dispose);
    }
  }

  /** Presses and releases between two points, given as shares of the component's size. */
  public void drag(Component part, double fromX, double fromY, double toX, double toY)
      throws Exception {
    Ui.await(
        part.getName() + " to be on show",
        () -> part.isShowing() && part.isEnabled() && part.isValid());
    move(part, fromX, fromY);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    move(part, toX, toY);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  public void click(Component panel, String button) throws Exception {
    drag(Ui.get(() -> Ui.find(panel, AbstractButton.class, button)), 0.5, 0.5, 0.5, 0.5);
  }

  public void type(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
    robot.waitForIdle();
  }

  public static String problem(Component panel) {
    JTextArea text = Ui.find(panel, JTextArea.class, "Problem");
    return text.isShowing() ? text.getText() : "";
  }

  /** Saves the window under {@code target/screenshots}, for people to look at. */
  public void screenshot(String name) throws Exception {
    robot.waitForIdle();
    File file = new File("target/screenshots", name + ".png");
    file.getParentFile().mkdirs();
    ImageIO.write(robot.createScreenCapture(Ui.get(window::getBounds)), "png", file);
  }

  private void move(Component part, double x, double y) throws Exception {
    Point corner = Ui.get(part::getLocationOnScreen);
    robot.mouseMove(
        corner.x + (int) (x * part.getWidth()), corner.y + (int) (y * part.getHeight()));
  }
}
