package dev.amt.engine.pcm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class MonoMixerTest {
  private static final int RATE = 8000;

  private static float tone(int frame) {
    return (float) Math.sin(0.3 * frame);
  }

  /** Mixes two seconds in blocks that end in the middle of frames. */
  private static float[] mixed(IntToDoubleFunction right) {
    float[] stereo = new float[4 * RATE];
    for (int frame = 0; frame < 2 * RATE; frame++) {
      stereo[2 * frame] = tone(frame);
      stereo[2 * frame + 1] = (float) right.applyAsDouble(frame);
    }
    MonoMixer mixer = new MonoMixer(RATE, 2);
    float[] mono = new float[2 * RATE];
    float[] block = new float[125];
    for (int at = 0, done = 0; at < stereo.length; at += block.length) {
      int count = mixer.mix(stereo, at, block.length, block);
      System.arraycopy(block, 0, mono, done, count);
      done += count;
    }
    return mono;
  }

  @Test
  void opposedSidesGiveOneOfThemWithinTenMilliseconds() {
    float[] mono = mixed(frame -> -tone(frame));
    for (int frame = RATE / 100; frame < mono.length; frame++) {
      assertEquals(tone(frame), mono[frame], 1e-6);
    }
  }

  @Test
  void oneOpposedNoteInAWideRecordingIsMixedAsItIs() {
    float[] mono = mixed(frame -> frame < RATE ? tone(frame) : -tone(frame));
    for (int frame = 0; frame < mono.length; frame++) {
      assertEquals(frame < RATE ? tone(frame) : 0, mono[frame], 1e-6);
    }
  }
}
