package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import java.util.Arrays;

/** An oscillator of exact harmonics, whose frequency and spectrum are set a block at a time. */
final class HarmonicTone {
  static final int BLOCK = 64;
  static final double BLOCK_SECONDS = (double) BLOCK / Clock.RATE;
  static final int MOST_PARTIALS = 72;

  private static final float[] RAMP = ramp();

  private final float[] previous = new float[MOST_PARTIALS];
  private final float[] doubledCosines = new float[BLOCK];
  private final float[] sum = new float[BLOCK];
  private final float[][] sines = new float[2][BLOCK];
  private double phase;

  /** Returns how many harmonics of a frequency fit. */
  static int partials(double hertz) {
    return (int) Math.min(MOST_PARTIALS, 7700 / hertz);
  }

  /** Adds one block to the audio, moving from the last amplitudes to these. */
  void add(float[] audio, int block, double hertz, float[] amplitudes) {
    double step = 2 * Math.PI * hertz / Clock.RATE;
    double stepCosine = Math.cos(step);
    double stepSine = Math.sin(step);
    double cosine = Math.cos(phase);
    double sine = Math.sin(phase);
    for (int i = 0; i < BLOCK; i++) {
      doubledCosines[i] = (float) (2 * cosine);
      sines[0][i] = (float) sine;
      double turned = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = turned;
    }
    phase += BLOCK * step;
    Arrays.fill(sines[1], 0);
    Arrays.fill(sum, 0);
    for (int partial = 0; partial < partials(hertz); partial++) {
      // Each harmonic follows from the two below it.
      float[] current = sines[partial % 2];
      float[] other = sines[1 - partial % 2];
      float from = previous[partial];
      float change = amplitudes[partial] - from;
      for (int i = 0; i < BLOCK; i++) {
        sum[i] += (from + change * RAMP[i]) * current[i];
        other[i] = doubledCosines[i] * current[i] - other[i];
      }
      previous[partial] = amplitudes[partial];
    }
    for (int i = 0; i < BLOCK; i++) {
      audio[block * BLOCK + i] += sum[i];
    }
  }

  private static float[] ramp() {
    float[] ramp = new float[BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      ramp[i] = (float) i / BLOCK;
    }
    return ramp;
  }
}
