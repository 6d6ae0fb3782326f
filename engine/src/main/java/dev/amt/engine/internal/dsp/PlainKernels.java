package dev.amt.engine.internal.dsp;

import java.util.Arrays;

/**
 * Kernels in loops that C2 vectorises. It does so only for short bodies whose arrays all have the
 * same index, which is why rows are arrays of their own.
 */
public final class PlainKernels implements Kernels {
  // So many sums stay in the first-level cache while the right side of a product goes by.
  private static final int BLOCK_ROWS = 16;
  private static final int LONG_ROW = 100;

  /** So many long rows of a right side stay there while the sums go by. */
  public static final int BLOCK_INPUTS = 12;

  /** Whether the processor multiplies and adds in one step. */
  static final boolean FUSED = hasFusedMultiplyAdd();

  /**
   * Virtual machines often hide the instruction, and the JVM then reckons in {@code BigDecimal}.
   * The instruction hands on the bits of a NaN, where that stand-in returns its own. Asking the
   * management beans would take longer, and a module that hosts may lack.
   */
  private static boolean hasFusedMultiplyAdd() {
    long marked = 0x7ff8_0000_0000_0001L;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }

  @Override
  public void scale(float[] values, float factor, float[] out, int count) {
    for (int k = 0; k < count; k++) {
      out[k] = factor * values[k];
    }
  }

  @Override
  public void products(float[] a, int aStart, float[] b, int bStart, int length, float[] sums) {
    // So many sums and their factors fit the registers.
    for (int first = 0; first < SUMS; first += 8) {
      float sum0 = 0;
      float sum1 = 0;
      float sum2 = 0;
      float sum3 = 0;
      float sum4 = 0;
      float sum5 = 0;
      float sum6 = 0;
      float sum7 = 0;
      for (int i = first; i < length; i += SUMS) {
        sum0 = fused(a[aStart + i], b[bStart + i], sum0);
        sum1 = fused(a[aStart + i + 1], b[bStart + i + 1], sum1);
        sum2 = fused(a[aStart + i + 2], b[bStart + i + 2], sum2);
        sum3 = fused(a[aStart + i + 3], b[bStart + i + 3], sum3);
        sum4 = fused(a[aStart + i + 4], b[bStart + i + 4], sum4);
        sum5 = fused(a[aStart + i + 5], b[bStart + i + 5], sum5);
        sum6 = fused(a[aStart + i + 6], b[bStart + i + 6], sum6);
        sum7 = fused(a[aStart + i + 7], b[bStart + i + 7], sum7);
      }
      sums[first] = sum0;
      sums[first + 1] = sum1;
      sums[first + 2] = sum2;
      sums[first + 3] = sum3;
      sums[first + 4] = sum4;
      sums[first + 5] = sum5;
      sums[first + 6] = sum6;
      sums[first + 7] = sum7;
    }
  }

  /** Returns {@code a * b + sum}, rounded once where the processor can. */
  public static float fused(float a, float b, float sum) {
    return FUSED ? Math.fma(a, b, sum) : a * b + sum;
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
    for (int row = 0; row < rows; row++) {
      System.arraycopy(start[row], 0, out[row], 0, columns);
    }
    if (columns < LONG_ROW) {
      addShort(left, 0, right.length, right, 0, out, rows, columns);
    } else {
      for (int i = 0; i < right.length; i += BLOCK_INPUTS) {
        addLong(left, i, Math.min(BLOCK_INPUTS, right.length - i), right, i, out, rows, columns);
      }
    }
    for (int row = 0; rectify && row < rows; row++) {
      rectify(out[row], columns);
    }
  }

  /** Makes the negative ones of so many values 0. */
  public static void rectify(float[] sum, int columns) {
    for (int k = 0; k < columns; k++) {
      sum[k] = 0.5f * (sum[k] + Math.abs(sum[k]));
    }
  }

  /**
   * Adds a part of a product with long rows.
   *
   * @param first the first of {@code count} columns of {@code left}
   * @param i the row of {@code right} that goes with it
   */
  public static void addLong(
      float[][] left,
      int first,
      int count,
      float[][] right,
      int i,
      float[][] sums,
      int rows,
      int columns) {
    if (!FUSED) {
      // Products and sums apart would make the other body too large.
      addShort(left, first, count, right, i, sums, rows, columns);
      return;
    }
    for (int row = 0; row < rows; row += 2) {
      int other = Math.min(row + 1, rows - 1);
      for (int j = 0; j < count; j += 3) {
        addTwoByThree(
            sums[row],
            sums[other],
            left[row],
            left[other],
            first + j,
            count - j,
            right,
            i + j,
            columns);
      }
    }
  }

  /** The largest body that JDK 17 vectorises. Inputs past the {@code count} are taken 0 times. */
  private static void addTwoByThree(
      float[] one,
      float[] two,
      float[] ofOne,
      float[] ofTwo,
      int first,
      int count,
      float[][] right,
      int i,
      int columns) {
    float[] a = right[i];
    float[] b = right[count > 1 ? i + 1 : i];
    float[] c = right[count > 2 ? i + 2 : i];
    float oneA = ofOne[first];
    float twoA = ofTwo[first];
    float oneB = count > 1 ? ofOne[first + 1] : 0;
    float twoB = count > 1 ? ofTwo[first + 1] : 0;
    float oneC = count > 2 ? ofOne[first + 2] : 0;
    float twoC = count > 2 ? ofTwo[first + 2] : 0;
    for (int k = 0; k < columns; k++) {
      float x = a[k];
      float y = b[k];
      float z = c[k];
      float sumOne = fused(z, oneC, fused(y, oneB, fused(x, oneA, one[k])));
      float sumTwo = fused(z, twoC, fused(y, twoB, fused(x, twoA, two[k])));
      one[k] = sumOne;
      two[k] = sumTwo;
    }
  }

  private static void addShort(
      float[][] left,
      int first,
      int count,
      float[][] right,
      int i,
      float[][] sums,
      int rows,
      int columns) {
    for (int block = 0; block < rows; block += BLOCK_ROWS) {
      for (int j = 0; j < count; j += 4) {
        for (int row = block; row < Math.min(rows, block + BLOCK_ROWS); row++) {
          addFour(sums[row], left[row], first + j, right, i + j, columns);
        }
      }
    }
  }

  /** Short rows have a loop of their own, since C2 unrolls one by the first rows that it sees. */
  private static void addFour(
      float[] sum, float[] factors, int first, float[][] right, int i, int columns) {
    float[] a = right[i];
    float[] b = right[i + 1];
    float[] c = right[i + 2];
    float[] d = right[i + 3];
    float ofA = factors[first];
    float ofB = factors[first + 1];
    float ofC = factors[first + 2];
    float ofD = factors[first + 3];
    for (int k = 0; k < columns; k++) {
      sum[k] = fused(ofD, d[k], fused(ofC, c[k], fused(ofB, b[k], fused(ofA, a[k], sum[k]))));
    }
  }

  @Override
  public void butterflies(float[][] in, float[][] out, float[][] turns, int run) {
    float[] real = in[0];
    float[] imaginary = in[1];
    float[] toReal = out[0];
    float[] toImaginary = out[1];
    int half = real.length / 2;
    for (int first = 0; first < half; first += run) {
      float cosine = turns[0][first];
      float sine = turns[1][first];
      for (int i = first; i < first + run; i++) {
        float x = real[i] - real[i + half];
        float y = imaginary[i] - imaginary[i + half];
        toReal[i + first] = real[i] + real[i + half];
        toImaginary[i + first] = imaginary[i] + imaginary[i + half];
        toReal[i + first + run] = x * cosine - y * sine;
        toImaginary[i + first + run] = x * sine + y * cosine;
      }
    }
  }

  @Override
  public void normalise(float[][] in, float[][] out, int columns, float epsilon, float[] scratch) {
    Arrays.fill(scratch, 0);
    for (float[] row : in) {
      for (int k = 0; k < columns; k++) {
        scratch[k] += row[k] * row[k];
      }
    }
    float share = 1f / in.length;
    for (int k = 0; k < columns; k++) {
      scratch[k] = 1 / (float) Math.sqrt(scratch[k] * share + epsilon);
    }
    for (int i = 0; i < in.length; i++) {
      float[] from = in[i];
      float[] to = out[i];
      for (int k = 0; k < columns; k++) {
        to[k] = from[k] * scratch[k];
      }
    }
  }
}
