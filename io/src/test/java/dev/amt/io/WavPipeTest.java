package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.sound.sampled.UnsupportedAudioFileException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WavPipeTest {
  @Property(tries = 200, seed = "11")
  void aDamagedHeaderIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] wav = TestRecordings.floatWav(new float[16], 8000, 2);
    for (int i = 0; i < 3; i++) {
      wav[12 + random.nextInt(32)] = (byte) (random.nextBoolean() ? 0 : random.nextInt());
    }
    try {
      assertTrue(WavPipe.open(new ByteArrayInputStream(wav)).getFormat().getFrameSize() > 0);
    } catch (IOException | UnsupportedAudioFileException e) {
      assertTrue(
          e.getMessage().matches(".*(header|compressed|sample rate|channels).*"), e.getMessage());
    }
  }
}
