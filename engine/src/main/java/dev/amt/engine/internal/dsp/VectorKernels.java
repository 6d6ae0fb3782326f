package dev.amt.engine.internal.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Kernels on the Vector API, with the columns along the vector. */
final class VectorKernels implements Kernels {
  // With a second species in the program, C2 at times puts these vectors on the heap.
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  private static final int SPAN = 2 * LANES;
  // AVX-512 has twice the registers.
  private static final int TILE_ROWS = LANES == 16 ? 6 : 4;

  private final Kernels plain = new PlainKernels();

  VectorKernels() {
    if (LANES < 4 || LANES > 16) {
      throw new UnsupportedOperationException("no kernels for vectors of " + LANES + " floats");
    }
  }

  @Override
  public void scale(float[] values, float factor, float[] out, int count) {
    for (int k = 0; k < count; k += LANES) {
      FloatVector.fromArray(SPECIES, values, k).mul(factor).intoArray(out, k);
    }
  }

  @Override
  public void products(float[] a, int aStart, float[] b, int bStart, int length, float[] sums) {
    for (int first = 0; first < SUMS; first += SPAN) {
      FloatVector low = FloatVector.zero(SPECIES);
      FloatVector high = FloatVector.zero(SPECIES);
      for (int i = first; i < length; i += SUMS) {
        low =
            FloatVector.fromArray(SPECIES, a, aStart + i)
                .fma(FloatVector.fromArray(SPECIES, b, bStart + i), low);
        if (LANES < SUMS) {
          high =
              FloatVector.fromArray(SPECIES, a, aStart + i + LANES)
                  .fma(FloatVector.fromArray(SPECIES, b, bStart + i + LANES), high);
        }
      }
      low.intoArray(sums, first);
      if (LANES < SUMS) {
        high.intoArray(sums, first + LANES);
      }
    }
  }

  @Override
  public void multiply(
      float[][] left,
      float[][] right,
      Panels packed,
      float[][] start,
      float[][] out,
      int rows,
      int columns,
      boolean rectify) {
    float[][] panels = packed.packed;
    if (panels.length == 0 || panels[0].length < right.length * SPAN) {
      panels = new float[packed.changing ? 1 : right[0].length / SPAN][right.length * SPAN];
      for (int i = 0; i < panels.length; i++) {
        pack(right, i * SPAN, panels[i]);
      }
      packed.packed = panels;
    }
    for (int k = 0; k < columns; k += SPAN) {
      float[] panel = packed.changing ? pack(right, k, panels[0]) : panels[k / SPAN];
      for (int row = 0; row < rows; row += TILE_ROWS) {
        if (TILE_ROWS == 6) {
          VectorTiles.sixByTwo(left, panel, right.length, start, out, row, rows - 1, k);
        } else {
          VectorTiles.fourByTwo(left, panel, right.length, start, out, row, rows - 1, k);
        }
      }
    }
    for (int row = 0; rectify && row < rows; row++) {
      rectify(out[row], columns);
    }
  }

  private static float[] pack(float[][] right, int k, float[] panel) {
    for (int i = 0; i < right.length; i++) {
      FloatVector.fromArray(SPECIES, right[i], k).intoArray(panel, i * SPAN);
      FloatVector.fromArray(SPECIES, right[i], k + LANES).intoArray(panel, i * SPAN + LANES);
    }
    return panel;
  }

  @Override
  public void butterflies(float[][] in, float[][] out, float[][] turns, int run) {
    if (run < LANES) {
      plain.butterflies(in, out, turns, run);
      return;
    }
    float[] real = in[0];
    float[] imaginary = in[1];
    float[] toReal = out[0];
    float[] toImaginary = out[1];
    int half = real.length / 2;
    float[] cosines = turns[0];
    float[] sines = turns[1];
    for (int i = 0; i < half; i += LANES) {
      int first = i & -run;
      FloatVector a = FloatVector.fromArray(SPECIES, real, i);
      FloatVector b = FloatVector.fromArray(SPECIES, real, i + half);
      FloatVector c = FloatVector.fromArray(SPECIES, imaginary, i);
      FloatVector d = FloatVector.fromArray(SPECIES, imaginary, i + half);
      FloatVector cosine = FloatVector.broadcast(SPECIES, cosines[first]);
      FloatVector sine = FloatVector.broadcast(SPECIES, sines[first]);
      FloatVector x = a.sub(b);
      FloatVector y = c.sub(d);
      a.add(b).intoArray(toReal, i + first);
      c.add(d).intoArray(toImaginary, i + first);
      x.mul(cosine).sub(y.mul(sine)).intoArray(toReal, i + first + run);
      x.mul(sine).add(y.mul(cosine)).intoArray(toImaginary, i + first + run);
    }
  }

  @Override
  public void normalise(float[][] in, float[][] out, int columns, float epsilon, float[] scratch) {
    for (int k = 0; k < columns; k += LANES) {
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

  private static void rectify(float[] row, int columns) {
    for (int k = 0; k < columns; k += LANES) {
      // Cheaper than max, which has to get NaN and negative zero right.
      FloatVector x = FloatVector.fromArray(SPECIES, row, k);
      x.add(x.abs()).mul(0.5f).intoArray(row, k);
    }
  }
}
