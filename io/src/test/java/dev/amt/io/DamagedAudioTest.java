package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, it gives finite samples or one clear error. */
class DamagedAudioTest {
  private static final int TRIES = Integer.getInteger("damage.tries", 60);

  private static final Map<String, String> FORMATS =
      Map.of(
          "a.wav", "",
          "extensible.wav", "-c:a pcm_f32le -ac 3",
          "rf64.wav", "-rf64 always",
          "a.aiff", "",
          "a.flac", "",
          "six.flac", "-ac 6",
          "a.mp3", "",
          "a.ogg", "",
          "a.opus", "",
          "a.m4a", "-movflags +faststart");

  @TempDir static Path folder;

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    float[] samples = TestRecordings.render(TestRecordings.TUNE, 0.5, 440);
    Encoder.encode(TestRecordings.wav(folder.resolve("source.wav"), samples), FORMATS);
    Encoder.encode(folder.resolve("source.wav"), Map.of("a.ts", "", "a.webm", ""));
  }

  static Stream<String> formats() {
    return Stream.concat(FORMATS.keySet().stream().sorted(), Stream.of("a.ts", "a.webm"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void neverHangsOrCrashes(String name) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    for (long seed : new Random(1).longs(TRIES).toArray()) {
      Path file = Files.write(folder.resolve("damaged-" + name), Damages.damage(whole, seed));
      assertTimeoutPreemptively(Duration.ofMinutes(1), () -> readOrRefuse(file), "seed " + seed);
    }
  }

  private static void readOrRefuse(Path file) {
    try {
      for (float sample : new Decoded(file).samples) {
        assertTrue(Float.isFinite(sample));
      }
    } catch (FileException e) {
      String message = e.getMessage();
      assertTrue(message.startsWith(file + ": "), message);
      assertEquals(1, message.lines().count(), message);
      assertFalse(message.contains("Exception") || message.contains("null"), message);
    }
  }
}
