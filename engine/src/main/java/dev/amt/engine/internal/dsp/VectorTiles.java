package dev.amt.engine.internal.dsp;

import static dev.amt.engine.internal.dsp.Kernels.TILE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The tiles of a matrix product. A tile keeps its sums in registers; it is written out because a
 * vector that is passed or stored may be boxed.
 */
final class VectorTiles {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorTiles() {}

  /** Eight outputs for two vectors of columns, which takes 32 registers. */
  static void eightByTwo(
      float[] weights, int at, float[][] in, float[][] start, float[][] out, int output, int k) {
    FloatVector a0 = FloatVector.fromArray(SPECIES, start[output], k);
    FloatVector a1 = FloatVector.fromArray(SPECIES, start[output], k + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, start[output + 1], k);
    FloatVector b1 = FloatVector.fromArray(SPECIES, start[output + 1], k + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, start[output + 2], k);
    FloatVector c1 = FloatVector.fromArray(SPECIES, start[output + 2], k + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, start[output + 3], k);
    FloatVector d1 = FloatVector.fromArray(SPECIES, start[output + 3], k + LANES);
    FloatVector e0 = FloatVector.fromArray(SPECIES, start[output + 4], k);
    FloatVector e1 = FloatVector.fromArray(SPECIES, start[output + 4], k + LANES);
    FloatVector f0 = FloatVector.fromArray(SPECIES, start[output + 5], k);
    FloatVector f1 = FloatVector.fromArray(SPECIES, start[output + 5], k + LANES);
    FloatVector g0 = FloatVector.fromArray(SPECIES, start[output + 6], k);
    FloatVector g1 = FloatVector.fromArray(SPECIES, start[output + 6], k + LANES);
    FloatVector h0 = FloatVector.fromArray(SPECIES, start[output + 7], k);
    FloatVector h1 = FloatVector.fromArray(SPECIES, start[output + 7], k + LANES);
    for (int i = 0; i < in.length; i++) {
      FloatVector x0 = FloatVector.fromArray(SPECIES, in[i], k);
      FloatVector x1 = FloatVector.fromArray(SPECIES, in[i], k + LANES);
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE]);
      a0 = x0.fma(weight, a0);
      a1 = x1.fma(weight, a1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 1]);
      b0 = x0.fma(weight, b0);
      b1 = x1.fma(weight, b1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 2]);
      c0 = x0.fma(weight, c0);
      c1 = x1.fma(weight, c1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 3]);
      d0 = x0.fma(weight, d0);
      d1 = x1.fma(weight, d1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 4]);
      e0 = x0.fma(weight, e0);
      e1 = x1.fma(weight, e1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 5]);
      f0 = x0.fma(weight, f0);
      f1 = x1.fma(weight, f1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 6]);
      g0 = x0.fma(weight, g0);
      g1 = x1.fma(weight, g1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 7]);
      h0 = x0.fma(weight, h0);
      h1 = x1.fma(weight, h1);
    }
    a0.intoArray(out[output], k);
    a1.intoArray(out[output], k + LANES);
    b0.intoArray(out[output + 1], k);
    b1.intoArray(out[output + 1], k + LANES);
    c0.intoArray(out[output + 2], k);
    c1.intoArray(out[output + 2], k + LANES);
    d0.intoArray(out[output + 3], k);
    d1.intoArray(out[output + 3], k + LANES);
    e0.intoArray(out[output + 4], k);
    e1.intoArray(out[output + 4], k + LANES);
    f0.intoArray(out[output + 5], k);
    f1.intoArray(out[output + 5], k + LANES);
    g0.intoArray(out[output + 6], k);
    g1.intoArray(out[output + 6], k + LANES);
    h0.intoArray(out[output + 7], k);
    h1.intoArray(out[output + 7], k + LANES);
  }

  /** Four outputs for two vectors of columns. */
  static void fourByTwo(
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
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE]);
      a0 = x0.fma(weight, a0);
      a1 = x1.fma(weight, a1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 1]);
      b0 = x0.fma(weight, b0);
      b1 = x1.fma(weight, b1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 2]);
      c0 = x0.fma(weight, c0);
      c1 = x1.fma(weight, c1);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 3]);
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

  /** Eight outputs for the last vector of columns. */
  static void eightByOne(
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
      FloatVector weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE]);
      a = x0.fma(weight, a);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 1]);
      b = x0.fma(weight, b);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 2]);
      c = x0.fma(weight, c);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 3]);
      d = x0.fma(weight, d);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 4]);
      e = x0.fma(weight, e);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 5]);
      f = x0.fma(weight, f);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 6]);
      g = x0.fma(weight, g);
      weight = FloatVector.broadcast(SPECIES, weights[at + i * TILE + 7]);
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
