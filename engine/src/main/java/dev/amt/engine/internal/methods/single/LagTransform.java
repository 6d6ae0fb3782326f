package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.RealFft;
import dev.amt.engine.internal.dsp.Spectrum;
import java.util.Arrays;

/** Goes from a real spectrum to a function of lag. Results are unscaled, and reused. */
final class LagTransform {
  private final float[] buffer = new float[Spectrum.MAX_SIZE];
  private final float[] power = new float[Spectrum.MAX_SIZE / 2];
  private final RealFft fft = new RealFft(Spectrum.MAX_SIZE);

  /** Returns the inverse transform of the bins below half the rate, for as many lags. */
  float[] inverse(float[] bins) {
    // A real spectrum is a sum of cosines in either direction. Only bin 0 has no mirror.
    pad(bins);
    buffer[0] /= 2;
    return fft.transform(buffer)[0];
  }

  /** Returns the autocorrelation of a sequence half as long as the transform. */
  float[] autocorrelation(float[] values) {
    pad(values);
    fft.power(buffer, power);
    return inverse(power);
  }

  private void pad(float[] values) {
    System.arraycopy(values, 0, buffer, 0, values.length);
    Arrays.fill(buffer, values.length, buffer.length, 0);
  }
}
