package dev.amt.engine.internal.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Kernels on the Vector API, with the keys along the vector. */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  // AVX-512 has twice the registers.
  private static final boolean WIDE = LANES == 16;

  VectorKernels() {
    // An x86 with 128-bit vectors has no fused multiply-add, and the JVM's stand-in is very slow.
    boolean intel = System.getProperty("os.arch", "").matches("amd64|x86.*|i.86");
    if (LANES < (intel ? 8 : 4) || LANES > 16) {
      throw new UnsupportedOperationException("no kernels for vectors of " + LANES + " floats");
    }
  }

  @Override
  public float dot(float[] a, int aStart, float[] b, int bStart, int length) {
    FloatVector sums = FloatVector.zero(SPECIES);
    int i = 0;
    for (; i <= length - LANES; i += LANES) {
      sums =
          sums.add(
              FloatVector.fromArray(SPECIES, a, aStart + i)
                  .mul(FloatVector.fromArray(SPECIES, b, bStart + i)));
    }
    float sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < length; i++) {
      sum += a[aStart + i] * b[bStart + i];
    }
    return sum;
  }

  @Override
  public void multiply(
      float[] weights, float[][] in, float[][] start, float[][] out, boolean rectify) {
    // Keys outside, so that their slice of the inputs stays in the first-level cache.
    int k = 0;
    for (; WIDE && k < COLUMNS; k += 2 * LANES) {
      for (int output = 0; output < out.length; output += OUTPUT_TILE) {
        VectorTiles.eightByTwo(weights, output * in.length, in, start, out, output, k);
      }
    }
    for (; k + LANES < COLUMNS; k += 2 * LANES) {
      for (int output = 0; output < out.length; output += OUTPUT_TILE / 2) {
        int at = (output & -OUTPUT_TILE) * in.length + output % OUTPUT_TILE;
        VectorTiles.fourByTwo(weights, at, in, start, out, output, k);
      }
    }
    for (int output = 0; k < COLUMNS && output < out.length; output += OUTPUT_TILE) {
      VectorTiles.eightByOne(weights, output * in.length, in, start, out, output, k);
    }
    for (int output = 0; rectify && output < out.length; output++) {
      rectify(out[output]);
    }
  }

  @Override
  public void normalise(float[][] in, float[][] out, float epsilon, float[] scratch) {
    for (int k = 0; k < COLUMNS; k += LANES) {
      FloatVector squares = FloatVector.zero(SPECIES);
      for (float[] row : in) {
        FloatVector x = FloatVector.fromArray(SPECIES, row, k);
        squares = squares.add(x.mul(x));
      }
      FloatVector scale =
          FloatVector.broadcast(SPECIES, 1f).div(squares.mul(1f / in.length).add(epsilon).sqrt());
      for (int i = 0; i < in.length; i++) {
        FloatVector.fromArray(SPECIES, in[i], k).mul(scale).intoArray(out[i], k);
      }
    }
  }

  private static void rectify(float[] row) {
    for (int k = 0; k < COLUMNS; k += LANES) {
      // Cheaper than max, which has to get NaN and negative zero right.
      FloatVector x = FloatVector.fromArray(SPECIES, row, k);
      x.add(x.abs()).mul(0.5f).intoArray(row, k);
    }
  }
}
