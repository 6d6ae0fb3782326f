package dev.amt.engine.internal.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Holds the Vector API's kernels to the plain ones, bit for bit. */
class KernelsTest {
  private static final int COLUMNS = 150;
  private static final int ROW_LENGTH = 160;

  private final Kernels vector = KernelChoice.fastest();
  private final Kernels plain = KernelChoice.PLAIN;

  @BeforeProperty
  void needsVectors() {
    assumeFalse(
        vector instanceof PlainKernels && System.getenv("CI") == null,
        "this JVM or processor has no fit vectors");
    assertEquals("VectorKernels", vector.getClass().getSimpleName());
  }

  @Property(tries = 60, seed = "1")
  void multiplyAlike(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int inputTiles,
      @ForAll @IntRange(min = 1, max = 24) int rows,
      @ForAll @IntRange(min = 1, max = ROW_LENGTH) int columns,
      @ForAll boolean rectify,
      @ForAll boolean changing) {
    Random random = new Random(seed);
    float[][] in = rows(random, 4 * inputTiles);
    float[][] start = rows(random, 24);
    float[][] weights = rows(random, start.length);
    float[][] expected = new float[start.length][ROW_LENGTH];
    plain.multiply(weights, in, new Panels(changing), start, expected, rows, columns, rectify);
    vector.multiply(weights, in, new Panels(changing), start, start, rows, columns, rectify);
    assertRows(Arrays.copyOf(expected, rows), start, columns);
  }

  @Property(tries = 10, seed = "2")
  void normaliseAlike(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
    float[][] in = rows(new Random(seed), count);
    float[][] expected = new float[count][ROW_LENGTH];
    float[][] actual = new float[count][ROW_LENGTH];
    plain.normalise(in, expected, COLUMNS, 1e-4f, new float[ROW_LENGTH]);
    vector.normalise(in, actual, COLUMNS, 1e-4f, new float[ROW_LENGTH]);
    assertRows(expected, actual, COLUMNS);
  }

  @Property(tries = 30, seed = "3")
  void dotAlike(@ForAll long seed, @ForAll @IntRange(max = 100) int length) {
    Random random = new Random(seed);
    float[] a = values(random, 110);
    float[] b = values(random, 110);
    float dot = plain.dot(a, 3, b, 7, length, new float[Kernels.SUMS]);
    assertEquals(IntStream.range(0, length).mapToDouble(i -> a[3 + i] * b[7 + i]).sum(), dot, 1e-4);
    assertEquals(dot, vector.dot(a, 3, b, 7, length, new float[Kernels.SUMS]));
  }

  private static void assertRows(float[][] expected, float[][] actual, int columns) {
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(Arrays.copyOf(expected[i], columns), Arrays.copyOf(actual[i], columns), 0);
    }
  }

  private static float[][] rows(Random random, int count) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, row -> values(random, ROW_LENGTH));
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
