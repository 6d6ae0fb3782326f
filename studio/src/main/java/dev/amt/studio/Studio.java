package dev.amt.studio;

import dev.amt.engine.Settings;
import dev.amt.engine.TemporaryFiles;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Synth;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;

/** The window, as a program's main window: it sets the look and feel of the whole JVM. */
public final class Studio {
  private Studio() {}

  /**
   * Shows the window, and returns when it has been closed. Do not call it on Swing's thread.
   *
   * @param recording a recording, a project or a MIDI file to open; without one, it listens to the
   *     default input
   * @throws HeadlessException if Java has no display
   * @throws IOException if the display cannot be opened, or there is no font
   */
  public static void run(Settings live, Settings file, Synth synth, Optional<Path> recording)
      throws IOException, InterruptedException {
    run(live, file, synth, recording, Optional.empty());
  }

  /** The same, with the ports of a sound server among the live panel's devices. */
  public static void run(
      Settings live,
      Settings file,
      Synth synth,
      Optional<Path> recording,
      Optional<LivePorts> server)
      throws IOException, InterruptedException {
    // So that Quit on a Mac asks about changes as closing does. AWT reads it once, as it starts.
    System.setProperty("apple.eawt.quitStrategy", "CLOSE_ALL_WINDOWS");
    TemporaryFiles.removeAbandoned(Path.of(System.getProperty("java.io.tmpdir")), Duration.ZERO);
    onDisplay(() -> show(live, file, synth, recording, server)).closed.await();
  }

  /** Checks that there can be a window, and makes it on Swing's thread. */
  static <T> T onDisplay(Callable<T> window) throws IOException, InterruptedException {
    requireDisplay();
    Labels.requireFont();
    FutureTask<T> opening = new FutureTask<>(window);
    SwingUtilities.invokeLater(opening);
    try {
      return opening.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private static void requireDisplay() throws IOException {
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw new HeadlessException();
      }
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError | LinkageError e) {
      throw new IOException("the display cannot be opened: " + e.getMessage(), e);
    }
  }

  private static StudioWindow show(
      Settings live,
      Settings file,
      Synth synth,
      Optional<Path> recording,
      Optional<LivePorts> server) {
    StudioFolder folder = StudioFolder.usual();
    Style.install(folder.prefers(StudioFolder.Preference.LIGHT));
    StudioWindow window = new StudioWindow(live, file, synth, server, folder);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, problem) -> SwingUtilities.invokeLater(() -> window.report(problem)));
    // However the program ends, no note may be left hanging on a MIDI output.
    Runtime.getRuntime().addShutdownHook(new Thread(window.live()::endNotes));

    window.setVisible(true);
    window.start(recording);
    return window;
  }
}
