package dev.amt.engine.internal.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The tiles of a matrix product: some rows from {@code a} on, by two vectors of columns from {@code
 * k} on, whose right side is packed in a panel, row after row. Rows past the last repeat that one.
 * A tile keeps its sums in registers; it is written out because a vector that is passed or stored
 * may be boxed.
 */
final class VectorTiles {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // A product with it, shifted by 32, is one with the width of a panel. Being a product of longs,
  // it
  // keeps JDK 25 from unrolling a loop until the registers run out, which halves the speed.
  private static final long STEP = ((2L * LANES) << Integer.SIZE) + 7;

  private VectorTiles() {}

  /** Takes 20 registers, since C2 loads all factors first. */
  static void sixByTwo(
      float[][] left,
      float[] panel,
      int depth,
      float[][] start,
      float[][] out,
      int a,
      int last,
      int k) {
    int b = Math.min(a + 1, last);
    int c = Math.min(a + 2, last);
    int d = Math.min(a + 3, last);
    int e = Math.min(a + 4, last);
    int f = Math.min(a + 5, last);
    FloatVector a0 = FloatVector.fromArray(SPECIES, start[a], k);
    FloatVector a1 = FloatVector.fromArray(SPECIES, start[a], k + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, start[b], k);
    FloatVector b1 = FloatVector.fromArray(SPECIES, start[b], k + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, start[c], k);
    FloatVector c1 = FloatVector.fromArray(SPECIES, start[c], k + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, start[d], k);
    FloatVector d1 = FloatVector.fromArray(SPECIES, start[d], k + LANES);
    FloatVector e0 = FloatVector.fromArray(SPECIES, start[e], k);
    FloatVector e1 = FloatVector.fromArray(SPECIES, start[e], k + LANES);
    FloatVector f0 = FloatVector.fromArray(SPECIES, start[f], k);
    FloatVector f1 = FloatVector.fromArray(SPECIES, start[f], k + LANES);
    float[] ofA = left[a];
    float[] ofB = left[b];
    float[] ofC = left[c];
    float[] ofD = left[d];
    float[] ofE = left[e];
    float[] ofF = left[f];
    for (int i = 0; i < depth; i++) {
      int at = (int) ((i * STEP) >>> Integer.SIZE);
      FloatVector x0 = FloatVector.fromArray(SPECIES, panel, at);
      FloatVector x1 = FloatVector.fromArray(SPECIES, panel, at + LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, ofA[i]);
      a0 = x0.fma(factor, a0);
      a1 = x1.fma(factor, a1);
      factor = FloatVector.broadcast(SPECIES, ofB[i]);
      b0 = x0.fma(factor, b0);
      b1 = x1.fma(factor, b1);
      factor = FloatVector.broadcast(SPECIES, ofC[i]);
      c0 = x0.fma(factor, c0);
      c1 = x1.fma(factor, c1);
      factor = FloatVector.broadcast(SPECIES, ofD[i]);
      d0 = x0.fma(factor, d0);
      d1 = x1.fma(factor, d1);
      factor = FloatVector.broadcast(SPECIES, ofE[i]);
      e0 = x0.fma(factor, e0);
      e1 = x1.fma(factor, e1);
      factor = FloatVector.broadcast(SPECIES, ofF[i]);
      f0 = x0.fma(factor, f0);
      f1 = x1.fma(factor, f1);
    }
    a0.intoArray(out[a], k);
    a1.intoArray(out[a], k + LANES);
    b0.intoArray(out[b], k);
    b1.intoArray(out[b], k + LANES);
    c0.intoArray(out[c], k);
    c1.intoArray(out[c], k + LANES);
    d0.intoArray(out[d], k);
    d1.intoArray(out[d], k + LANES);
    e0.intoArray(out[e], k);
    e1.intoArray(out[e], k + LANES);
    f0.intoArray(out[f], k);
    f1.intoArray(out[f], k + LANES);
  }

  /** Takes 14 registers. */
  static void fourByTwo(
      float[][] left,
      float[] panel,
      int depth,
      float[][] start,
      float[][] out,
      int a,
      int last,
      int k) {
    int b = Math.min(a + 1, last);
    int c = Math.min(a + 2, last);
    int d = Math.min(a + 3, last);
    FloatVector a0 = FloatVector.fromArray(SPECIES, start[a], k);
    FloatVector a1 = FloatVector.fromArray(SPECIES, start[a], k + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, start[b], k);
    FloatVector b1 = FloatVector.fromArray(SPECIES, start[b], k + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, start[c], k);
    FloatVector c1 = FloatVector.fromArray(SPECIES, start[c], k + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, start[d], k);
    FloatVector d1 = FloatVector.fromArray(SPECIES, start[d], k + LANES);
    float[] ofA = left[a];
    float[] ofB = left[b];
    float[] ofC = left[c];
    float[] ofD = left[d];
    for (int i = 0; i < depth; i++) {
      int at = (int) ((i * STEP) >>> Integer.SIZE);
      FloatVector x0 = FloatVector.fromArray(SPECIES, panel, at);
      FloatVector x1 = FloatVector.fromArray(SPECIES, panel, at + LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, ofA[i]);
      a0 = x0.fma(factor, a0);
      a1 = x1.fma(factor, a1);
      factor = FloatVector.broadcast(SPECIES, ofB[i]);
      b0 = x0.fma(factor, b0);
      b1 = x1.fma(factor, b1);
      factor = FloatVector.broadcast(SPECIES, ofC[i]);
      c0 = x0.fma(factor, c0);
      c1 = x1.fma(factor, c1);
      factor = FloatVector.broadcast(SPECIES, ofD[i]);
      d0 = x0.fma(factor, d0);
      d1 = x1.fma(factor, d1);
    }
    a0.intoArray(out[a], k);
    a1.intoArray(out[a], k + LANES);
    b0.intoArray(out[b], k);
    b1.intoArray(out[b], k + LANES);
    c0.intoArray(out[c], k);
    c1.intoArray(out[c], k + LANES);
    d0.intoArray(out[d], k);
    d1.intoArray(out[d], k + LANES);
  }
}
