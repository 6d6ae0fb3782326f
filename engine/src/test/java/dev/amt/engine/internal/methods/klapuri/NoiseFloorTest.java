package dev.amt.engine.internal.methods.klapuri;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NoiseFloorTest {
  @Test
  void estimatesSixTenthsOfTheLevelOfNoise() {
    Random random = new Random(1);
    Whitener whitener = new Whitener(2048, Whitener.STANDARD_WHITENING);
    SampleHistory audio = new SampleHistory(2048);
    float[] samples = new float[2048];
    double level = 0;
    double estimate = 0;
    for (int frame = 0; frame < 100; frame++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) random.nextGaussian();
      }
      audio.append(samples, 0, samples.length);
      assertTrue(whitener.update(audio));
      for (int bin = 0; bin < Whitener.BINS; bin++) {
        level += whitener.whitened()[bin];
        estimate += whitener.noise()[bin];
      }
    }
    assertEquals(0.62, estimate / level, 0.005);
  }

  @Test
  void ignoresPeaks() {
    float[] spectrum = new float[Whitener.BINS];
    for (int bin = 0; bin < spectrum.length; bin++) {
      spectrum[bin] = bin % 10 == 0 ? 100 : 1;
    }
    float[] noise = new float[Whitener.BINS];
    new NoiseFloor().estimate(spectrum, noise);
    assertEquals(1, noise[500], 1e-3);
  }
}
