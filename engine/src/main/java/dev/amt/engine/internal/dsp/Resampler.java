package dev.amt.engine.internal.dsp;

import dev.amt.engine.internal.Clock;

/**
 * Converts a mono stream to the engine's rate with a polyphase Kaiser-windowed sinc.
 *
 * <p>Output sample n lies exactly at time n / 16000, and is ready 1.25 ms later (2.5 ms from 8
 * kHz). The result does not depend on how the input is cut into blocks.
 */
public final class Resampler {
  /** Takes the output. The array is reused. */
  public interface Sink {
    /** Takes the first {@code length} samples. */
    void accept(float[] samples, int length);
  }

  private static final int ZERO_CROSSINGS = 20;
  private static final double CUTOFF = 0.94;
  private static final double KAISER_BETA = 7;
  // Odd ratios use the nearest earlier phase: at most 1/1024 of an output sample off.
  private static final int PHASES_PER_OUTPUT = 1024;
  private static final int BLOCK = 2048;

  private final long step;
  private final long unit;
  private final int phases;
  private final int taps;
  private final float[] filters;
  private final float[] input;
  private final float[] output = new float[Clock.HOP];
  private final Kernels kernels = KernelChoice.best();
  private final float[] sums = new float[Kernels.SUMS];
  private int filled;
  private int start;
  private long fraction;

  /** Makes a converter from {@code rate} samples a second, taken to the nearest 0.001. */
  public Resampler(double rate) {
    long from = Math.round(rate * 1000);
    long to = Clock.RATE * 1000L;
    long common = gcd(from, to);
    step = from / common;
    unit = to / common;
    double stretch = Math.max(1, rate / Clock.RATE);
    phases = (int) Math.min(unit, (long) Math.ceil(PHASES_PER_OUTPUT * Clock.RATE / rate));
    int half = step == unit ? 0 : ((int) Math.ceil(ZERO_CROSSINGS * stretch) + 7) / 8 * 8;
    taps = Math.max(1, 2 * half);
    filters = half == 0 ? new float[] {1} : design(phases, half, CUTOFF / stretch);
    input = new float[taps + BLOCK];
    filled = Math.max(0, half - 1);
  }

  /** Converts samples, and passes on all the output that they complete. */
  public void push(float[] samples, int offset, int length, Sink sink) {
    int done = 0;
    while (done < length) {
      int count = Math.min(length - done, input.length - filled);
      System.arraycopy(samples, offset + done, input, filled, count);
      filled += count;
      done += count;
      convert(sink);
    }
  }

  private void convert(Sink sink) {
    int count = 0;
    int whole = (int) (step / unit);
    long part = step % unit;
    while (start + taps <= filled) {
      int phase = (int) (phases == unit ? fraction : fraction * phases / unit);
      output[count++] = kernels.dot(filters, phase * taps, input, start, taps, sums);
      start += whole;
      fraction += part;
      if (fraction >= unit) {
        fraction -= unit;
        start++;
      }
      if (count == output.length) {
        sink.accept(output, count);
        count = 0;
      }
    }
    System.arraycopy(input, start, input, 0, filled - start);
    filled -= start;
    start = 0;
    if (count > 0) {
      sink.accept(output, count);
    }
  }

  private static float[] design(int phases, int half, double cutoff) {
    float[] filters = new float[phases * 2 * half];
    for (int phase = 0; phase < phases; phase++) {
      int first = phase * 2 * half;
      double sum = 0;
      for (int tap = 0; tap < 2 * half; tap++) {
        double distance = tap - (half - 1) - (double) phase / phases;
        double angle = Math.PI * cutoff * distance;
        double edge = distance / half;
        double value =
            (angle == 0 ? 1 : Math.sin(angle) / angle)
                * bessel(KAISER_BETA * KAISER_BETA * (1 - edge * edge) / 4);
        filters[first + tap] = (float) value;
        sum += value;
      }
      for (int tap = 0; tap < 2 * half; tap++) {
        filters[first + tap] /= (float) sum;
      }
    }
    return filters;
  }

  /** The modified Bessel function I0 of x, given x squared over 4. */
  private static double bessel(double quarterSquare) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-7 * sum; k++) {
      term *= quarterSquare / (k * k);
      sum += term;
    }
    return sum;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
