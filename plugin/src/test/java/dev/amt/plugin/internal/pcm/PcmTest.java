package dev.amt.plugin.internal.pcm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.amt.plugin.testing.Audio;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PcmTest {
  @Property(tries = 60, seed = "3")
  void decodesWhatTheJdkDecodes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<AudioFormat> formats =
        Stream.of(AudioFormats.usual())
            .filter(format -> !format.getEncoding().equals(Encoding.PCM_FLOAT))
            .toList();
    AudioFormat format = AudioFormats.complete(formats.get(random.nextInt(formats.size())), 8000);
    byte[] bytes = new byte[512 * format.getFrameSize()];
    random.nextBytes(bytes);
    boolean linear = format.getEncoding().toString().startsWith("PCM");
    int channels = format.getChannels();
    // Between 16-bit formats the JDK gets the sign wrong, and from the laws it makes no floats.
    AudioFormat wide =
        new AudioFormat(Encoding.PCM_FLOAT, 8000, 32, channels, 4 * channels, 8000, true);
    AudioFormat target = linear ? wide : new AudioFormat(8000, 16, channels, true, true);
    ByteBuffer expected =
        ByteBuffer.wrap(
            AudioSystem.getAudioInputStream(target, Audio.stream(bytes, format)).readAllBytes());
    // It also scales positive samples by one step less.
    double step = linear ? 1e-6 + Math.pow(2, 1 - format.getSampleSizeInBits()) : 0;
    for (float sample : decode(format, bytes)) {
      assertEquals(
          linear ? expected.getFloat() : expected.getShort() / 32768.0,
          sample,
          step,
          format::toString);
    }
  }

  @Test
  void decodesSamplesThatDoNotFillTheirBytes() {
    assertEquals(
        0.5f, decode(new AudioFormat(8000, 20, 1, true, true), new byte[] {0x40, 0, 0})[0]);
    AudioFormat padded = new AudioFormat(Encoding.PCM_SIGNED, 8000, 24, 1, 4, 8000, false);
    assertEquals(-0.5f, decode(padded, new byte[] {0, 0, (byte) 0xC0, 0})[0]);
  }

  @Test
  void refusesWhatMakesNoSense() {
    assertFalse(Pcm.reads(new AudioFormat(0, 16, 1, true, true)));
    assertFalse(Pcm.reads(new AudioFormat(Float.NaN, 16, 1, true, true)));
    assertFalse(Pcm.reads(new AudioFormat(8000, 16, 0, true, true)));
    assertFalse(Pcm.reads(new AudioFormat(Encoding.PCM_SIGNED, 8000, 16, 2, 3, 8000, true)));
    assertFalse(Pcm.reads(new AudioFormat(Encoding.PCM_FLOAT, 8000, 16, 1, 2, 8000, true)));
  }

  private static float[] decode(AudioFormat format, byte[] bytes) {
    float[] samples = new float[bytes.length];
    return Arrays.copyOf(samples, new Pcm(format).decode(bytes, 0, bytes.length, samples));
  }
}
