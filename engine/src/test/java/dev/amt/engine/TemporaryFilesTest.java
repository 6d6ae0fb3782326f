package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFilesTest {
  /** No system gives a process so high a number. */
  private static final String ENDED = "amt-pid2000000001-";

  @Test
  void onlyWhatAnEndedProcessLeftIsRemoved(@TempDir Path folder) throws IOException {
    Path used = Files.createTempFile(folder, TemporaryFiles.PREFIX, ".sound");
    Path music = Files.createDirectory(folder.resolve("amt-2000000001-1"));
    Path take = Files.createFile(music.resolve("take.wav"));
    Files.createTempFile(folder, ENDED, ".sound");
    Path left = Files.createTempDirectory(folder, ENDED);
    Files.createFile(left.resolve("score.ly"));
    Files.createSymbolicLink(left.resolve("link"), music);

    TemporaryFiles.removeAbandoned(folder, Duration.ofMinutes(10));
    assertEquals(4, folder.toFile().list().length);

    TemporaryFiles.removeAbandoned(folder, Duration.ZERO);
    assertEquals(Set.of(used.toFile(), music.toFile()), Set.of(folder.toFile().listFiles()));
    assertTrue(Files.exists(take));
  }
}
