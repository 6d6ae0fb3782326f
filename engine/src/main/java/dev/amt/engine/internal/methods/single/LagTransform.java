package dev.amt.engine.internal.methods.single;

import dev.amt.engine.internal.dsp.Spectrum;
import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** Goes from a real spectrum to a function of lag. Results are unscaled, and reused. */
final class LagTransform {
  private final float[] buffer = new float[Spectrum.MAX_SIZE];
  private final FloatFFT_1D fft = new FloatFFT_1D(Spectrum.MAX_SIZE);

  /** Returns the inverse transform of the bins below half the rate. */
  float[] inverse(float[] bins) {
    for (int bin = 0; bin < bins.length; bin++) {
      buffer[2 * bin] = bins[bin];
      buffer[2 * bin + 1] = 0;
    }
    fft.realInverse(buffer, false);
    return buffer;
  }

  /** Returns the autocorrelation of a sequence half as long as the transform. */
  float[] autocorrelation(float[] values) {
    System.arraycopy(values, 0, buffer, 0, values.length);
    Arrays.fill(buffer, values.length, buffer.length, 0);
    fft.realForward(buffer);
    buffer[1] = 0; // JTransforms packs the top bin here.
    for (int i = 0; i < buffer.length; i += 2) {
      buffer[i] = buffer[i] * buffer[i] + buffer[i + 1] * buffer[i + 1];
      buffer[i + 1] = 0;
    }
    fft.realInverse(buffer, false);
    return buffer;
  }
}
