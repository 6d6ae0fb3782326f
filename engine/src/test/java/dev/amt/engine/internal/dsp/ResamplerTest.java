package dev.amt.engine.internal.dsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.FloatBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  @ParameterizedTest
  @ValueSource(doubles = {8000, 11_025, 16_000, 22_254.545, 35_467, 44_100, 48_000, 192_000})
  void toneKeepsItsLevelAndItsTime(double rate) {
    FloatBuffer out = resample(rate, 3000);
    assertTrue(out.position() > 4000 - 60 && out.position() <= 4000, "samples: " + out.position());
    for (int i = 100; i < out.position(); i++) {
      assertEquals(Math.sin(2 * Math.PI * 3000 * i / 16_000), out.get(i), 0.003);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {8600, 12_000, 20_000})
  void whatWouldAliasIsSixtyDecibelsDown(double hertz) {
    FloatBuffer out = resample(44_100, hertz);
    for (int i = 100; i < 3900; i++) {
      assertEquals(0, out.get(i), 0.001);
    }
  }

  private static FloatBuffer resample(double rate, double hertz) {
    float[] in = new float[(int) (rate / 4)];
    for (int i = 0; i < in.length; i++) {
      in[i] = (float) Math.sin(2 * Math.PI * hertz * i / rate);
    }
    FloatBuffer out = FloatBuffer.allocate(5000);
    new Resampler(rate).push(in, 0, in.length, (samples, length) -> out.put(samples, 0, length));
    return out;
  }
}
