package dev.amt.engine.internal.methods.template;

import static dev.amt.engine.internal.methods.common.Windows.BINS;
import static dev.amt.engine.internal.methods.common.Windows.BIN_HZ;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import java.util.Arrays;

/**
 * Pools a spectrum's energy into triangular bands: about a third of a semitone apart in the treble,
 * so that a partial may be a little out of tune, and a bin or two apart in the bass.
 */
final class TriangularBands {
  private static final double KNEE_HZ = 300;
  private static final double STEP = Math.log(2) / 36;

  /** The number of bands, which reach up to 7.5 kHz. */
  static final int COUNT = (int) place(7500);

  private final float[] places = new float[BINS];
  private double tuningHz;

  TriangularBands() {
    tune(Pitches.STANDARD_TUNING_HZ);
  }

  /** Moves the bands so that an instrument at this tuning fills them like one at 440 Hz. */
  void tune(double hertz) {
    if (hertz != tuningHz) {
      tuningHz = hertz;
      for (int bin = 0; bin < BINS; bin++) {
        places[bin] = (float) place(bin * BIN_HZ * Pitches.STANDARD_TUNING_HZ / hertz);
      }
    }
  }

  /** Fills {@code bands} with the root of the energy in each. */
  void pool(float[] magnitudes, float[] bands) {
    Arrays.fill(bands, 0);
    for (int bin = 0; bin < BINS && places[bin] < COUNT - 1; bin++) {
      int band = (int) places[bin];
      float energy = magnitudes[bin] * magnitudes[bin];
      float upper = (places[bin] - band) * energy;
      bands[band] += energy - upper;
      bands[band + 1] += upper;
    }
    for (int band = 0; band < COUNT; band++) {
      bands[band] = (float) Math.sqrt(bands[band]);
    }
  }

  /** Adds the main lobe that a sine leaves in the spectrum of a Hann window. */
  static void addSine(float[] magnitudes, int frame, double hertz, double amplitude) {
    double lobeHz = (double) Clock.RATE / frame;
    int from = (int) Math.max(0, Math.ceil((hertz - 2 * lobeHz) / BIN_HZ));
    for (int bin = from; bin < BINS && bin * BIN_HZ < hertz + 2 * lobeHz; bin++) {
      double x = (bin * BIN_HZ - hertz) / lobeHz;
      magnitudes[bin] += (float) (amplitude * (sinc(x) + (sinc(x - 1) + sinc(x + 1)) / 2));
    }
  }

  private static double sinc(double x) {
    return Math.abs(x) < 1e-9 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static double place(double hertz) {
    return Math.log1p(hertz / KNEE_HZ) / STEP;
  }
}
