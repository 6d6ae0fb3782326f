package dev.amt.engine.internal.network;

import dev.amt.engine.Latency;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.network.HopReader.Hop;
import java.util.List;
import java.util.function.Consumer;

/** The candidate network and the note network at work on one stream: features in, frames out. */
final class Networks {
  /** So many frames of a recording are worked on at once. */
  static final int BATCH_FRAMES = 24;

  private final FeaturePlanes planes = new FeaturePlanes();
  private final CandidateNetwork candidates;
  private final NoteNetwork notes;
  final ModelOutputs outputs;
  private final OutputReader reader;
  private final boolean pitched;
  private final int candidateFrames;
  // The candidates of each frame of a batch, and the outputs of those of one frame.
  private final int[][] keys;
  private final int[] counts;
  private final float[][] rows = new float[CandidateNetwork.MOST][];
  private final boolean[] wanted;
  private long silentFrames;

  /** Makes networks that work on so many frames at once. */
  Networks(Settings settings, List<Part> parts, int batchFrames) {
    keys = new int[batchFrames][CandidateNetwork.MOST];
    counts = new int[batchFrames];
    wanted = new boolean[batchFrames];

    candidates =
        new CandidateNetwork(KernelChoice.BEST, Math.min(batchFrames, DenseLayer.MOST_FRAMES));
    notes = new NoteNetwork("notes", KernelChoice.BEST, batchFrames);
    boolean live = settings.latency() != Latency.BEST;
    outputs = new ModelOutputs(parts, CandidateNetwork.MOST, live, NoteOutputs.delayFrames(live));
    reader = new OutputReader(outputs);
    pitched = settings.preset() != Preset.DRUMS;
    candidateFrames = candidates.memoryFrames();
  }

  /** Returns how many earlier hops a frame depends on. */
  int memoryFrames() {
    return notes.memoryFrames(candidateFrames);
  }

  /** Takes the next hops, and hands over a frame for each, which it reuses. */
  void run(Hop[] hops, int from, int to, Consumer<ActivationFrame> out) {
    for (int first = from; first < to; first += counts.length) {
      int size = Math.min(counts.length, to - first);
      for (int i = 0; i < size; i += DenseLayer.MOST_FRAMES) {
        add(hops, first, i, Math.min(size, i + DenseLayer.MOST_FRAMES));
      }
      float[][] all = notes.run();
      for (int i = 0, item = 0; i < size; item += counts[i++]) {
        System.arraycopy(all, item, rows, 0, counts[i]);
        out.accept(reader.read(hops[first + i], keys[i], counts[i], rows));
      }
    }
  }

  /** Gives the note network some frames of the batch that starts with the hop {@code first}. */
  private void add(Hop[] hops, int first, int from, int to) {
    boolean runs = false;
    for (int i = from; i < to; i++) {
      planes.add(hops[first + i].features);
      silentFrames = isSilent(hops[first + i].features) ? silentFrames + 1 : 0;
      // Once all that the candidate network remembers is silence, running it would change nothing.
      wanted[i] = pitched && silentFrames <= candidateFrames;
      runs |= wanted[i];
    }
    if (runs) {
      candidates.run(planes, to - from);
    }
    for (int i = from; i < to; i++) {
      counts[i] = wanted[i] ? candidates.pick(i - from, keys[i]) : 0;
      notes.add(planes, to - 1 - i, keys[i], counts[i]);
    }
  }

  private static boolean isSilent(float[] features) {
    for (float feature : features) {
      if (feature != 0) {
        return false;
      }
    }
    return true;
  }
}
