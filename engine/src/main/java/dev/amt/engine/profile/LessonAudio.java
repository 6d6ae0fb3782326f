package dev.amt.engine.profile;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import java.util.ArrayList;
import java.util.List;

/** A whole recording at the engine's rate, whose spectrum can be taken anywhere. */
final class LessonAudio {
  private static final int WINDOW_HOPS = Spectrum.MAX_SIZE / Clock.HOP;

  private final List<float[]> hops = new ArrayList<>();
  private final SampleHistory window = new SampleHistory(Spectrum.MAX_SIZE);
  private final float[] silence = new float[Clock.HOP];

  void append(SampleHistory audio) {
    float[] hop = new float[Clock.HOP];
    audio.latest(hop, hop.length);
    hops.add(hop);
  }

  int frames() {
    return hops.size();
  }

  double seconds() {
    return Clock.seconds(hops.size());
  }

  /** Returns the magnitudes of the window that ends at a frame. */
  float[] magnitudes(Spectrum spectrum, int endFrame) {
    for (int hop = endFrame - WINDOW_HOPS; hop < endFrame; hop++) {
      window.append(hop >= 0 && hop < hops.size() ? hops.get(hop) : silence, 0, Clock.HOP);
    }
    return spectrum.magnitudes(window).clone();
  }
}
