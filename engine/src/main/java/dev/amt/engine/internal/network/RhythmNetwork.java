package dev.amt.engine.internal.network;

import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.dsp.KernelChoice;

/** The network that hears drums, beats and whether a kit plays; see training's rhythm.py. */
final class RhythmNetwork {
  private static final int DRUMS = ActivationFrame.DRUMS;

  // The outputs: the drums' hits, loudness and kinds, first about the present and then late.
  static final int LATE = 3 * DRUMS;
  static final int BEAT = 2 * LATE;
  static final int DOWNBEAT = BEAT + 1;

  /** The output that holds the log odds that a kit has played in the last two seconds. */
  static final int KIT = DOWNBEAT + 1;

  static final int OUTPUTS = KIT + 1;

  private final RhythmFeatures features = new RhythmFeatures();
  private final NoteNetwork network;

  RhythmNetwork(int batchFrames) {
    network = new NoteNetwork("rhythm", KernelChoice.best(), batchFrames);
  }

  /** Takes the front end's next frame. */
  void add(float[] spectra, float levelDb) {
    network.add(features.next(spectra, levelDb));
  }

  /** Works on the frames since the last call. */
  void run() {
    network.run();
  }

  /** Writes the outputs of one of those frames. */
  void read(int frame, float[] outputs) {
    network.read(frame, outputs);
  }
}
