package dev.amt.engine.internal.file;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.Odds;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import java.util.Arrays;

/** What the passes over a whole song need to know of its melody: three bytes a frame. */
final class MelodyFrames {
  private static final int SOUNDING = 0;
  private static final int SUNG = 1;
  private static final int ONSET = 2;
  private static final int BYTES = 3;
  private static final float FULL = 255;
  // A voice starts a note up to so many semitones from where it is heard most.
  private static final int ONSET_REACH = 3;
  private static final float HEARD = 0.08f;

  private byte[] rows = new byte[1024 * BYTES];
  private long first;
  private int count;

  void add(ActivationFrame frame) {
    Frame melody = frame.of(Part.MELODY);
    int best = 0;
    for (int i = 0; i < frame.count; i++) {
      best = melody.sounding[frame.keys[i]] > melody.sounding[best] ? frame.keys[i] : best;
    }
    float sounding = melody.sounding[best];
    first = melody.index - count;
    rows = BYTES * count == rows.length ? Arrays.copyOf(rows, 2 * rows.length) : rows;
    int row = BYTES * count++;
    rows[row + SOUNDING] = (byte) (FULL * sounding);
    rows[row + SUNG] = (byte) (FULL * sounding * frame.sung[best]);
    rows[row + ONSET] =
        (byte) (sounding < HEARD ? 0 : FULL * Math.min(1, melody.onsetNear(best, ONSET_REACH)));
  }

  /** Returns the log odds that the melody is sung between two times. */
  double sungOdds(double fromSeconds, double toSeconds) {
    double sounding = 1 / FULL;
    double sung = 0;
    for (int at = Clock.frame(fromSeconds); at < Clock.frame(toSeconds); at++) {
      sounding += read(at, SOUNDING);
      sung += read(at, SUNG);
    }
    return Odds.log(sung / sounding);
  }

  /** Returns the strength of the onset that peaks in a frame, or 0 if none does. */
  double peak(int frame) {
    float before = read(frame - 1, ONSET);
    float onset = read(frame, ONSET);
    float after = read(frame + 1, ONSET);
    return onset > before && onset >= after ? OnsetPeaks.mass(before, onset, after) : 0;
  }

  private float read(int frame, int column) {
    long at = frame - first;
    return at < 0 || at >= count ? 0 : Byte.toUnsignedInt(rows[BYTES * (int) at + column]) / FULL;
  }
}
