package dev.amt.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.engine.TemporaryFiles;
import dev.amt.synth.Synth;
import java.awt.HeadlessException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the studio does before it first touches AWT, seen in a JVM that has no display. */
class StudioStartTest {
  public static void main(String[] args) throws Exception {
    try {
      Studio.run(Settings.live(), Settings.defaults(), Synth.preferred(), Optional.empty());
    } catch (HeadlessException e) {
      System.out.print(System.getProperty("apple.eawt.quitStrategy"));
    }
  }

  @Test
  void itTellsMacOsHowToQuitAndRemovesWhatAKilledStudioLeft(@TempDir Path folder) throws Exception {
    Path left = Files.createTempFile(folder, "amt-pid2000000001-", ".sound");
    Path used = Files.createTempFile(folder, TemporaryFiles.PREFIX, ".sound");
    Process studio =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .start();
    assertEquals("CLOSE_ALL_WINDOWS", new String(studio.getInputStream().readAllBytes(), UTF_8));
    assertFalse(Files.exists(left));
    assertTrue(Files.exists(used));
  }
}
