package dev.amt.app.studio;

import dev.amt.app.check.SynthOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.UserError;
import dev.amt.app.plot.Fonts;
import dev.amt.engine.Settings;
import dev.amt.synth.Synth;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code amt studio}. */
@Command(
    name = "studio",
    sortOptions = false,
    description = "Open the window: see notes live, or check a recording by eye and ear.")
public final class StudioCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description = "A recording. Without one, it listens to the default input.")
  private @Nullable Path input;

  @Mixin private SynthOptions synthOptions;
  @Mixin private SettingsOptions settingsOptions;

  @Override
  public Integer call() throws InterruptedException, InvocationTargetException {
    Settings live = settingsOptions.settings(Settings.live());
    Settings file = settingsOptions.settings();
    Synth synth = synthOptions.synth();
    requireDisplay();
    Fonts.require();
    CountDownLatch closed = new CountDownLatch(1);
    SwingUtilities.invokeAndWait(() -> show(live, file, synth, closed));
    closed.await();
    return 0;
  }

  private static void requireDisplay() {
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw new UserError(
            "the window needs a display, and a Java that is not headless; 'amt plot' draws pictures without either");
      }
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError | LinkageError e) {
      throw new UserError("the display cannot be opened: " + e.getMessage(), e);
    }
  }

  private void show(Settings live, Settings file, Synth synth, CountDownLatch closed) {
    Look.install();
    StudioWindow window = new StudioWindow(live, file, synth);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, problem) -> SwingUtilities.invokeLater(() -> window.report(problem)));
    // However the program ends, no note may be left hanging on a MIDI output.
    Runtime.getRuntime().addShutdownHook(new Thread(window.live()::endNotes));
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            closed.countDown();
          }
        });
    if (input == null) {
      window.live().start();
    } else {
      window.open(input);
    }
    window.setVisible(true);
  }
}
