package dev.amt.engine.internal.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.Kernels;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final int FRAMES = 64;
  private static final List<Kernels> KERNELS = List.of(KernelChoice.PLAIN, KernelChoice.BEST);

  @Test
  void theCandidateNetworkGivesTheOutputsOfPyTorch() {
    float[][] expected = WeightsFile.resource("candidates.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      FeaturePlanes planes = new FeaturePlanes();
      CandidateNetwork network = new CandidateNetwork(kernels);
      for (int frame = 0; frame < FRAMES; frame++) {
        planes.add(features(frame));
        network.step(planes);
        assertArrayEquals(expected[frame], network.logits(), 2e-3f);
      }
    }
  }

  @Test
  void theNoteNetworkGivesTheOutputsOfPyTorch() {
    float[][] expected = WeightsFile.resource("notes.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      FeaturePlanes planes = new FeaturePlanes();
      NoteNetwork network = new NoteNetwork("notes", kernels);
      int checked = 0;
      for (int frame = 0; frame < FRAMES; frame++) {
        int turn = frame / 3;
        int[] keys = IntStream.range(0, Frame.KEYS).filter(k -> (turn + k * k) % 11 < 2).toArray();
        planes.add(features(frame));
        float[][] rows = network.step(planes, keys, keys.length);
        for (int i = 0; i < keys.length && frame % (FRAMES - 1) == 0; i++) {
          assertArrayEquals(expected[checked++], Arrays.copyOf(rows[i], expected[0].length), 2e-3f);
        }
      }
      assertEquals(expected.length, checked);
    }
  }

  @Test
  void theRhythmNetworkGivesTheOutputsOfPyTorch() {
    float[][] expected = WeightsFile.resource("rhythm.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      NoteNetwork network = new NoteNetwork("rhythm", kernels);
      for (int frame = 0; frame < FRAMES; frame++) {
        float[] row = network.step(Arrays.copyOf(features(frame), RhythmFeatures.COUNT));
        assertArrayEquals(expected[frame], Arrays.copyOf(row, RhythmNetwork.OUTPUTS), 2e-3f);
      }
    }
  }

  @Test
  void skippingSilenceChangesNothing() {
    Networks skipping = new Networks(Settings.defaults(), ModelOutputs.ALL);
    Networks working = new Networks(Settings.defaults(), ModelOutputs.ALL);
    float[] almostSilent = new float[FrontEnd.FEATURES];
    almostSilent[0] = Float.MIN_NORMAL;
    float[] last = {};
    for (int frame = 0; frame < 130; frame++) {
      boolean silent = frame > 5 && frame < 107;
      last = working.step(hop(frame, silent ? almostSilent : features(frame))).first().loudnessDb;
      float[] input = silent ? new float[FrontEnd.FEATURES] : features(frame);
      assertArrayEquals(last, skipping.step(hop(frame, input)).first().loudnessDb, 1e-4f);
    }
    float[] loudness = last;
    assertTrue(IntStream.range(0, Frame.KEYS).anyMatch(key -> Float.isFinite(loudness[key])));
  }

  @Test
  void weightsOfALaterFormatAreRefused() throws IOException {
    byte[] bytes = shipped();
    bytes[7] = 2;
    assertTrue(
        assertThrows(IOException.class, () -> WeightsFile.parse(bytes))
            .getMessage()
            .contains("format 2"));
  }

  @Property(tries = 40, seed = "1")
  void weightsCutShortAreRefused(@ForAll @IntRange(max = 200_000) int length) throws IOException {
    byte[] bytes = Arrays.copyOf(shipped(), length);
    assertThrows(IOException.class, () -> WeightsFile.parse(bytes));
  }

  private static HopReader.Hop hop(int number, float[] features) {
    HopReader.Hop hop = new HopReader.Hop();
    hop.number = number;
    System.arraycopy(features, 0, hop.features, 0, features.length);
    return hop;
  }

  private static byte[] shipped() throws IOException {
    try (InputStream in = WeightsFile.class.getResourceAsStream("notes.weights")) {
      return in.readAllBytes();
    }
  }

  /** The input that training's tasks.py makes. */
  private static float[] features(int frame) {
    float[] features = new float[FrontEnd.FEATURES];
    for (int i = 0; i < features.length; i++) {
      long place = (long) frame * features.length + i;
      features[i] = (place * place % 251) / 200f;
    }
    return features;
  }
}
