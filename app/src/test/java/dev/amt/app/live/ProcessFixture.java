package dev.amt.app.live;

import dev.amt.app.Amt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts {@code amt} and other programs for a test, and stops them after it. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(OS.WINDOWS)
abstract class ProcessFixture {
  private final List<Process> started = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  /**
   * The last goes first, and in good order: a JACK server waits long for a client that is killed.
   */
  @AfterEach
  final void stopThem() throws InterruptedException {
    for (int i = started.size() - 1; i >= 0; i--) {
      Process process = started.get(i);
      process.toHandle().destroy();
      if (!process.waitFor(4, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    }
  }

  final ProcessBuilder amt(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Amt.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectError(folder.resolve("err.txt").toFile());
  }

  final Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  final String errors() throws IOException {
    return Files.readString(folder.resolve("err.txt"));
  }
}
