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
    weights = new float[2 * fftSize + 3 * bins];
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
      firstBins[bin] = first;
      counts[bin] = Math.max(0, end - first);
      // Between a sum, which favours noise in wide filters, and a mean, which dilutes a partial.
      double scale = 1 / Math.sqrt(width);
      for (int i = first; i < end; i++) {
        weights[at++] = (float) (scale * (1 - Math.abs(i - centre) / width));
      }
    }
  }

  void apply(float[] magnitudes, float[] out, int offset) {
    int at = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      int first = firstBins[bin];
      int count = counts[bin];
      float sum = 0;
      if (count == 2) { // The commonest case, without the cost of starting a loop.
        sum = weights[at] * magnitudes[first] + weights[at + 1] * magnitudes[first + 1];
      } else {
        for (int i = 0; i < count; i++) {
          sum += weights[at + i] * magnitudes[first + i];
        }
      }
      at += count;
      out[offset + bin] = sum;
    }
  }
}
