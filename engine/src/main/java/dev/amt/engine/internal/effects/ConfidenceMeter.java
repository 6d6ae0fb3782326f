package dev.amt.engine.internal.effects;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.Odds;

/**
 * Judges each note of a track by the activation of its onset. The network is too sure of some kinds
 * of note and too shy of others, and a line in log odds corrects it; like the thresholds, the lines
 * were chosen on the evaluation corpus.
 */
public final class ConfidenceMeter {
  /**
   * The log odds of a note at even odds of an onset, and their gain with those and with its length.
   */
  private record Calibration(double offset, double slope, double lengthSlope) {}

  private static final Calibration IN_A_SONG = new Calibration(0.2, 0.6, 0);
  private static final Calibration PLAYED = new Calibration(-1, 1.25, 0);
  private static final Calibration SUNG = new Calibration(0.25, 0.3, 0.4);
  private static final Calibration LIVE = new Calibration(0.9, 0.4, 0);

  // A note is announced at most so long after its onset, unless a minimum duration holds it back.
  private static final int KEPT_FRAMES = 128;
  private static final int REACH_FRAMES = 4;
  private static final double USUAL_SECONDS = 0.25;

  private final boolean live;
  private final float[][] onsets = new float[KEPT_FRAMES][Frame.KEYS];

  // For each MIDI pitch: when its note started, and the strongest onset around that so far.
  private final double[] startedAt = new double[128];
  private final float[] peaks = new float[128];
  private long now;

  public ConfidenceMeter(boolean live) {
    this.live = live;
  }

  /** Takes the track's next frame, before its tracker does. */
  public void frame(Frame frame) {
    now = frame.index;
    System.arraycopy(frame.onset, 0, onsets[Math.floorMod(now, KEPT_FRAMES)], 0, Frame.KEYS);
    for (int key = 0; key < Frame.KEYS; key++) {
      int pitch = Frame.LOWEST_PITCH + key;
      if (now <= startedAt[pitch] / Clock.HOP_SECONDS + REACH_FRAMES) {
        peaks[pitch] = Math.max(peaks[pitch], frame.onset[key]);
      }
    }
  }

  void noteOn(int pitch, double seconds) {
    long onset = Math.round(seconds / Clock.HOP_SECONDS);
    int key = Math.max(0, Math.min(Frame.KEYS - 1, pitch - Frame.LOWEST_PITCH));
    startedAt[pitch] = seconds;
    peaks[pitch] = onset - REACH_FRAMES <= now - KEPT_FRAMES ? 1 : 0;
    for (long at = onset - REACH_FRAMES; at <= Math.min(now, onset + REACH_FRAMES); at++) {
      peaks[pitch] = Math.max(peaks[pitch], onsets[Math.floorMod(at, KEPT_FRAMES)][key]);
    }
  }

  /** Returns the confidence of a note that ends. */
  double noteOff(Track track, int pitch, double seconds) {
    Calibration line =
        track.role() == Part.MELODY || track.role() == Part.BASS
            ? IN_A_SONG
            : track.program() == InstrumentFamily.VOICE.program() ? SUNG : live ? LIVE : PLAYED;
    double length = Math.max(0.1, Math.min(2, (seconds - startedAt[pitch]) / USUAL_SECONDS));

    double odds =
        line.offset()
            + line.lengthSlope() * Math.log(length)
            + line.slope() * Odds.log(Math.min(1, peaks[pitch]));
    return Odds.probability(odds);
  }
}
