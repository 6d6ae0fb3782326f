package dev.amt.engine.internal.network;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;

/** Triangular filters from FFT bins to three bins a semitone, never narrower than an FFT bin. */
final class PitchFilters {
  private final int size;
  private final int lowestPitch;
  private final double ratio;
  private final int[] firstBins;
  private final int[] counts;
  private final float[] weights;

  PitchFilters(int fftSize, int lowestPitch, int binsPerSemitone, int bins) {
    size = fftSize;
    this.lowestPitch = lowestPitch;
    ratio = Math.pow(2, 1.0 / (12 * binsPerSemitone));
    firstBins = new int[bins];
    counts = new int[bins];
    weights = new float[2 * fftSize + 6 * bins];
  }

  /** Centres the filters on the scale with this frequency of A4. */
  void tune(double tuningHz) {
    double centre =
        Pitches.hertz(lowestPitch) * tuningHz / Pitches.STANDARD_TUNING_HZ * size / Clock.RATE;
    int at = 0;
    for (int bin = 0; bin < counts.length; bin++, centre *= ratio) {
      double width = Math.max(1, centre * (ratio - 1));
      int first = Math.max(0, (int) Math.floor(centre - width) + 1);
      int end = Math.min(size / 2, (int) Math.ceil(centre + width));
      // Filled up with zeros, to be taken in fours.
      counts[bin] = (Math.max(0, end - first) + 3) & -4;
      firstBins[bin] = Math.min(first, size / 2 - counts[bin]);
      // Between a sum, which favours noise in wide filters, and a mean, which dilutes a partial.
      double scale = 1 / Math.sqrt(width);
      for (int i = firstBins[bin]; i < firstBins[bin] + counts[bin]; i++) {
        weights[at++] =
            i < first || i >= end ? 0 : (float) (scale * (1 - Math.abs(i - centre) / width));
      }
    }
  }

  void apply(float[] magnitudes, float[] out, int offset) {
    int at = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      int i = firstBins[bin];
      float sum = 0;
      for (int end = at + counts[bin]; at != end; at += 4, i += 4) {
        sum +=
            (weights[at] * magnitudes[i] + weights[at + 1] * magnitudes[i + 1])
                + (weights[at + 2] * magnitudes[i + 2] + weights[at + 3] * magnitudes[i + 3]);
      }
      out[offset + bin] = sum;
    }
  }
}
