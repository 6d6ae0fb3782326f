package dev.amt.engine.internal.decode;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.smoothing.DurationSmoother;
import dev.amt.engine.internal.smoothing.MarkovSmoother;
import dev.amt.engine.internal.smoothing.Smoother;
import dev.amt.engine.internal.smoothing.SmoothingTracker;
import java.util.Optional;

/** Picks the tracker. */
public final class Trackers {
  private Trackers() {}

  /** Makes the tracker that the settings name. */
  public static NoteTracker create(Settings settings, SampleHistory audio, NoteSink listener) {
    Optional<Method> method = Methods.published(settings.method());
    if (method.isEmpty() && settings.tracker().equals("auto")) {
      return NetworkTracker.create(settings, audio, listener);
    }
    Smoother smoother =
        settings.tracker().equals("duration")
            ? new DurationSmoother(settings.latency())
            : new MarkovSmoother(settings.latency());
    return new SmoothingTracker(
        settings, smoother, method.map(Method::singlePitch).orElse(false), listener);
  }
}
