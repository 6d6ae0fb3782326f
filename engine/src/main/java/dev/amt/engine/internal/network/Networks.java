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
  /** Up to so many frames of a recording are worked on at once. */
  static final int BATCH_FRAMES = 120;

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
  private final float[][] rows;
  private final int[] picked = new int[CandidateNetwork.MOST];
  private final boolean[] wanted = new boolean[DenseLayer.MOST_FRAMES];
  private int waiting;
  private long silentFrames;

  /** Makes networks that work on so many frames at once. */
  Networks(Settings settings, List<Part> parts, int batchFrames) {
    keys = new int[batchFrames][CandidateNetwork.MOST];
    counts = new int[batchFrames];

    candidates =
        new CandidateNetwork(KernelChoice.best(), Math.min(batchFrames, DenseLayer.MOST_FRAMES));
    notes = new NoteNetwork("notes", KernelChoice.best(), batchFrames);
    rows = new float[CandidateNetwork.MOST][notes.outputs()];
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
    int step = Math.min(counts.length, DenseLayer.MOST_FRAMES);
    for (int first = from; first < to; first += step) {
      int size = Math.min(step, to - first);
      look(hops, first, size);
      for (int i = 0; i < size; i++) {
        int count = wanted[i] ? candidates.pick(i, picked) : 0;
        if (!notes.hasRoom(count)) {
          judge(hops, first + i, out);
        }
        System.arraycopy(picked, 0, keys[waiting], 0, count);
        counts[waiting++] = count;
        notes.add(planes, size - 1 - i, picked, count);
      }
    }
    judge(hops, to, out);
  }

  /** Runs the candidate network on so many hops. */
  private void look(Hop[] hops, int first, int size) {
    boolean runs = false;
    for (int i = 0; i < size; i++) {
      planes.add(hops[first + i].features);
      silentFrames = isSilent(hops[first + i].features) ? silentFrames + 1 : 0;
      // Once all that the candidate network remembers is silence, running it would change nothing.
      wanted[i] = pitched && silentFrames <= candidateFrames;
      runs |= wanted[i];
    }
    if (runs) {
      candidates.run(planes, size);
    }
  }

  /** Runs the note network on the frames that wait, which end before the hop {@code end}. */
  private void judge(Hop[] hops, int end, Consumer<ActivationFrame> out) {
    int size = waiting;
    waiting = 0;
    notes.run();
    for (int frame = 0, item = 0; frame < size; item += counts[frame++]) {
      out.accept(read(hops[end - size + frame], frame, item));
    }
  }

  private ActivationFrame read(Hop hop, int frame, int firstItem) {
    for (int i = 0; i < counts[frame]; i++) {
      notes.read(firstItem + i, rows[i]);
    }
    return reader.read(hop, keys[frame], counts[frame], rows);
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
