package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredSoundTest {
  @Property(tries = 25, seed = "8")
  void readsBackAnyPartAndSilenceBeyondItsEnds(
      @ForAll @IntRange(max = 20_000) int length,
      @ForAll @IntRange(min = -10_000, max = 25_000) int position,
      @ForAll @IntRange(max = StoredSound.BLOCK_FRAMES) int count) {
    float[] samples = Arrays.copyOf(StoredSounds.sine(8000, 123, 0.5, 3), length);
    float[] read = new float[count];
    Arrays.fill(read, 9);
    try (StoredSound sound = StoredSounds.of(8000, samples)) {
      sound.read(position, read, count);
    }
    float[] padded = new float[50_000];
    System.arraycopy(samples, 0, padded, 10_000, length);
    assertArrayEquals(
        Arrays.copyOfRange(padded, 10_000 + position, 10_000 + position + count), read, 1e-11f);
  }

  /** BS.1770 gives a full-scale sine of 997 Hz in one channel as -3.01 LKFS. */
  @ParameterizedTest
  @ValueSource(ints = {22_050, 48_000, 96_000})
  void loudnessAgreesWithTheStandard(int rate) {
    assertEquals(-3.01, StoredSounds.lkfs(rate, StoredSounds.sine(rate, 997, 1, 3)), 0.15);
  }

  @Test
  void aLongSilenceDoesNotLowerTheLoudness() {
    float[] tone = StoredSounds.sine(8000, 500, 0.1, 10);

    assertEquals(
        StoredSounds.lkfs(8000, tone),
        StoredSounds.lkfs(8000, Arrays.copyOf(tone, 5 * tone.length)),
        0.2);
  }
}
