package dev.amt.app.cli;

import org.jspecify.annotations.Nullable;

/** A mistake on the command line, or a library's failure with advice. It is shown as one line. */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UserError(String message) {
    super(message);
  }

  public UserError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
