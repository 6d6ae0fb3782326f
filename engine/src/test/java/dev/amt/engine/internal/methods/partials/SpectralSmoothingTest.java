package dev.amt.engine.internal.methods.partials;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SpectralSmoothingTest {
  private static float[] smooth(SpectralSmoothing smoothing, float... pattern) {
    float[] smoothed = new float[pattern.length];
    smoothing.apply(pattern, smoothed);
    return smoothed;
  }

  @Test
  void leavesTheExcessOfASharedPartialToAnotherNote() {
    assertArrayEquals(
        new float[] {8, 6, 4, 2, 1}, smooth(SpectralSmoothing.INTERPOLATION, 8, 6, 9, 2, 1));
    assertArrayEquals(
        new float[] {8, 6, 2, 1, 1}, smooth(SpectralSmoothing.NEIGHBOUR, 8, 6, 9, 2, 1));
    // Of the third partial's neighbours only the fourth lies within half an octave, at weight
    // 0.144.
    assertEquals((9 + 0.144 * 2) / 1.144, smooth(SpectralSmoothing.OCTAVE, 8, 6, 9, 2, 1)[2], 0.01);
  }

  @Test
  void smoothnessDoesNotDependOnTheLevelAndPrefersAnEvenPattern() {
    assertEquals(smoothness(4, 3, 2, 1), smoothness(400, 300, 200, 100), 1e-6);
    assertTrue(smoothness(4, 3, 2, 1) > smoothness(4, 0, 4, 0));
    assertTrue(smoothness(4, 0, 4, 0) > 0);
  }

  private static double smoothness(float... pattern) {
    return Joint.smoothness(pattern, smooth(SpectralSmoothing.INTERPOLATION, pattern));
  }
}
