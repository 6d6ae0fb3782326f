package dev.amt.io.internal.audio;

import com.tagtraum.ffsampledsp.FFNativeLibraryLoader;
import java.io.IOException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Loads FFmpeg's native library, and keeps the log of its Java binding off the user's screen. What
 * the native code prints is filtered by the launcher.
 */
final class FfmpegLibrary {
  /** Held in a field, since the settings of a logger go when it is collected. */
  private static final Logger LOG = Logger.getLogger("com.tagtraum.ffsampledsp");

  /** The library reports a packet that it skips only by a warning, on the thread that reads. */
  private static final ThreadLocal<Integer> WARNINGS = ThreadLocal.withInitial(() -> 0);

  private static boolean loaded;

  /** The bundled library cannot do it, but another FFmpeg might. */
  static final class UnsupportedException extends IOException {
    private static final long serialVersionUID = 1L;

    UnsupportedException(String reason) {
      super(reason);
    }
  }

  private FfmpegLibrary() {}

  /** Call this before Java Sound looks for file readers, which would load the library noisily. */
  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    LOG.setUseParentHandlers(false);
    LOG.setLevel(Level.WARNING);
    try {
      FFNativeLibraryLoader.loadLibrary("ffsampledsp");
    } catch (LinkageError | RuntimeException e) {
      // The system's words name what is missing, such as libbz2.so.1.0 or a newer glibc.
      throw new UnsupportedException(
          "the bundled decoder does not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " ("
              + e.getMessage()
              + ")");
    }
    LOG.addHandler(new WarningCounter());
    loaded = true;
  }

  /** How often the library has warned on this thread. */
  static int warnings() {
    return WARNINGS.get();
  }

  private static final class WarningCounter extends Handler {
    @Override
    public void publish(LogRecord warning) {
      WARNINGS.set(WARNINGS.get() + 1);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
