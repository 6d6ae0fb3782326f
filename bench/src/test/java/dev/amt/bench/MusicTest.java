package dev.amt.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.app.audio.AudioSource;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MusicTest {
  private final Music music = new Music(new float[] {0, 0.5f, -0.5f}, Music.RATE / 2.0);

  @Test
  void repeatsAtAnotherRate() {
    assertArrayEquals(new float[] {-0.5f, -0.25f, 0, 0.25f}, music.cut(4, 4, Music.RATE));
  }

  @Test
  void theCommandGetsTheSameSoundAndLengthAsThePeer(@TempDir Path folder) throws IOException {
    Path file = music.write(folder.resolve("a.wav"), 2, 2);
    try (AudioSource audio = AudioSource.open(file)) {
      assertEquals(2, audio.expectedSeconds().orElseThrow());
    }
    assertArrayEquals(music.cut(0, 99, Music.RATE), Music.read(file).cut(0, 99, Music.RATE), 1e-4f);
  }
}
