package dev.amt.engine.internal.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API, with the keys along the vector. A tile keeps its eight sums in
 * registers; it is written out because a vector that is passed or stored may be boxed.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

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
    for (; k + LANES < COLUMNS; k += 2 * LANES) {
      for (int output = 0; output < out.length; output += OUTPUT_TILE / 2) {
        int at = (output & -OUTPUT_TILE) * in.length + output % OUTPUT_TILE;
        fourByTwo(weights, at, in, start, out, output, k);
      }
    }
    for (int output = 0; k < COLUMNS && output < out.length; output += OUTPUT_TILE) {
      eightByOne(weights, output * in.length, in, start, out, output, k);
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

  /** Four outputs for two vectors of keys. */
  private static void fourByTwo(
      float[] weights, int at, float[][] in, float[][] start, float[][] out, int output, int k) {
    FloatVector a0 = FloatVector.fromArray(SPECIES, start[output], k);
    FloatVector a1 = FloatVector.fromArray(SPECIES, start[output], k + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, start[output + 1], k);
    FloatVector b1 = FloatVector.fromArray(SPECIES, start[output + 1], k + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, start[output + 2], k);
    FloatVector c1 = FloatVector.fromArray(SPECIES, start[output + 2], k + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, start[output + 3], k);
    FloatVector d1 = FloatVector.fromArray(SPECIES, start[output + 3], k + LANES);
    for (int i = 0; i < in.length; i++) {
      FloatVector x0 = FloatVector.fromArray(SPECIES, in[i], k);
      FloatVector x1 = FloatVector.fromArray(SPECIES, in[i], k + LANES);
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE]);
      a0 = x0.fma(weight, a0);
      a1 = x1.fma(weight, a1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 1]);
      b0 = x0.fma(weight, b0);
      b1 = x1.fma(weight, b1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 2]);
      c0 = x0.fma(weight, c0);
      c1 = x1.fma(weight, c1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 3]);
      d0 = x0.fma(weight, d0);
      d1 = x1.fma(weight, d1);
    }
    a0.intoArray(out[output], k);
    a1.intoArray(out[output], k + LANES);
    b0.intoArray(out[output + 1], k);
    b1.intoArray(out[output + 1], k + LANES);
    c0.intoArray(out[output + 2], k);
    c1.intoArray(out[output + 2], k + LANES);
    d0.intoArray(out[output + 3], k);
    d1.intoArray(out[output + 3], k + LANES);
  }

  /** Eight outputs for the last vector of keys. */
  private static void eightByOne(
      float[] weights, int at, float[][] in, float[][] start, float[][] out, int output, int k) {
    FloatVector a = FloatVector.fromArray(SPECIES, start[output], k);
    FloatVector b = FloatVector.fromArray(SPECIES, start[output + 1], k);
    FloatVector c = FloatVector.fromArray(SPECIES, start[output + 2], k);
    FloatVector d = FloatVector.fromArray(SPECIES, start[output + 3], k);
    FloatVector e = FloatVector.fromArray(SPECIES, start[output + 4], k);
    FloatVector f = FloatVector.fromArray(SPECIES, start[output + 5], k);
    FloatVector g = FloatVector.fromArray(SPECIES, start[output + 6], k);
    FloatVector h = FloatVector.fromArray(SPECIES, start[output + 7], k);
    for (int i = 0; i < in.length; i++) {
      FloatVector x0 = FloatVector.fromArray(SPECIES, in[i], k);
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE]);
      a = x0.fma(weight, a);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 1]);
      b = x0.fma(weight, b);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 2]);
      c = x0.fma(weight, c);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 3]);
      d = x0.fma(weight, d);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 4]);
      e = x0.fma(weight, e);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 5]);
      f = x0.fma(weight, f);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 6]);
      g = x0.fma(weight, g);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * OUTPUT_TILE + 7]);
      h = x0.fma(weight, h);
    }
    a.intoArray(out[output], k);
    b.intoArray(out[output + 1], k);
    c.intoArray(out[output + 2], k);
    d.intoArray(out[output + 3], k);
    e.intoArray(out[output + 4], k);
    f.intoArray(out[output + 5], k);
    g.intoArray(out[output + 6], k);
    h.intoArray(out[output + 7], k);
  }
}
