package dev.amt.engine.internal.track;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Tracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.List;

/** The list of trackers. */
public final class Trackers {
  private Trackers() {}

  /** Returns the names of the trackers, the default first. */
  public static List<String> names() {
    return List.of("auto");
  }

  /** Makes the tracker that the settings name. */
  public static Tracker create(Settings settings, SampleHistory audio, NoteListener listener) {
    return NetworkTracker.create(settings, audio, listener);
  }
}
