package dev.amt.engine.internal.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFftTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 32, 64, 256, 1024, 4096})
  void givesTheSpectrumOfTheDefinition(int size) {
    Random random = new Random(size);
    float[] samples = new float[size];
    for (int i = 0; i < size; i++) {
      samples[i] = (float) random.nextGaussian();
    }
    assertArrayEquals(
        new RealFft(size, KernelChoice.PLAIN).transform(samples),
        new RealFft(size, KernelChoice.fastest()).transform(samples));
    for (Kernels kernels : List.of(KernelChoice.PLAIN, KernelChoice.fastest())) {
      float[] power = new float[size / 2];
      new RealFft(size, kernels).power(samples, power);
      float[][] bins = new RealFft(size, kernels).transform(samples);
      for (int bin = 0; bin < power.length; bin += 1 + size / 400) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < size; i++) {
          real += samples[i] * Math.cos(2 * Math.PI * bin * i / size);
          imaginary += samples[i] * Math.sin(2 * Math.PI * bin * i / size);
        }
        assertEquals(real * real + imaginary * imaginary, power[bin], 1e-4 * size, "bin " + bin);
        assertEquals(real, bins[0][bin], 1e-3, "bin " + bin);
        if (bin > 0) {
          assertEquals(-imaginary, bins[1][bin], 1e-3, "bin " + bin);
        }
      }
    }
  }
}
