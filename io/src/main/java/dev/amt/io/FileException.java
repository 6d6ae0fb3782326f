package dev.amt.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or written. The message is one line for users: "FILE: reason". */
public final class FileException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;

  private final transient FileProblem problem;

  /** A failure for this reason. */
  public FileException(Path file, String reason) {
    this(file, FileProblem.Kind.OTHER, reason);
  }

  /** A failure of a kind that has a cure. */
  public FileException(Path file, FileProblem.Kind kind, String reason) {
    this(new FileProblem(file, kind, reason), new IOException(reason));
  }

  /** A failure whose reason is the cause in plain words, such as "permission denied". */
  public FileException(Path file, IOException cause) {
    this(new FileProblem(file, FileProblem.Kind.OTHER, reason(cause)), cause);
  }

  FileException(FileProblem problem, IOException cause) {
    super(problem.toString(), cause);
    this.problem = problem;
  }

  /** Returns the file and the cause. */
  public FileProblem problem() {
    return problem;
  }

  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null ? "cannot be read or written" : reason;
  }
}
