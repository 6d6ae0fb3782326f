package dev.amt.bench;

import dev.amt.app.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of {@code amt transcribe}, from the launcher's start to its exit.
 *
 * @param peakMegabytes resident memory; 0 where Linux's {@code /proc} is not there to tell
 */
record TimedLaunch(double seconds, long peakMegabytes) {
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  static boolean canHoldToOneCore() {
    return Files.isExecutable(TASKSET);
  }

  /** With {@code oneCore}, even the JIT compiler and the garbage collector get no second core. */
  static TimedLaunch of(Path launcher, Path input, int threads, boolean oneCore, String javaOptions)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (oneCore) {
      String core = status(ProcessHandle.current().pid(), "Cpus_allowed_list").orElse("0");
      command.addAll(List.of(TASKSET.toString(), "-c", core));
    }
    command.addAll(List.of(launcher.toString(), "transcribe", input.toString()));
    command.addAll(List.of("--overwrite", "--threads", Integer.toString(threads)));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("AMT_JAVA_OPTS", javaOptions, (user, ours) -> user + " " + ours);
    long start = System.nanoTime();
    Process process = builder.start();
    long kilobytes = 0;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      kilobytes = status(process.pid(), "VmHWM").map(Long::parseLong).orElse(kilobytes);
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (process.exitValue() != 0) {
      throw new UserError(String.join(" ", command) + " failed");
    }
    return new TimedLaunch(seconds, kilobytes / 1024);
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
