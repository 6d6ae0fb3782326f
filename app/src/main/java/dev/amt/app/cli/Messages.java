package dev.amt.app.cli;

import dev.amt.io.FileException;
import dev.amt.io.FileProblem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import javax.sound.midi.MidiUnavailableException;

/** Errors and warnings, one line each. {@code -Damt.debug=true} adds stack traces. */
public final class Messages {
  private Messages() {}

  /**
   * Keeps what libraries log off the screen. A configuration class that does nothing leaves {@code
   * java.util.logging} with no handler, and costs nothing unless something logs.
   */
  public static void silenceLogging() {
    if (!Boolean.getBoolean("amt.debug")) {
      System.setProperty("java.util.logging.config.class", Object.class.getName());
    }
  }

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

  public static void warning(PrintWriter err, FileProblem problem) {
    warning(err, describe(problem));
  }

  public static void warning(PrintWriter err, String message) {
    error(err, "warning: " + message);
  }

  /** What to tell the user about any failure. */
  public static String describe(Throwable problem) {
    if (problem instanceof FileException file) {
      return describe(file.problem());
    }
    if (problem instanceof FileSystemException file && file.getFile() != null) {
      return describe(new FileException(Path.of(file.getFile()), file));
    }
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for example with AMT_JAVA_OPTS=-Xmx4g";
    }
    String message = problem.getMessage();
    boolean expected =
        problem instanceof UserError
            || problem instanceof IOException
            || problem instanceof UncheckedIOException
            || problem instanceof MidiUnavailableException
            || problem instanceof IllegalArgumentException;
    return expected && message != null
        ? message
        : "internal error (" + problem + "); AMT_JAVA_OPTS=-Damt.debug=true shows where";
  }

  /** A library's words, and the cure that the command line has. */
  public static String describe(FileProblem problem) {
    return problem
        + switch (problem.kind()) {
          case OTHER -> "";
          case TOO_QUIET -> "; try --gate off";
          case OUT_OF_RANGE -> "; see --range, --preset and --sensitivity";
          case ENDS_BEFORE_EXCERPT -> "; give an earlier --start";
          case TOO_LONG_TO_COPY -> "; amt live reads pipes";
          case OUTPUT_IS_INPUT -> "; give the output another name";
          case OUTPUT_IS_KEPT -> "; give another name, or add --overwrite to replace it";
        };
  }

  /** "1 note", "2 notes". */
  public static String notes(int count) {
    return count + (count == 1 ? " note" : " notes");
  }

  /** "3 notes", "1 drum hit", or both. */
  public static String notes(int count, int hits) {
    String drums = hits + (hits == 1 ? " drum hit" : " drum hits");
    return hits == 0 ? notes(count) : count == 0 ? drums : notes(count) + " and " + drums;
  }

  /** File names may hold line breaks and terminal escapes. */
  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
