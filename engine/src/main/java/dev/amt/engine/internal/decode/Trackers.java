package dev.amt.engine.internal.decode;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.monophonic.MonophonicTracker;
import dev.amt.engine.internal.smoothing.DurationSmoother;
import dev.amt.engine.internal.smoothing.MarkovSmoother;
import dev.amt.engine.internal.smoothing.Smoother;
import dev.amt.engine.internal.smoothing.SmoothingTracker;
import dev.amt.engine.internal.tracking.FamilyVote;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.Optional;

/** Picks the tracker. */
final class Trackers {
  private Trackers() {}

  /** Makes the tracker that the settings name for a part. */
  static NoteTracker create(
      Part part,
      Settings settings,
      boolean live,
      FamilyVote vote,
      SampleHistory audio,
      NoteSink listener) {
    if (part == Part.MELODY || part == Part.BASS) {
      return new MonophonicTracker(
          part, settings, live, new Thresholds(settings), vote, audio, listener);
    }
    Optional<Method> method = Methods.published(settings.method());
    if (method.isEmpty() && settings.tracker().equals("auto")) {
      return new NetworkTracker(settings, live, vote, audio, listener);
    }
    Smoother smoother =
        settings.tracker().equals("duration")
            ? new DurationSmoother(settings.latency())
            : new MarkovSmoother(settings.latency());
    return new SmoothingTracker(
        settings, smoother, method.map(Method::monophonic).orElse(false), listener);
  }
}
