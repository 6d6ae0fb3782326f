package dev.amt.studio;

import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.studio.internal.editor.EditorPanel;
import dev.amt.studio.internal.editor.FileDrop;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.live.DeviceLists;
import dev.amt.studio.internal.menu.HelpMenu;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.ButtonChoice;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import dev.amt.synth.Synth;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.LayoutFocusTraversalPolicy;

/** The window: its menus, and the live panel and the editor, one at a time. */
final class StudioWindow extends JFrame {
  private static final String NAME = "AMT Transcriber";

  private enum Mode {
    LIVE,
    EDITOR
  }

  private final CardLayout cards = new CardLayout();
  private final JPanel panels = new JPanel(cards);
  private final ButtonChoice<Mode> modes =
      new ButtonChoice<>(List.of(Mode.values()), this::switchTo);
  private final LiveInputPanel live;
  private final EditorPanel editor;
  final CountDownLatch closed = new CountDownLatch(1);
  private Mode mode = Mode.LIVE;
  private boolean resumeListening;

  StudioWindow(
      Settings liveSettings,
      Settings fileSettings,
      Synth synth,
      Optional<LivePorts> server,
      StudioFolder folder) {
    super(NAME);
    live = new LiveInputPanel(liveSettings, new DeviceLists(synth, server), folder.path(), null);
    editor = new EditorPanel(fileSettings, synth, folder);
    panels.add(live, Mode.LIVE.name());
    panels.add(editor, Mode.EDITOR.name());
    setJMenuBar(menus(folder));
    add(panels);
    setTransferHandler(new FileDrop(this::open));

    setIconImage(VectorIcon.logo());
    setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);

    Rectangle screen = getGraphicsConfiguration().getBounds();
    setMinimumSize(new Dimension(Math.min(860, screen.width), Math.min(520, screen.height - 60)));
    setSize(Math.min(1560, screen.width), Math.min(900, screen.height - 60));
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

  /**
   * The bar also holds the switch between the panels, which leaves the height to the piano roll.
   */
  private JMenuBar menus(StudioFolder folder) {
    CommandMenu files = new CommandMenu("File");
    files.item("menu O", "Open…", this::askForFile);
    files.add(recentFiles(folder));
    files.toggle("menu R", "Record a take", editor::isRecording, this::record);
    files.addSeparator();
    editor.addFileItems(files);
    files.addSeparator();
    files.item("menu Q|menu W", "Quit", this::quit);
    CommandMenu view = editor.menus().view();
    view.addSeparator();
    view.toggle("F2", "Live", () -> mode == Mode.LIVE, () -> switchTo(Mode.LIVE));
    view.toggle("F3", "Editor", () -> mode == Mode.EDITOR, () -> switchTo(Mode.EDITOR));
    view.toggle("F4", "Listen to the input", live::isListening, this::toggleListening)
        .when(() -> mode == Mode.LIVE);
    view.toggle("menu shift L", "Light theme", Style::isLight, () -> toggleTheme(folder));

    JMenuBar bar = new JMenuBar();
    bar.add(files);
    editor.menus().all().forEach(bar::add);
    bar.add(new HelpMenu(bar));
    bar.add(Box.createHorizontalGlue());
    JPanel right = Style.clear(new FlowLayout(FlowLayout.RIGHT, 6, 4));
    right.add(modes);
    right.add(Box.createHorizontalStrut(8));
    right.add(Style.button(new JButton("Record"), "Record a take", this::record));
    right.add(
        Style.button(
            new JButton("Open…"), "Open a recording, a project or a MIDI file", this::askForFile));
    bar.add(right);
    return bar;
  }

  private CommandMenu recentFiles(StudioFolder folder) {
    CommandMenu menu = new CommandMenu("Open recent");
    for (int digit = 1; digit <= StudioFolder.MOST_RECENT; digit++) {
      int skipped = digit - 1;
      Supplier<Optional<Path>> file = () -> folder.recent().stream().skip(skipped).findFirst();
      String none = digit == 1 ? "No file yet" : "";
      menu.item(
              "menu shift " + digit, "Recent file " + digit, () -> file.get().ifPresent(this::open))
          .when(() -> file.get().isPresent())
          .named(
              () ->
                  file.get()
                      .map(
                          one ->
                              Labels.printable(
                                  FileNames.name(one)
                                      + "   in "
                                      + FileNames.name(one.resolveSibling(""))))
                      .orElse(none));
    }
    return menu;
  }

  @Override
  protected void processWindowEvent(WindowEvent event) {
    super.processWindowEvent(event);
    if (event.getID() == WindowEvent.WINDOW_CLOSING) {
      quit();
    } else if (event.getID() == WindowEvent.WINDOW_CLOSED) {
      closed.countDown();
    }
  }

  LiveInputPanel live() {
    return live;
  }

  EditorPanel editor() {
    return editor;
  }

  /** Offers unsaved work; failing that opens the file, and with none, listens. */
  void start(Optional<Path> first) {
    first.ifPresent(any -> switchTo(Mode.EDITOR));
    if (editor.offerUnsavedWork()) {
      switchTo(Mode.EDITOR);
    } else {
      first.ifPresentOrElse(this::open, live::start);
    }
  }

  void open(Path recordingOrProject) {
    switchTo(Mode.EDITOR);
    editor.open(recordingOrProject);
  }

  /** Shows a failure that belongs to no panel. */
  void report(Throwable problem) {
    if (mode == Mode.EDITOR) {
      editor.failed(problem);
    } else {
      live.failed(problem);
    }
  }

  private void askForFile() {
    editor.askForFile().ifPresent(this::open);
  }

  /** A card that only one program can open must have been let go by the live panel first. */
  private void record() {
    switchTo(Mode.EDITOR);
    if (live.isSettled()) {
      try {
        // A take holds every channel of the input.
        editor.toggleRecording(live.input(), live.settings().withAllChannels());
      } catch (IllegalArgumentException e) {
        report(e);
      }
    } else {
      BackgroundWorker.soon(this::record);
    }
  }

  private void toggleListening() {
    if (live.isListening()) {
      live.stop();
    } else {
      live.start();
    }
  }

  private void toggleTheme(StudioFolder folder) {
    Style.install(!Style.isLight());
    try {
      folder.prefer(StudioFolder.Preference.LIGHT, Style.isLight());
    } catch (FileException e) {
      report(e);
    }
  }

  /** The editor comes to the front, since it may have a question or an error to show. */
  private void quit() {
    switchTo(Mode.EDITOR);
    editor.leave(this::dispose);
  }

  /** A hidden panel neither listens nor plays, so a take holds the editor in front. */
  private void switchTo(Mode next) {
    if (next == mode || editor.isRecording()) {
      modes.select(mode);
      return;
    }
    mode = next;
    modes.select(next);
    cards.show(panels, next.name());
    panels.requestFocusInWindow();
    if (next == Mode.EDITOR) {
      resumeListening = live.isListening();
      live.stop();
    } else {
      editor.pause();
      if (resumeListening) {
        live.start();
      }
    }
  }
}
