package dev.amt.bench;

import dev.amt.app.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of a command, from its start to its exit.
 *
 * @param peakMegabytes resident memory; 0 where Linux's {@code /proc} is not there to tell
 */
record TimedLaunch(double seconds, long peakMegabytes) {
  /** Returns a command of which not even the JIT compiler gets a second core. It needs Linux. */
  static List<String> onOneCore(List<String> command) {
    String core = status(ProcessHandle.current().pid(), "Cpus_allowed_list").orElse("0");
    return Stream.concat(Stream.of("taskset", "-c", core), command.stream()).toList();
  }

  /** Takes the options for a launcher's Java, beside the user's. */
  static TimedLaunch of(List<String> command, String javaOptions)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("amt-bench", ".log");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
      builder.environment().merge("AMT_JAVA_OPTS", javaOptions, (user, ours) -> user + " " + ours);
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      long kilobytes = 0;
      while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
        kilobytes = status(process.pid(), "VmHWM").map(Long::parseLong).orElse(kilobytes);
      }
      double seconds = (System.nanoTime() - start) * 1e-9;
      if (process.exitValue() != 0) {
        Files.copy(log, System.err);
        throw new UserError(String.join(" ", command) + " failed");
      }
      return new TimedLaunch(seconds, kilobytes / 1024);
    } finally {
      Files.delete(log);
    }
  }

  /** The first number in a field of a process's status. */
  private static Optional<String> status(long pid, String field) {
    try {
      String status = Files.readString(Path.of("/proc/" + pid + "/status"));
      Matcher number = Pattern.compile(field + ":\\s*(\\d+)").matcher(status);
      return number.find() ? Optional.of(number.group(1)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
