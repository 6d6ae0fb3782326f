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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
  private static final int FRAMES = 64;
  private static final List<Kernels> KERNELS = List.of(KernelChoice.PLAIN, KernelChoice.fastest());

  @ParameterizedTest
  @ValueSource(ints = {1, 3, DenseLayer.MOST_FRAMES})
  void theCandidateNetworkGivesTheOutputsOfPyTorch(int batch) {
    float[][] expected = WeightsFile.resource("candidates.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      FeaturePlanes planes = new FeaturePlanes();
      CandidateNetwork network = new CandidateNetwork(kernels, batch);
      for (int first = 0; first < FRAMES; first += batch) {
        int count = Math.min(batch, FRAMES - first);
        IntStream.range(first, first + count).forEach(frame -> planes.add(features(frame)));
        network.run(planes, count);
        for (int i = 0; i < count; i++) {
          network.pick(i, new int[CandidateNetwork.MOST]);
          assertArrayEquals(expected[first + i], network.logits(), 2e-3f);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, Networks.BATCH_FRAMES})
  void theNoteNetworkGivesTheOutputsOfPyTorch(int batch) {
    float[][] expected = WeightsFile.resource("notes.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      List<List<float[]>> frames = noteOutputs(kernels, batch);
      List<float[]> rows = new ArrayList<>(frames.get(0));
      rows.addAll(frames.get(FRAMES - 1));
      assertEquals(expected.length, rows.size());
      for (int i = 0; i < expected.length; i++) {
        assertArrayEquals(expected[i], rows.get(i), 2e-3f);
      }
    }
  }

  @Property(tries = 4, seed = "2")
  void neitherKernelsNorTheSizeOfABatchChangeABit(@ForAll @IntRange(min = 2, max = 40) int batch) {
    for (Kernels kernels : KERNELS) {
      assertArrayEquals(
          noteOutputs(KernelChoice.PLAIN, 1).stream().flatMap(List::stream).toArray(),
          noteOutputs(kernels, batch).stream().flatMap(List::stream).toArray());
    }
  }

  /** Returns each frame's rows, for the candidates that training's tasks.py takes. */
  private static List<List<float[]>> noteOutputs(Kernels kernels, int batch) {
    FeaturePlanes planes = new FeaturePlanes();
    NoteNetwork network = new NoteNetwork("notes", kernels, batch);
    List<List<float[]>> frames = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      int turn = frame / 3;
      int[] keys = IntStream.range(0, Frame.KEYS).filter(k -> (turn + k * k) % 11 < 2).toArray();
      planes.add(features(frame));
      if (!network.hasRoom(keys.length)) {
        run(network, counts, frames);
      }
      network.add(planes, 0, keys, keys.length);
      counts.add(keys.length);
    }
    run(network, counts, frames);
    return frames;
  }

  private static void run(NoteNetwork network, List<Integer> counts, List<List<float[]>> frames) {
    network.run();
    int item = 0;
    for (int count : counts) {
      float[][] rows = new float[count][network.outputs()];
      for (float[] row : rows) {
        network.read(item++, row);
      }
      frames.add(List.of(rows));
    }
    counts.clear();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, FRAMES})
  void theRhythmNetworkGivesTheOutputsOfPyTorch(int batch) {
    float[][] expected = WeightsFile.resource("rhythm.check").matrix("outputs");
    for (Kernels kernels : KERNELS) {
      NoteNetwork network = new NoteNetwork("rhythm", kernels, batch);
      for (int frame = 0; frame < FRAMES; frame++) {
        network.add(Arrays.copyOf(features(frame), RhythmFeatures.COUNT));
        if (!network.hasRoom(1)) {
          network.run();
          for (int i = 0; i < batch; i++) {
            float[] row = new float[RhythmNetwork.OUTPUTS];
            network.read(i, row);
            assertArrayEquals(expected[frame + 1 - batch + i], row, 2e-3f);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, Networks.BATCH_FRAMES})
  void skippingSilenceChangesNothing(int batch) {
    float[] almostSilent = new float[FrontEnd.FEATURES];
    almostSilent[0] = Float.MIN_NORMAL;
    List<float[]> working = loudness(almostSilent, 1);
    List<float[]> skipping = loudness(new float[FrontEnd.FEATURES], batch);
    assertEquals(130, skipping.size());
    for (int frame = 0; frame < working.size(); frame++) {
      assertArrayEquals(working.get(frame), skipping.get(frame), 1e-4f);
    }
    assertTrue(
        IntStream.range(0, Frame.KEYS).anyMatch(key -> Float.isFinite(working.get(129)[key])));
  }

  private static List<float[]> loudness(float[] rest, int batch) {
    HopReader.Hop[] hops = new HopReader.Hop[130];
    Arrays.setAll(hops, frame -> hop(frame, frame > 5 && frame < 107 ? rest : features(frame)));
    List<float[]> frames = new ArrayList<>();
    new Networks(Settings.defaults(), ModelOutputs.ALL, batch)
        .run(hops, 0, hops.length, frame -> frames.add(frame.first().loudnessDb.clone()));
    return frames;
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
