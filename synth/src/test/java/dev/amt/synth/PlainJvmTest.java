package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host that passes no {@code --add-exports} can still render. */
final class PlainJvmTest {
  @Test
  void rendersInTimeAndInTune(@TempDir Path home) throws Exception {
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String[] heard =
        new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);

    assertEquals(0, host.waitFor());
    assertEquals(0.5, Double.parseDouble(heard[0]), 0.010);
    assertEquals(69, Double.parseDouble(heard[1]), 0.1);
  }

  static final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
      Sound sound =
          Sound.render(Synth.named("gervill"), Sound.of(new Note(0.5, 1, 69, 100)), 48_000);
      System.out.print(sound.onset(0, 1) + " " + sound.pitch(0.6, 0.9, 69, 2));
    }
  }
}
