package dev.amt.engine.internal.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Holds the Vector API's kernels to the plain ones. */
class KernelsTest {
  private final Kernels vector = Kernels.best();
  private final Kernels plain = Kernels.plain();

  @BeforeProperty
  void needsVectors() {
    assumeFalse(
        vector instanceof PlainKernels && System.getenv("CI") == null,
        "this JVM or processor has no fit vectors");
    assertEquals("VectorKernels", vector.getClass().getSimpleName());
  }

  @Property(tries = 20, seed = "1")
  void multiplyAlike(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int inputTiles,
      @ForAll @IntRange(min = 1, max = 3) int outputTiles,
      @ForAll boolean rectify) {
    Random random = new Random(seed);
    float[][] in = rows(random, 4 * inputTiles);
    float[][] start = rows(random, Kernels.OUTPUT_TILE * outputTiles);
    float[] weights = values(random, in.length * start.length);
    float[][] expected = Kernels.rows(start.length);
    plain.multiply(weights, in, start, expected, rectify);
    vector.multiply(weights, in, start, start, rectify);
    assertRows(expected, start);
  }

  @Property(tries = 10, seed = "2")
  void normaliseAlike(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
    float[][] in = rows(new Random(seed), count);
    float[][] expected = Kernels.rows(count);
    float[][] actual = Kernels.rows(count);
    plain.normalise(in, expected, 1e-4f, new float[Kernels.ROW_LENGTH]);
    vector.normalise(in, actual, 1e-4f, new float[Kernels.ROW_LENGTH]);
    assertRows(expected, actual);
  }

  @Property(tries = 30, seed = "3")
  void dotAlike(@ForAll long seed, @ForAll @IntRange(max = 100) int length) {
    Random random = new Random(seed);
    float[] a = values(random, 110);
    float[] b = values(random, 110);
    assertEquals(plain.dot(a, 3, b, 7, length), vector.dot(a, 3, b, 7, length), 1e-4f);
  }

  private static void assertRows(float[][] expected, float[][] actual) {
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(
          Arrays.copyOf(expected[i], Kernels.COLUMNS),
          Arrays.copyOf(actual[i], Kernels.COLUMNS),
          1e-4f);
    }
  }

  private static float[][] rows(Random random, int count) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, row -> values(random, Kernels.ROW_LENGTH));
    return rows;
  }

  private static float[] values(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }
}
