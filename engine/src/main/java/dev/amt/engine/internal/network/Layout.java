package dev.amt.engine.internal.network;

/**
 * How a table holds the channels of some items, with the arithmetic on such tables. The Vector API,
 * and a few items, do best {@link ByItem}. Plain loops are only quick over long rows, and so take
 * many items {@link ByChannel}. Both give the same bits.
 */
interface Layout {
  float EPSILON = 1e-4f;

  /** Returns a table of zeros. */
  float[][] table(int items, int channels);

  void set(float[][] table, int item, float[] values, int channels);

  void get(float[][] table, int item, float[] values, int channels);

  /**
   * Scales so many items to an RMS of 1.
   *
   * @param first where the results start in {@code out}, which is a ring of {@code ring} items
   */
  void normalise(float[][] in, int count, int channels, float[][] out, int first, int ring);

  /** Takes so many items through a layer. */
  void map(SparseLayer layer, float[][] in, int count, float[][] out, boolean rectify);

  /** The same, but with what {@code sums} holds in place of the bias. */
  void add(SparseLayer layer, float[][] in, int count, float[][] sums, boolean rectify);

  /** Adds a layer's bias to so many items. */
  void addBias(SparseLayer layer, int count, float[][] sums);

  /**
   * Maps and rectifies items whose inputs are other items, side by side.
   *
   * @param looks for each of those, its number in {@code in} for each item
   */
  void gather(SparseLayer layer, float[][] in, int[][] looks, int count, float[][] out);
}
