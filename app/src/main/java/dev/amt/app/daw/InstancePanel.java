package dev.amt.app.daw;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveControl;
import dev.amt.studio.LiveWindow;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The live panel of one instance. Nothing of Swing is loaded until it is asked for. */
final class InstancePanel implements LiveControl {
  private static final double FALL_DB_PER_SECOND = 30;

  private final InstanceSettings settings;
  private final Executor opener = Executors.newSingleThreadExecutor();
  private final AtomicBoolean panic = new AtomicBoolean();
  private volatile @Nullable LiveWindow window;
  private volatile boolean failed;
  private volatile double peak;
  private volatile double droppedSeconds;

  InstancePanel(InstanceSettings settings) {
    this.settings = settings;
  }

  /** Shows the window, in a moment. */
  void open() {
    opener.execute(
        () -> {
          try {
            if (window == null) {
              window = LiveWindow.open("AMT Transcriber plugin", this);
            } else {
              window.show();
            }
            failed = false;
          } catch (IOException | InterruptedException | RuntimeException e) {
            failed = true;
          }
        });
  }

  boolean hasFailed() {
    return failed;
  }

  /** Returns a listener that tells the window of every event, from when there is one. */
  PerformanceListener listener() {
    return (PerformanceListener)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {PerformanceListener.class},
            (proxy, method, arguments) -> {
              LiveWindow shown = window;
              // Only wants() returns anything.
              return shown == null ? false : method.invoke(shown.listener(), arguments);
            });
  }

  /** Moves the level meter. */
  void measure(ShellPipe.Block block) {
    if (window == null) {
      return;
    }
    int frames = block.frames();
    OptionalInt channel = settings().channel();
    double loudest = peak * Math.pow(10, -FALL_DB_PER_SECOND / 20 * frames / block.rate());
    for (int i = (channel.orElse(1) - 1) * frames;
        i < channel.orElse(ShellPipe.CHANNELS) * frames;
        i++) {
      float size = Math.abs(block.planes().get(i));
      loudest = size > loudest ? Math.min(1, size) : loudest;
    }
    peak = loudest;
  }

  /** Counts audio that was not listened to. Only the helper's own thread calls it. */
  void dropped(double seconds) {
    double before = droppedSeconds;
    droppedSeconds = window == null ? 0 : before + seconds;
  }

  /** Returns whether the notes should end, once for each time that this was asked. */
  boolean takePanic() {
    return panic.getAndSet(false);
  }

  @Override
  public Settings settings() {
    return settings.settings();
  }

  @Override
  public void update(Settings next) {
    settings.update(next);
  }

  @Override
  public void allNotesOff() {
    panic.set(true);
  }

  @Override
  public double level() {
    return peak;
  }

  @Override
  public double droppedSeconds() {
    return droppedSeconds;
  }

  @Override
  public Optional<String> failure() {
    return Optional.of(settings.status())
        .filter(status -> status == HostStatus.REFUSED || status == HostStatus.UNREADABLE)
        .map(status -> status.label);
  }
}
