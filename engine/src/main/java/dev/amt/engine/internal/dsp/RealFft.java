package dev.amt.engine.internal.dsp;

/**
 * The spectrum of real samples, by a Stockham FFT of half their number. Unlike a library's, its
 * passes run on vectors, and it is small enough for the JIT compiler to be done with at once.
 */
public final class RealFft {
  // The first passes treat this many interleaved sequences alike, which makes them whole vectors.
  private static final int STRANDS = 16;

  private final Kernels kernels;
  private final int half;
  private final int strands;
  // Each holds real and imaginary parts.
  private final float[][] turns;
  private final float[][] strandTurns;
  private final float[][] halfTurns;
  private float[][] values;
  private float[][] spare;

  /** Makes a transform of {@code size} samples, a power of two. */
  public RealFft(int size) {
    this(size, KernelChoice.best());
  }

  RealFft(int size, Kernels kernels) {
    this.kernels = kernels;
    half = size / 2;
    strands = Math.min(STRANDS, half);
    turns = new float[2][half];
    strandTurns = new float[2][half];
    halfTurns = new float[2][half];
    values = new float[2][half];
    spare = new float[2][half];
    for (int i = 0; i < half; i++) {
      turn(turns, i, 2.0 * i / half);
      turn(strandTurns, i, 2.0 * (i % strands) * Math.floorDiv(i, strands) / half);
      turn(halfTurns, i, (double) i / half);
    }
  }

  /** Writes the squared magnitudes of the bins below half the rate. */
  public void power(float[] samples, float[] out) {
    float[][] bins = transform(samples);
    float[] real = bins[0];
    float[] imaginary = bins[1];
    out[0] = real[0] * real[0];
    for (int bin = 1; bin < half; bin++) {
      out[bin] = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
    }
  }

  /**
   * Returns the real and the imaginary parts of the bins below half the rate, until the next call.
   * The bin at half the rate, which is real, stands in for the imaginary part of bin 0.
   */
  public float[][] transform(float[] samples) {
    float[] real = values[0];
    float[] imaginary = values[1];
    for (int i = 0; i < half; i++) {
      real[i] = samples[2 * i];
      imaginary[i] = samples[2 * i + 1];
    }
    passes(strands);
    transpose();
    passes(half / strands);
    untangle(spare[0], spare[1]);
    return spare;
  }

  /** Transforms each of so many interleaved sequences. */
  private void passes(int sequences) {
    for (int run = sequences; run < half; run *= 2) {
      kernels.butterflies(values, spare, turns, run);
      swap();
    }
  }

  private void transpose() {
    int length = half / strands;
    float[] real = values[0];
    float[] imaginary = values[1];
    float[] cosines = strandTurns[0];
    float[] sines = strandTurns[1];
    float[] toReal = spare[0];
    float[] toImaginary = spare[1];
    int shift = Integer.numberOfTrailingZeros(strands);
    for (int i = 0; i < half; i++) {
      int to = (i & (strands - 1)) * length + (i >> shift);
      toReal[to] = real[i] * cosines[i] - imaginary[i] * sines[i];
      toImaginary[to] = real[i] * sines[i] + imaginary[i] * cosines[i];
    }
    swap();
  }

  /** Parts the spectra of the even and the odd samples, and joins them for a bin and its mirror. */
  private void untangle(float[] toReal, float[] toImaginary) {
    float[] real = values[0];
    float[] imaginary = values[1];
    float[] cosines = halfTurns[0];
    float[] sines = halfTurns[1];
    toReal[0] = real[0] + imaginary[0];
    toImaginary[0] = real[0] - imaginary[0];
    for (int bin = 1; bin <= half / 2; bin++) {
      int mirror = half - bin;
      float evenReal = real[bin] + real[mirror];
      float evenImaginary = imaginary[bin] - imaginary[mirror];
      float oddReal = imaginary[bin] + imaginary[mirror];
      float oddImaginary = real[mirror] - real[bin];
      float x = oddReal * cosines[bin] - oddImaginary * sines[bin];
      float y = oddReal * sines[bin] + oddImaginary * cosines[bin];
      toReal[bin] = 0.5f * (evenReal + x);
      toImaginary[bin] = 0.5f * (evenImaginary + y);
      toReal[mirror] = 0.5f * (evenReal - x);
      toImaginary[mirror] = 0.5f * (y - evenImaginary);
    }
  }

  private void swap() {
    float[][] written = spare;
    spare = values;
    values = written;
  }

  private static void turn(float[][] table, int i, double halfCircles) {
    table[0][i] = (float) Math.cos(Math.PI * halfCircles);
    table[1][i] = (float) -Math.sin(Math.PI * halfCircles);
  }
}
