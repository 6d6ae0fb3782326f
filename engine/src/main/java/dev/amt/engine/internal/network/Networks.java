package dev.amt.engine.internal.network;

import dev.amt.engine.Latency;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.KernelChoice;

/** The two networks at work on one stream: features in, frames out. */
final class Networks {
  private final FeaturePlanes planes = new FeaturePlanes();
  private final CandidateNetwork candidates = new CandidateNetwork(KernelChoice.BEST);
  private final NoteNetwork notes = new NoteNetwork(KernelChoice.BEST);
  private final NoteOutputs outputs;
  private final int memoryFrames = CandidateNetwork.memoryFrames();
  private int silentFrames;

  Networks(Latency latency) {
    outputs = new NoteOutputs(latency);
  }

  /**
   * Takes the features that end with the {@code hop}-th hop, and returns a frame that it reuses.
   */
  Frame step(long hop, float[] features, float levelDb, double tuningHz) {
    planes.add(features);
    silentFrames = isSilent(features) ? Math.min(silentFrames + 1, memoryFrames + 1) : 0;
    // Once all that the candidate network remembers is silence, running it would change nothing.
    int count = silentFrames > memoryFrames ? 0 : candidates.step(planes);
    float[][] rows = notes.step(planes, candidates.keys, count);
    Frame frame = outputs.read(hop, features, levelDb, candidates.keys, count, rows);
    frame.tuningHz = tuningHz;
    frame.heardSamples = hop * Clock.HOP;
    return frame;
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
