package dev.amt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Saves recordings in other formats with the {@code ffmpeg} program. */
public final class Encoder {
  private Encoder() {}

  /**
   * Writes files beside the source, all in one run. Without ffmpeg the test is skipped, but not in
   * CI.
   *
   * @param outputs ffmpeg's options by file name; its input 1 is a picture
   */
  public static void encode(Path source, Map<String, String> outputs)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-y"));
    command.addAll(List.of("-i", source.toString(), "-f", "lavfi", "-i", "testsrc=r=1:d=1"));
    outputs.forEach(
        (name, options) -> {
          command.addAll(List.of(("-map 0:a " + options).strip().split(" ", -1)));
          command.add(source.resolveSibling(name).toString());
        });
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      assumeTrue(System.getenv("CI") != null, "ffmpeg is not installed");
      throw e;
    }
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
  }
}
