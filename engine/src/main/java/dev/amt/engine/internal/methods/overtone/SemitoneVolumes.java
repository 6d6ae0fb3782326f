package dev.amt.engine.internal.methods.overtone;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.SpectralPeaks;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.Arrays;

/** The volumes of the 137 semitones from A0 (sections 1.2 to 1.4). Those above 8 kHz stay empty. */
final class SemitoneVolumes {
  /** Which transform gives the spectrum. */
  enum Transform {
    FFT,
    DCT
  }

  static final int COUNT = 137;

  private final Transform transform;
  private final float[] window;
  private final Spectrum spectrum;
  private final CosineTransform dct = new CosineTransform(Spectrum.MAX_SIZE);
  private final float[] cosines = new float[Spectrum.MAX_SIZE];
  private final float[] envelope = new float[Spectrum.MAX_SIZE];
  private final SpectralPeaks peaks = new SpectralPeaks();
  private final float[] volumes = new float[COUNT];

  SemitoneVolumes(int frame, Transform transform) {
    this.transform = transform;
    window = Windows.blackmanHarris(frame);
    spectrum = new Spectrum(window, Spectrum.MAX_SIZE);
  }

  /** Returns the newest frame's volumes. The array is reused. */
  float[] of(SampleHistory audio, double tuningHz) {
    // A low tone's lobe is wider than a semitone, so only peaks are sorted into the buckets.
    if (transform == Transform.FFT) {
      peaks.find(spectrum.magnitudes(audio), spectrum.binHz(), 0.003);
    } else {
      peaks.find(cosineMagnitudes(audio), spectrum.binHz() / 2, 0.003);
    }
    Arrays.fill(volumes, 0);
    for (int peak = 0; peak < peaks.count(); peak++) {
      double pitch = Pitches.pitch(peaks.hertz(peak) * Pitches.STANDARD_TUNING_HZ / tuningHz);
      int bucket = (int) Math.round(pitch) - Frame.LOWEST_PITCH;
      if (bucket >= 0) {
        volumes[bucket] = Math.max(volumes[bucket], peaks.amplitude(peak));
      }
    }
    return volumes;
  }

  private float[] cosineMagnitudes(SampleHistory audio) {
    // With the window in the middle, neighbouring coefficients are a quarter turn apart, so that
    // together they give the magnitude whatever the phase.
    int start = (cosines.length - window.length) / 2;
    audio.latest(envelope, window.length);
    Arrays.fill(cosines, 0);
    for (int i = 0; i < window.length; i++) {
      cosines[start + i] = envelope[i] * window[i];
    }
    dct.apply(cosines);
    envelope[0] = 0;
    envelope[envelope.length - 1] = 0;
    for (int k = 1; k < cosines.length - 1; k++) {
      float across = (cosines[k + 1] - cosines[k - 1]) / 2;
      envelope[k] = (float) Math.sqrt(cosines[k] * cosines[k] + across * across);
    }
    return envelope;
  }
}
