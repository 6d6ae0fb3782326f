package dev.amt.app.cli;

/**
 * Keeps what libraries log through {@code java.util.logging} off the screen. As that framework's
 * configuration class it sets up no handler, and costs nothing unless something logs.
 */
public final class QuietLogging {
  /** Called by the log manager. */
  public QuietLogging() {}

  public static void install() {
    if (!Boolean.getBoolean("amt.debug")) {
      System.setProperty("java.util.logging.config.class", QuietLogging.class.getName());
    }
  }
}
