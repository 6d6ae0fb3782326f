package dev.amt.plugin.internal.host;

/** The system properties of the plugin itself; those of the engine belong to {@code Settings}. */
public final class HostOptions {
  /** Stands for the system's default input or output, if there is one. */
  public static final String AUTO = "auto";

  private HostOptions() {}

  /** Returns {@link #AUTO}, {@code none} or the name of an audio input. */
  public static String input() {
    return text("amt.input", AUTO);
  }

  /** Returns {@link #AUTO}, {@code none} or the name of the output that the mixer plays to. */
  public static String passThrough() {
    return text("amt.passthrough", "none");
  }

  /** Returns whether audio files are tapped. Never throws, since every file that is opened asks. */
  public static boolean tap() {
    return text("amt.tap", "false").equalsIgnoreCase("true");
  }

  /** Returns whether messages carry time stamps. */
  public static boolean timeStamps() {
    return enabled("amt.timestamps");
  }

  /** Returns whether the instrument that is heard is sent as a program change. */
  public static boolean programChanges() {
    return enabled("amt.program-changes");
  }

  /**
   * Returns whether the host's default for {@code type}, such as a clip, names us or our provider.
   */
  public static boolean choosesUs(Class<?> type) {
    String choice = text(type.getName(), "");
    return choice.endsWith("#" + ProductInfo.NAME)
        || choice.matches("dev\\.amt\\.plugin\\.[^#]*Provider");
  }

  private static boolean enabled(String property) {
    String text = text(property, "true");
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(property + " must be true or false, not '" + text + "'");
    }
    return text.equalsIgnoreCase("true");
  }

  private static String text(String property, String fallback) {
    String text = System.getProperty(property, "");
    return text.isBlank() ? fallback : text.strip();
  }
}
