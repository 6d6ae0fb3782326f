package dev.amt.studio;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.editor.FileDialogs;
import dev.amt.studio.internal.editor.FileDrop;
import dev.amt.studio.internal.editor.FilePanel;
import dev.amt.studio.internal.widgets.ButtonChoice;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.LayoutFocusTraversalPolicy;

/** The window: the live panel and the file panel, one at a time. */
final class StudioWindow extends JFrame {
  private static final long serialVersionUID = 1L;
  private static final String NAME = "AMT Transcriber";

  private enum Mode {
    LIVE,
    FILE
  }

  private final CardLayout cards = new CardLayout();
  private final JPanel panels = new JPanel(cards);
  private final ButtonChoice<Mode> modes =
      new ButtonChoice<>(List.of(Mode.values()), this::switchTo);
  private final LiveInputPanel live;
  private final FilePanel file;
  private Mode mode = Mode.LIVE;
  private boolean resumeListening;
  private Path folder = Path.of("");

  StudioWindow(Settings liveSettings, Settings fileSettings, Synth synth) {
    super(NAME);
    live = new LiveInputPanel(liveSettings, synth);
    file = new FilePanel(fileSettings, synth);
    panels.add(live, Mode.LIVE.name());
    panels.add(file, Mode.FILE.name());
    add(header(), BorderLayout.NORTH);
    add(panels);
    setTransferHandler(new FileDrop(this::open));
    bind(
        KeyStroke.getKeyStroke(KeyEvent.VK_O, getToolkit().getMenuShortcutKeyMaskEx()),
        this::askForFile);
    bind(KeyStroke.getKeyStroke(KeyEvent.VK_SPACE, 0), this::togglePlay);
    setIconImage(icon());
    setDefaultCloseOperation(DISPOSE_ON_CLOSE);
    Rectangle screen = getGraphicsConfiguration().getBounds();
    setMinimumSize(new Dimension(Math.min(960, screen.width), Math.min(640, screen.height)));
    setSize(Math.min(1240, screen.width), Math.min(760, screen.height - 60));
    setLocationRelativeTo(null);
    setFocusTraversalPolicy(
        new LayoutFocusTraversalPolicy() {
          /** Not the first button, which would take the space bar. */
          @Override
          public Component getInitialComponent(Window window) {
            return panels;
          }
        });
  }

  private JComponent header() {
    JLabel name = Style.label(NAME, Style.INK, Font.BOLD, 16);
    name.setIcon(VectorIcon.LOGO);
    name.setIconTextGap(10);
    name.setPreferredSize(new Dimension(244, 30));
    modes.setPreferredSize(new Dimension(170, 30));
    JPanel left = Style.clear(new BorderLayout());
    left.add(name, BorderLayout.WEST);
    left.add(modes);
    JPanel header = Style.panel(new BorderLayout(), Style.PANEL, 10, 16);
    header.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Style.WELL), header.getBorder()));
    header.add(left, BorderLayout.WEST);
    header.add(
        Style.button(new JButton("Open…"), "Open a recording", this::askForFile),
        BorderLayout.EAST);
    return header;
  }

  private static BufferedImage icon() {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = Style.smooth(image.getGraphics());
    g.setColor(Style.PANEL);
    g.fillRoundRect(0, 0, 64, 64, 16, 16);
    g.setColor(Style.ACCENT);
    g.translate(10, 10);
    g.scale(2.75, 2.75);
    VectorIcon.LOGO.draw(g);
    g.dispose();
    return image;
  }

  private void bind(KeyStroke key, Runnable action) {
    getRootPane().getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, key);
    getRootPane()
        .getActionMap()
        .put(
            key,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                action.run();
              }
            });
  }

  LiveInputPanel live() {
    return live;
  }

  FilePanel file() {
    return file;
  }

  void open(Path recording) {
    Path parent = recording.toAbsolutePath().getParent();
    folder = parent == null ? folder : parent;
    switchTo(Mode.FILE);
    file.open(recording);
  }

  /** Shows a failure that belongs to no panel. */
  void report(Throwable problem) {
    if (mode == Mode.FILE) {
      file.failed(problem);
    } else {
      live.failed(problem);
    }
  }

  private void askForFile() {
    FileDialogs.open(this, folder).ifPresent(this::open);
  }

  private void togglePlay() {
    if (mode == Mode.FILE) {
      file.togglePlay();
    }
  }

  /** A hidden panel neither listens nor plays. */
  private void switchTo(Mode next) {
    if (next == mode) {
      return;
    }
    mode = next;
    modes.select(next);
    cards.show(panels, next.name());
    panels.requestFocusInWindow();
    if (next == Mode.FILE) {
      resumeListening = live.isListening();
      live.stop();
    } else {
      file.pause();
      if (resumeListening) {
        live.start();
      }
    }
  }
}
