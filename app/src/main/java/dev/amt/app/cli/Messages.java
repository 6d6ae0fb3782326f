package dev.amt.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;

/** Errors and warnings, one line each. {@code -Damt.debug=true} adds stack traces. */
public final class Messages {
  private Messages() {}

  public static void error(PrintWriter err, Throwable problem) {
    error(err, describe(problem));
    if (Boolean.getBoolean("amt.debug")) {
      problem.printStackTrace(err);
      err.flush();
    }
  }

  public static void error(PrintWriter err, String message) {
    err.println("amt: " + oneLine(message));
    err.flush();
  }

  public static void warning(PrintWriter err, String message) {
    error(err, "warning: " + message);
  }

  /** What to tell the user about any failure. */
  public static String describe(Throwable problem) {
    if (problem instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    if (problem instanceof FileSystemException file) {
      return file.getFile() + ": " + UserError.reason(file);
    }
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for example with AMT_JAVA_OPTS=-Xmx4g";
    }
    String message = problem.getMessage();
    boolean expected =
        problem instanceof UserError
            || problem instanceof IOException
            || problem instanceof IllegalArgumentException;
    return expected && message != null
        ? message
        : "internal error (" + problem + "); AMT_JAVA_OPTS=-Damt.debug=true shows where";
  }

  /** File names may hold line breaks and terminal escapes. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }
}
