package dev.amt.engine.internal.methods.geometric;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.Arrays;

/**
 * A constant-Q transform with Hann windows and one bin for each cell of the grid (Goodman 5.2). All
 * windows share their middle, and the low ones are cut to the frame's length.
 */
final class ConstantQ {
  private final float[] samples;
  private final float[][] windows = new float[SemitoneCells.COUNT][0];
  private final float[][] cosines = new float[SemitoneCells.COUNT][0];
  private final float[][] sines = new float[SemitoneCells.COUNT][0];
  private final float[] even;
  private final float[] odd;
  private final float[] amplitudes = new float[SemitoneCells.COUNT];
  private double tuningHz;

  /** Each window spans {@code periods} periods of its tone. */
  ConstantQ(int frame, double periods) {
    samples = new float[frame / 2 * 2];
    even = new float[frame / 2];
    odd = new float[frame / 2];
    for (int cell = Frame.LOWEST_PITCH - SemitoneCells.LOWEST_PITCH;
        cell < SemitoneCells.AUDIBLE_CELLS;
        cell++) {
      // The kernels are symmetric, so the half from the middle outward is enough.
      int half =
          (int)
              Math.min(
                  even.length,
                  periods * Clock.RATE / Pitches.hertz(cell + SemitoneCells.LOWEST_PITCH) / 2);
      windows[cell] = Arrays.copyOfRange(Windows.hann(2 * half), half, 2 * half);
      cosines[cell] = new float[half];
      sines[cell] = new float[half];
    }
  }

  /** Returns each cell's amplitude, 1 for a full-scale sine. The array is reused. */
  float[] of(SampleHistory audio, double tuningHz) {
    if (tuningHz != this.tuningHz) {
      tune(tuningHz);
    }
    audio.latest(samples, samples.length);
    for (int i = 0; i < even.length; i++) {
      even[i] = samples[even.length + i] + samples[even.length - 1 - i];
      odd[i] = samples[even.length + i] - samples[even.length - 1 - i];
    }
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      float[] cosine = cosines[cell];
      float[] sine = sines[cell];
      float real = 0;
      float imaginary = 0;
      for (int i = 0; i < cosine.length; i++) {
        real += cosine[i] * even[i];
        imaginary += sine[i] * odd[i];
      }
      amplitudes[cell] = (float) Math.sqrt(real * real + imaginary * imaginary);
    }
    return amplitudes;
  }

  private void tune(double hertz) {
    tuningHz = hertz;
    for (int cell = 0; cell < SemitoneCells.COUNT; cell++) {
      float[] window = windows[cell];
      double step =
          2
              * Math.PI
              * Pitches.hertz(cell + SemitoneCells.LOWEST_PITCH)
              * hertz
              / Pitches.STANDARD_TUNING_HZ
              / Clock.RATE;
      double stepCosine = Math.cos(step);
      double stepSine = Math.sin(step);
      // Turning a pointer is many times cheaper than a sine and a cosine for each sample.
      double cosine = Math.cos(step / 2);
      double sine = Math.sin(step / 2);
      for (int i = 0; i < window.length; i++) {
        cosines[cell][i] = (float) (2 * window[i] * cosine / window.length);
        sines[cell][i] = (float) (2 * window[i] * sine / window.length);
        double turned = cosine * stepCosine - sine * stepSine;
        sine = sine * stepCosine + cosine * stepSine;
        cosine = turned;
      }
    }
  }
}
