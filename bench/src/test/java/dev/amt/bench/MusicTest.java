package dev.amt.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MusicTest {
  private final Music music = new Music(new float[] {0, 0.5f, -0.5f}, Music.RATE / 2.0);

  @Test
  void repeatsAtAnotherRate() {
    assertArrayEquals(new float[] {-0.5f, -0.25f, 0, 0.25f}, music.cut(4, 4, Music.RATE));
  }

  @Test
  void theCommandGetsTheSameSoundAndLengthAsThePeer(@TempDir Path folder) throws Exception {
    Path file = music.write(folder.resolve("a.wav"), 2, 2);
    assertEquals(2 * Music.RATE, AudioSystem.getAudioFileFormat(file.toFile()).getFrameLength());
    assertArrayEquals(music.cut(0, 99, Music.RATE), Music.read(file).cut(0, 99, Music.RATE), 1e-4f);
  }
}
