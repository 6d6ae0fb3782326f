package dev.amt.engine.internal.track;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Tracker;
import dev.amt.engine.internal.dsp.SampleHistory;

/** The network's own tracker. */
final class NetworkTracker {
  private NetworkTracker() {}

  static Tracker create(Settings settings, SampleHistory audio, NoteListener listener) {
    throw new UnsupportedOperationException("the network is not trained yet");
  }
}
