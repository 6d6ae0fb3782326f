package dev.amt.engine.internal.methods.overtone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OvertoneVectorTest {
  private static float[] afterSubtracting(OvertoneVector overtones) {
    float[] volumes = new float[SemitoneVolumes.COUNT];
    Arrays.fill(volumes, 1);
    overtones.subtract(volumes, 40, 1);
    return volumes;
  }

  @Test
  void startsWithHarmonicsAtOneOverKSquared() {
    float[] rest = afterSubtracting(new OvertoneVector(4));
    assertEquals(1 - 1 / 4f, rest[52]);
    assertEquals(1 - 1 / 9f, rest[59]);
    assertEquals(1, rest[51]);
    assertEquals(1, rest[53]);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8", "4, 0.95"})
  void learnsAnInharmonicOvertoneAtOnceOrByAveraging(int history, float expected) {
    float[] notes = new float[SemitoneVolumes.COUNT];
    notes[30] = 2;
    float[] volumes = notes.clone();
    volumes[47] = 0.4f;
    OvertoneVector overtones = new OvertoneVector(history);
    overtones.learn(volumes, notes, new int[] {30}, 1);
    assertEquals(expected, afterSubtracting(overtones)[57], 1e-6);
  }
}
