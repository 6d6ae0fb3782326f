package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.editor.EditorPanel;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Synth;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real window, worked with the real pointer. It needs {@code xvfb-run .ci/sound-servers.sh}, so
 * that it never takes a developer's mouse, microphone or speakers.
 */
public abstract class WindowFixture {
  protected JFrame window;
  protected LiveInputPanel live;
  protected EditorPanel file;
  @TempDir protected Path home;
  private Robot robot;

  @BeforeEach
  void openTheWindow() throws Exception {
    boolean ready = System.getenv("AMT_SOUND_SERVERS") != null && !GraphicsEnvironment.isHeadless();
    assertTrue(ready || !"true".equals(System.getenv("CI")), "CI must provide Xvfb and PulseAudio");
    assumeTrue(ready, "needs a display and PulseAudio: run under xvfb-run .ci/sound-servers.sh");
    robot = new Robot();
    Ui.run(() -> Style.install(false));
    // Engraving is slow, so a test that is about the page shows it.
    new StudioFolder(home).prefer(StudioFolder.Preference.NO_PAGE, true);
    newWindow();
  }

  /** The sound server whose ports the live panel lists. */
  protected Optional<LivePorts> server() {
    return Optional.empty();
  }

  private void newWindow() throws Exception {
    Ui.run(
        () -> {
          StudioWindow studio =
              new StudioWindow(
                  Settings.live(),
                  Settings.defaults(),
                  Synth.preferred(),
                  server(),
                  new StudioFolder(home));
          window = studio;
          live = studio.live();
          file = studio.editor();
          window.setVisible(true);
        });
    locate(window);
  }

  /** Ends the window with no question asked, and starts again as the program does. */
  public void killAndRestart() throws Exception {
    Ui.run(window::dispose);
    newWindow();
    SwingUtilities.invokeLater(() -> ((StudioWindow) window).start(Optional.empty()));
  }

  @AfterEach
  void closeTheWindow() throws Exception {
    if (window != null) {
      if (window.isDisplayable()) {
        screenshot("Last");
      }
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

  /** Presses at the first of some points of a component, and releases at the last. */
  public void drag(Component part, Point... path) throws Exception {
    // Or two clicks in one place would be a double-click.
    robot.mouseMove(0, 0);
    press(part, 1, path);
  }

  /** Like {@link #drag}, after a first click. */
  public void doubleClick(Component part, Point... path) throws Exception {
    robot.mouseMove(0, 0);
    press(part, 2, path);
  }

  /** Clicks a point with the right button, and then an item of the menu that opens. */
  public void chooseAt(Component part, Point point, String item) throws Exception {
    Point corner = Ui.get(part::getLocationOnScreen);
    robot.mouseMove(corner.x + point.x, corner.y + point.y);
    robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
    MenuSelectionManager menus = Ui.get(MenuSelectionManager::defaultManager);
    Ui.await("the menu", () -> menus.getSelectedPath().length > 0);
    click(Ui.get(() -> menus.getSelectedPath()[0].getComponent()), item);
  }

  private void press(Component part, int times, Point... path) throws Exception {
    Point corner = Ui.get(part::getLocationOnScreen);
    robot.mouseMove(corner.x + path[0].x, corner.y + path[0].y);
    for (int time = 1; time < times; time++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (Point point : path) {
      robot.mouseMove(corner.x + point.x, corner.y + point.y);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  /** Presses keys such as "ctrl shift Z", one after the other. */
  public void press(String... strokes) {
    for (String text : strokes) {
      int[] keys =
          Stream.of(text.toUpperCase(Locale.ROOT).replace("CTRL", "CONTROL").split(" ", -1))
              .mapToInt(name -> KeyStroke.getKeyStroke(name).getKeyCode())
              .toArray();
      IntStream.of(keys).forEach(robot::keyPress);
      IntStream.range(0, keys.length).forEach(at -> robot.keyRelease(keys[keys.length - 1 - at]));
      robot.waitForIdle();
    }
  }

  /** Types over the text of the field that has the keyboard, once one has, and presses Enter. */
  public void enter(String text) throws Exception {
    type(text);
    press("ENTER");
  }

  /** Likewise, without Enter. */
  public void type(String text) throws Exception {
    Ui.await("a field", () -> focused() instanceof JTextField field && field.isShowing());
    press("ctrl A");
    for (int letter : text.chars().toArray()) {
      if (Character.isUpperCase(letter)) {
        robot.keyPress(KeyEvent.VK_SHIFT);
      }
      robot.keyPress(KeyEvent.getExtendedKeyCodeForChar(letter));
      robot.keyRelease(KeyEvent.getExtendedKeyCodeForChar(letter));
      robot.keyRelease(KeyEvent.VK_SHIFT);
    }
  }

  public static Component focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }

  /** Waits for the dialog of a title. */
  public JDialog dialog(String title) throws Exception {
    Callable<Optional<JDialog>> found =
        () ->
            Stream.of(Window.getWindows())
                .filter(
                    shown ->
                        shown.isShowing()
                            && shown instanceof JDialog one
                            && one.getTitle().equals(title))
                .map(JDialog.class::cast)
                .findFirst();
    Ui.await("the dialog " + title, () -> found.call().isPresent());
    JDialog dialog = Ui.get(found).orElseThrow();
    locate(dialog);
    return dialog;
  }

  public void answer(String title, String button) throws Exception {
    JDialog dialog = dialog(title);
    drag(
        Ui.get(
            () ->
                Ui.all(dialog, JButton.class)
                    .filter(one -> button.equals(one.getText()))
                    .findFirst()
                    .orElseThrow()),
        0.5,
        0.5,
        0.5,
        0.5);
  }

  /**
   * With no window manager, Java now and then takes a new window to lie in the screen's corner, and
   * clicks would miss it. A move sets that right.
   */
  private void locate(Window shown) throws Exception {
    robot.waitForIdle();
    if (Ui.get(shown::getLocationOnScreen).equals(new Point())) {
      Ui.run(() -> shown.setLocation(40, 40));
      robot.waitForIdle();
    }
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
