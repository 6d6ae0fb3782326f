package dev.amt.app.cli;

import picocli.CommandLine.Option;

/** {@code --threads}, as a picocli mixin. */
public final class ThreadOptions {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use. The notes do not depend on it. Default: all.")
  private int threads = Runtime.getRuntime().availableProcessors();

  public int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UserError("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }
}
