package dev.amt.engine.internal.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.internal.dsp.Kernels;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final int FRAMES = 48;

  @Test
  void givesTheOutputsOfPyTorch() {
    Weights check = Weights.resource("network.check");
    for (Kernels kernels : List.of(Kernels.plain(), Kernels.best())) {
      Network network = new Network(Model.shipped(), kernels);
      assertOutputs(check.matrix("first"), network.step(features(0)), 1e-3f);
      for (int frame = 1; frame < FRAMES - 1; frame++) {
        network.step(features(frame));
      }
      assertOutputs(check.matrix("last"), network.step(features(FRAMES - 1)), 1e-3f);
    }
  }

  @Test
  void skippingSilenceChangesNothing() {
    Network skipping = new Network(Model.shipped(), Kernels.plain());
    Network working = new Network(Model.shipped(), Kernels.plain());
    float[] almostSilent = new float[FrontEnd.FEATURES];
    almostSilent[0] = Float.MIN_NORMAL;
    for (int frame = 0; frame < 100; frame++) {
      boolean silent = frame > 5 && frame < 77;
      assertOutputs(
          working.step(silent ? almostSilent : features(frame)),
          skipping.step(silent ? new float[FrontEnd.FEATURES] : features(frame)),
          1e-6f);
    }
  }

  @Test
  void weightsOfALaterFormatAreRefused() throws IOException {
    byte[] bytes = shipped();
    bytes[7] = 2;
    assertTrue(
        assertThrows(IOException.class, () -> Weights.parse(bytes))
            .getMessage()
            .contains("format 2"));
  }

  @Property(tries = 40, seed = "1")
  void weightsCutShortAreRefused(@ForAll @IntRange(max = 200_000) int length) throws IOException {
    byte[] bytes = Arrays.copyOf(shipped(), length);
    assertThrows(IOException.class, () -> Weights.parse(bytes));
  }

  private static byte[] shipped() throws IOException {
    try (InputStream in = Weights.class.getResourceAsStream("network.weights")) {
      return in.readAllBytes();
    }
  }

  /** The input that training's weights.py makes. */
  private static float[] features(int frame) {
    float[] features = new float[FrontEnd.FEATURES];
    for (int i = 0; i < features.length; i++) {
      long place = (long) frame * features.length + i;
      features[i] = (place * place % 251) / 200f;
    }
    return features;
  }

  private static void assertOutputs(float[][] expected, float[][] actual, float tolerance) {
    for (int row = 0; row < expected.length; row++) {
      assertArrayEquals(
          Arrays.copyOf(expected[row], Kernels.COLUMNS),
          Arrays.copyOf(actual[row], Kernels.COLUMNS),
          tolerance);
    }
  }
}
