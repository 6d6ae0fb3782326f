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

/** The candidate network and the note network at work on one stream: features in, frames out. */
final class Networks {

  private final FeaturePlanes planes = new FeaturePlanes();
  private final CandidateNetwork candidates;
  private final NoteNetwork notes;
  final ModelOutputs outputs;
  private final OutputReader reader;
  private final boolean pitched;
  private final int candidateFrames;
  private int silentFrames;

  Networks(Settings settings, List<Part> parts) {

    candidates = new CandidateNetwork(KernelChoice.BEST);
    notes = new NoteNetwork("notes", KernelChoice.BEST);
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

  /** Takes the next hop, and returns a frame that it reuses. */
  ActivationFrame step(Hop hop) {
    planes.add(hop.features);
    silentFrames = isSilent(hop.features) ? Math.min(silentFrames + 1, candidateFrames + 1) : 0;
    // Once all that the candidate network remembers is silence, running it would change nothing.
    int count = !pitched || silentFrames > candidateFrames ? 0 : candidates.step(planes);
    return reader.read(hop, candidates.keys, count, notes.step(planes, candidates.keys, count));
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
