package dev.amt.engine.internal.methods.overtone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CosineTransformTest {
  @Test
  void givesTheCoefficientsOfTheDefinition() {
    Random random = new Random(1);
    float[] samples = new float[256];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) random.nextGaussian();
    }
    float[] found = samples.clone();
    new CosineTransform(samples.length).apply(found);
    for (int k = 0; k < samples.length; k++) {
      double sum = 0;
      for (int i = 0; i < samples.length; i++) {
        sum += samples[i] * Math.cos(Math.PI * (i + 0.5) * k / samples.length);
      }
      assertEquals(sum, found[k], 1e-3, "coefficient " + k);
    }
  }
}
