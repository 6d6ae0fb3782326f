package dev.amt.synth;

import java.util.Arrays;

/**
 * Integrated loudness after ITU-R BS.1770: K-weighted power in overlapping blocks of 400 ms,
 * without the blocks that are far quieter than the rest. It has no absolute gate, so that a very
 * quiet recording can be matched too.
 */
final class LoudnessMeter {
  private static final int STEPS_PER_BLOCK = 4;
  private static final double RELATIVE_GATE = 0.1;

  private static final class Biquad {
    private final double b0;
    private final double b1;
    private final double b2;
    private final double a1;
    private final double a2;
    private double z1;
    private double z2;

    /** The bilinear transform of a section with these gains above, around and below its corner. */
    Biquad(double corner, double q, double high, double band, double low) {
      double k = Math.tan(Math.PI * Math.min(corner, 0.45));
      double a0 = 1 + k / q + k * k;
      b0 = (high + band * k / q + low * k * k) / a0;
      b1 = 2 * (low * k * k - high) / a0;
      b2 = (high - band * k / q + low * k * k) / a0;
      a1 = 2 * (k * k - 1) / a0;
      a2 = (1 - k / q + k * k) / a0;
    }

    double next(double in) {
      double out = b0 * in + z1;
      z1 = b1 * in - a1 * out + z2;
      z2 = b2 * in - a2 * out;
      return out;
    }
  }

  private final Biquad shelf;
  private final Biquad highPass;
  private final int stepFrames;
  private double[] steps = new double[64];
  private int stepCount;
  private int filled;

  LoudnessMeter(int sampleRate) {
    double lift = Math.pow(10, 4.0 / 20);
    shelf = new Biquad(1682.0 / sampleRate, Math.sqrt(0.5), lift, Math.sqrt(lift), 1);
    highPass = new Biquad(38.1 / sampleRate, 0.5, 1, 0, 0);
    stepFrames = sampleRate / 10;
  }

  void add(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      // The tiny offset keeps the filters out of slow denormal numbers in silence.
      double weighted = highPass.next(shelf.next(samples[i] + 1e-15));
      steps[stepCount] += weighted * weighted;
      if (++filled == stepFrames) {
        filled = 0;
        if (++stepCount == steps.length) {
          steps = Arrays.copyOf(steps, 2 * steps.length);
        }
      }
    }
  }

  /** The gated mean square. */
  double power() {
    double[] blocks = new double[Math.max(1, stepCount + 2 - STEPS_PER_BLOCK)];
    Arrays.setAll(
        blocks,
        i -> Arrays.stream(steps, i, i + STEPS_PER_BLOCK).sum() / STEPS_PER_BLOCK / stepFrames);
    double loudest = Arrays.stream(blocks).max().orElse(0);
    // In place of the absolute gate: 60 dB under the loudest block.
    double gate = RELATIVE_GATE * meanAbove(blocks, loudest * 1e-6);
    return meanAbove(blocks, gate);
  }

  private static double meanAbove(double[] blocks, double gate) {
    return Arrays.stream(blocks).filter(power -> power > gate).average().orElse(0);
  }
}
