package dev.amt.engine;

import org.jspecify.annotations.Nullable;

/**
 * Lets several sources play on one keyboard. Notes on the same pitch strike it in turn, or once if
 * they start together, and it ends with the last of them. Only the source that struck it bends it.
 * Not thread-safe.
 */
public final class UnisonMerger {
  /** Notes that start this close together are one stroke, unless another time is set. */
  public static final double STROKE_SECONDS = 0.05;

  private static final int PITCHES = 128;

  private final PerformanceListener out;
  private final int[] holders = new int[PITCHES];
  private final @Nullable Object[] striker = new Object[PITCHES];
  private final double[] struckAt = new double[PITCHES];
  private final double[] latest = new double[PITCHES];
  private final boolean[] bent = new boolean[PITCHES];
  private double strokeSeconds = STROKE_SECONDS;

  /** Makes a merger with no pitch held. */
  public UnisonMerger(PerformanceListener out) {
    this.out = out;
  }

  /** Sets how close together notes are one stroke; with 0 each is struck. */
  public void setStrokeSeconds(double seconds) {
    strokeSeconds = seconds;
  }

  /** A source that does not hold this pitch starts to. */
  public void noteOn(Object source, Track track, int pitch, int velocity, double seconds) {
    if (holders[pitch]++ > 0) {
      if (Math.max(0, seconds - struckAt[pitch]) < strokeSeconds) {
        return;
      }
      out.noteOff(track, pitch, PerformanceListener.CUT_SHORT, advance(pitch, seconds));
    }
    striker[pitch] = source;
    bent[pitch] = false;
    struckAt[pitch] = advance(pitch, seconds);
    out.noteOn(track, pitch, velocity, struckAt[pitch]);
  }

  /** One of the sources that hold this pitch lets go. */
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    advance(pitch, seconds);
    if (--holders[pitch] == 0) {
      bent[pitch] = false;
      out.noteOff(track, pitch, confidence, latest[pitch]);
    }
  }

  /** A source that holds this pitch bends it. */
  public void bend(Object source, Track track, int pitch, double cents, double seconds) {
    if (source.equals(striker[pitch])) {
      bent[pitch] = true;
      out.bend(track, pitch, cents, advance(pitch, seconds));
    }
  }

  /** Returns every bent note to its pitch. */
  public void unbend(Track track, double seconds) {
    for (int pitch = 0; pitch < PITCHES; pitch++) {
      if (bent[pitch]) {
        bent[pitch] = false;
        out.bend(track, pitch, 0, advance(pitch, seconds));
      }
    }
  }

  private double advance(int pitch, double seconds) {
    latest[pitch] = Math.max(latest[pitch], seconds);
    return latest[pitch];
  }
}
