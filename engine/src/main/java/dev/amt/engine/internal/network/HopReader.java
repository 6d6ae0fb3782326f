package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work on each hop that remembers too much to be shared between threads: the front end, and for
 * a song the rhythm network.
 */
final class HopReader {
  /** What is read from one hop. */
  static final class Hop {
    final float[] features = new float[FrontEnd.FEATURES];
    final float[] rhythm = new float[RhythmNetwork.OUTPUTS];
    long number;
    float levelDb;
    double tuningHz;

    void copyTo(Hop copy) {
      System.arraycopy(features, 0, copy.features, 0, features.length);
      System.arraycopy(rhythm, 0, copy.rhythm, 0, rhythm.length);
      copy.number = number;
      copy.levelDb = levelDb;
      copy.tuningHz = tuningHz;
    }
  }

  private final FrontEnd frontEnd;
  private final @Nullable RhythmNetwork rhythm;

  /** Makes a reader that is told to {@link #complete} its hops after so many at most. */
  HopReader(Settings settings, List<Part> parts, int batchFrames) {
    frontEnd = new FrontEnd(settings.tuningHz());
    rhythm = parts.contains(Part.MELODY) ? new RhythmNetwork(batchFrames) : null;
  }

  void read(SampleHistory audio, Hop hop) {
    frontEnd.features(audio, hop.features);
    hop.number = audio.end() / Clock.HOP;
    hop.levelDb = frontEnd.levelDb();
    hop.tuningHz = frontEnd.tuningHz();
    if (rhythm != null) {
      rhythm.add(hop.features, hop.levelDb);
    }
  }

  /** Takes the hops that were read since the last call, and gives them their rhythm. */
  void complete(Hop[] hops, int from, int to) {
    if (rhythm != null) {
      rhythm.run();
      for (int i = from; i < to; i++) {
        rhythm.read(i - from, hops[i].rhythm);
      }
    }
  }

  void update(Settings settings) {
    frontEnd.fixTuning(settings.tuningHz());
  }
}
