package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.LiveOnsets;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the hits of each drum in a stream: at the peaks of the activation, or live as soon as it
 * rises. A whole recording has a {@link DrumDecoder}.
 */
public final class DrumTracker {
  private static final Drum[] DRUMS = Drum.values();
  private static final int HI_HAT = List.of(DRUMS).indexOf(Drum.HI_HAT);
  // The threshold of each drum, from files and live.
  static final float[] PEAKS = {0.5f, 0.62f, 0.38f, 0.6f, 0.4f};
  private static final float[] RISES = {0.45f, 0.45f, 0.25f, 0.45f, 0.4f};
  // In the wash of guitars a hi-hat is like a ride, so a cymbal loses this share of its activation.
  private static final float HI_HAT_DOUBT = 0.45f;
  static final double LEAST_GAP_FRAMES = 3.5;
  // Live, a hit is about this old when it is found.
  private static final double LIVE_AGE_FRAMES = 0.8;
  // Other instruments pass for a drum now and then. So in a band, a faint hit counts only within so
  // many frames of one that was sure.
  private static final float SURE = 0.75f;
  private static final int TRUSTED_FRAMES = 400;
  // Live, a faint hit must have reached this share of its threshold a frame earlier.
  private static final float RISING = 0.4f;
  static final int GATE_SAMPLES = 512;

  // No hit is found later than this, so a note-off that waits so long overtakes none.
  private static final int LATEST_FRAMES = 2;
  private static final int NONE = -1;
  private static final Track TRACK = Track.of(Part.DRUMS);

  /** Returns the frame of a hit that has just become known, or NaN. */
  private interface Detector {
    double find(Frame time, int drum, float now, float threshold);
  }

  private final Detector detector;
  private final float[] least;
  private final SampleHistory audio;
  private final PerformanceListener out;
  private final float[] samples = new float[GATE_SAMPLES];
  private final float[] earlier = new float[DRUMS.length];
  private final float[] previous = new float[DRUMS.length];
  private final double[] latest = new double[DRUMS.length];
  private final int[] sounding = new int[DRUMS.length];
  private final float[] strongest = new float[DRUMS.length];
  private final Thresholds thresholds;
  private Settings settings;
  private double sureAt = Double.NEGATIVE_INFINITY;
  private double end = Double.POSITIVE_INFINITY;

  public DrumTracker(
      Settings settings, boolean live, SampleHistory audio, PerformanceListener out) {
    least = live ? RISES : PEAKS;
    detector = live ? this::findRise : this::findPeak;
    this.settings = settings;
    this.audio = audio;
    this.out = out;
    thresholds = new Thresholds(settings);
    Arrays.fill(sounding, NONE);
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
  }

  public void update(Settings settings) {
    this.settings = settings;
    thresholds.update(settings);
  }

  public void endAt(double seconds) {
    end = seconds;
  }

  public void finish() {
    releaseUntil(Double.POSITIVE_INFINITY);
  }

  private void releaseUntil(double until) {
    for (int drum = 0; drum < DRUMS.length; drum++) {
      if (Clock.seconds(latest[drum]) + Note.HIT_SECONDS <= until) {
        release(drum);
      }
    }
  }

  private void release(int drum) {
    if (sounding[drum] != NONE) {
      out.noteOff(
          TRACK, sounding[drum], strongest[drum], Clock.seconds(latest[drum]) + Note.HIT_SECONDS);
      sounding[drum] = NONE;
    }
  }

  public void frame(ActivationFrame frame) {
    releaseUntil(Clock.seconds((double) (frame.first().index - LATEST_FRAMES)));
    for (int drum = 0; drum < DRUMS.length; drum++) {
      float now = activation(frame, drum);
      sureAt = now > thresholds.shifted(SURE) ? frame.first().index : sureAt;
      double at = detector.find(frame.first(), drum, now, thresholds.shifted(least[drum]));
      if (!Double.isNaN(at)) {
        hit(frame, drum, at);
      }
      strongest[drum] = Math.max(strongest[drum], now);
      earlier[drum] = previous[drum];
      previous[drum] = now;
    }
  }

  static float activation(ActivationFrame frame, int drum) {
    float doubt = DRUMS[drum] == Drum.CYMBAL ? HI_HAT_DOUBT * frame.hits[HI_HAT] : 0;
    return Math.max(0, frame.hits[drum] - doubt);
  }

  private double findRise(Frame time, int drum, float now, float threshold) {
    return now > threshold
            && (now > thresholds.shifted(SURE) || previous[drum] > RISING * threshold)
        ? LiveOnsets.now(time) - LIVE_AGE_FRAMES
        : Double.NaN;
  }

  private double findPeak(Frame time, int drum, float now, float threshold) {
    float peak = previous[drum];
    return peak > threshold && peak > earlier[drum] && peak >= now
        ? OnsetPeaks.top(time, earlier[drum], peak, now)
        : Double.NaN;
  }

  private void hit(ActivationFrame frame, int drum, double at) {
    if (at - latest[drum] < LEAST_GAP_FRAMES
        || (settings.preset() != Preset.DRUMS && at - sureAt > TRUSTED_FRAMES)) {
      return;
    }
    release(drum);
    latest[drum] = at;
    strongest[drum] = previous[drum];
    long start = Math.min(Math.round(at * Clock.HOP), frame.first().heardSamples - GATE_SAMPLES);
    if (settings.parts().contains(Part.DRUMS)
        && Clock.seconds(at) < end - Clock.HOP_SECONDS
        && audio.levelDb(start, samples) >= settings.gateDb()) {
      sounding[drum] = DRUMS[drum].key(frame.kinds[drum]);
      out.noteOn(TRACK, sounding[drum], Frame.velocity(frame.hitsDb[drum]), Clock.seconds(at));
    }
  }
}
