package dev.amt.plugin.internal.host;

/**
 * The plugin's way into a JVM of any age. Java Sound loads every provider that a jar names, and one
 * that is too new fails the host's whole call. So this class and the providers are compiled for
 * Java 8, as {@code pom.xml} lists them, and touch no other class before they have asked here.
 */
public final class HostJvm {
  private static final boolean TOO_OLD = !loadsTheRest();

  private HostJvm() {}

  /** Runs for {@code -javaagent}. That has put the jar on the class path, which is all we need. */
  public static void premain(String ignored) {}

  /** Returns whether the providers must offer nothing. */
  public static boolean isTooOld() {
    return TOO_OLD;
  }

  private static boolean loadsTheRest() {
    try {
      Class.forName("dev.amt.plugin.internal.host.ProductInfo");
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
