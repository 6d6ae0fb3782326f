package dev.amt.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;

/**
 * The user's standard error.
 *
 * <p>The JVM's warning about the Vector API and the chatter of sound libraries cannot be turned
 * off, so the Unix launcher filters descriptor 2 and hands over the real stream under another
 * number. Our own messages go straight there: in order, and complete when the process exits.
 */
public final class StandardError {
  private StandardError() {}

  /** Points {@link System#err} at the stream that the launcher handed over, if it did. */
  public static void connect() {
    Integer number = Integer.getInteger("amt.launcher.stderr");
    // Under Git Bash the number means nothing to Java, which writes to handles. The filter passes
    // our messages on.
    if (number == null || System.getProperty("os.name", "").startsWith("Windows")) {
      return;
    }
    try {
      // Opening /dev/fd/N instead would fail for a socket and lose the position in a file.
      FileDescriptor descriptor = new FileDescriptor();
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true);
      field.setInt(descriptor, number);
      if (!Boolean.getBoolean("amt.debug")) {
        // The filter drops everything after this line.
        System.err.println("amt: started");
      }
      System.setErr(new PrintStream(new FileOutputStream(descriptor), true));
    } catch (ReflectiveOperationException | RuntimeException e) {
      // Messages then take the way through the filter, which lets them pass.
    }
  }

  /** Whether a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  public static boolean isTerminal() {
    String told = System.getProperty("amt.launcher.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
