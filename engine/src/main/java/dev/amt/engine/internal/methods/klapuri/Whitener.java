package dev.amt.engine.internal.methods.klapuri;

import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.Windows;

/** Level normalisation and spectral whitening (Klapuri 2.1), and the noise floor (2.2). */
public final class Whitener {
  /** The number of bins: those of a transform at least twice as long as any frame. */
  public static final int BINS = Windows.BINS;

  /** The text's ν. */
  public static final double STANDARD_WHITENING = 0.16;

  static final double BIN_HZ = Windows.BIN_HZ;

  private static final int BANDS = 96;
  private static final int BAND_REACH = 3;

  private final Spectrum spectrum;
  private final double whitening;
  private final NoiseFloor noiseFloor = new NoiseFloor();
  private final int[] firstBin = new int[BANDS + 1];
  private final float[][] responses = new float[BANDS + 1][];
  private final float[] bandOfBin = new float[BINS];
  private final float[] gains = new float[BANDS + 2];
  private final float[] whitened = new float[BINS];
  private final float[] noise = new float[BINS];
  private double power;

  /** Makes a whitener for Hamming windows of {@code frame} samples; {@code whitening} is ν. */
  public Whitener(int frame, double whitening) {
    spectrum = new Spectrum(Windows.hamming(frame), Spectrum.MAX_SIZE);
    this.whitening = whitening;
    for (int band = 1; band <= BANDS; band++) {
      double low = Math.max(0, centreBin(band - BAND_REACH));
      double centre = centreBin(band);
      double high = centreBin(band + BAND_REACH);
      firstBin[band] = (int) Math.ceil(low);
      responses[band] = new float[Math.min(BINS, (int) high + 1) - firstBin[band]];
      for (int i = 0; i < responses[band].length; i++) {
        int bin = firstBin[band] + i;
        responses[band][i] =
            (float) (bin < centre ? (bin - low) / (centre - low) : (high - bin) / (high - centre));
      }
    }
    for (int bin = 0; bin < BINS; bin++) {
      bandOfBin[bin] =
          (float) Math.max(1, Math.min(BANDS, (NoiseFloor.criticalBand(bin * BIN_HZ) - 1) / 0.33));
    }
  }

  /** Analyses the newest frame; returns false, and leaves the spectra alone, if it is silent. */
  public boolean update(SampleHistory audio) {
    float[] magnitudes = spectrum.magnitudes(audio);
    power = 0;
    for (float magnitude : magnitudes) {
      power += (double) magnitude * magnitude;
    }
    if (power < 1e-16) {
      return false;
    }
    // By Parseval's theorem, dividing by the root of the power fixes the frame's variance.
    for (int band = 1; band <= BANDS; band++) {
      float[] response = responses[band];
      double bandPower = 0;
      for (int i = 0; i < response.length; i++) {
        double magnitude = magnitudes[firstBin[band] + i];
        bandPower += response[i] * magnitude * magnitude;
      }
      gains[band] =
          (float) (Math.pow(bandPower / power + 1e-12, (whitening - 1) / 2) / Math.sqrt(power));
    }
    for (int bin = 0; bin < BINS; bin++) {
      int band = (int) bandOfBin[bin];
      whitened[bin] =
          magnitudes[bin]
              * (gains[band] + (bandOfBin[bin] - band) * (gains[band + 1] - gains[band]));
    }
    noiseFloor.estimate(whitened, noise);
    return true;
  }

  /** Returns Y. The array is reused. */
  public float[] whitened() {
    return whitened;
  }

  /** Returns N. The array is reused. */
  public float[] noise() {
    return noise;
  }

  /** Returns the frame's level before it was normalised; 0 dB is about a full-scale sine. */
  public double levelDb() {
    return 10 * Math.log10(power / 0.68 + 1e-16);
  }

  private static double centreBin(int band) {
    return NoiseFloor.hertz(0.33 * band + 1) / BIN_HZ;
  }
}
