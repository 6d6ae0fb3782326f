package dev.amt.bench;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Nothing but fused multiply-adds, in registers, in enough chains to keep every unit busy. */
final class VectorPeak {
  private static final int CHAINS = 12;
  static final int MULTIPLY_ADDS = CHAINS << 18;

  private static final VectorSpecies<Float> WIDEST = FloatVector.SPECIES_PREFERRED;

  private VectorPeak() {}

  /** The result is stored so that the compiler cannot drop the work. */
  static void run(float[] values, float[] result) {
    FloatVector factor = FloatVector.fromArray(WIDEST, values, CHAINS);
    FloatVector term = FloatVector.fromArray(WIDEST, values, CHAINS + 1);
    FloatVector a = FloatVector.fromArray(WIDEST, values, 0);
    FloatVector b = FloatVector.fromArray(WIDEST, values, 1);
    FloatVector c = FloatVector.fromArray(WIDEST, values, 2);
    FloatVector d = FloatVector.fromArray(WIDEST, values, 3);
    FloatVector e = FloatVector.fromArray(WIDEST, values, 4);
    FloatVector f = FloatVector.fromArray(WIDEST, values, 5);
    FloatVector g = FloatVector.fromArray(WIDEST, values, 6);
    FloatVector h = FloatVector.fromArray(WIDEST, values, 7);
    FloatVector i = FloatVector.fromArray(WIDEST, values, 8);
    FloatVector j = FloatVector.fromArray(WIDEST, values, 9);
    FloatVector k = FloatVector.fromArray(WIDEST, values, 10);
    FloatVector l = FloatVector.fromArray(WIDEST, values, 11);
    for (int left = MULTIPLY_ADDS / CHAINS / WIDEST.length(); left > 0; left--) {
      a = factor.fma(term, a);
      b = factor.fma(term, b);
      c = factor.fma(term, c);
      d = factor.fma(term, d);
      e = factor.fma(term, e);
      f = factor.fma(term, f);
      g = factor.fma(term, g);
      h = factor.fma(term, h);
      i = factor.fma(term, i);
      j = factor.fma(term, j);
      k = factor.fma(term, k);
      l = factor.fma(term, l);
    }
    a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .add(g)
        .add(h)
        .add(i)
        .add(j)
        .add(k)
        .add(l)
        .intoArray(result, 0);
  }
}
