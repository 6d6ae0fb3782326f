package dev.amt.engine.internal.methods.klapuri;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Frame;

/**
 * The period candidates, called points. The text spaces them half a sample apart at 44.1 kHz, which
 * is far finer than a spectrum resolves in the bass; these lie ten cents apart, and each keeps at
 * least the text's vicinity. Points run on beyond both ends of the range, where the stretched and
 * shrunk copies need them.
 */
public final class PeriodCandidates {
  /** The points in a semitone. */
  public static final int STEPS = 10;

  /** The MIDI pitch of point 0, at A = 440 Hz. */
  public static final int LOWEST_PITCH = 20;

  /** The points of the salience, up to a semitone above the highest key. */
  public static final int COUNT = (Frame.KEYS + 1) * STEPS + 1;

  /** H. */
  public static final int HARMONICS = 20;

  /** The copies of the raw salience: itself, and stretched and shrunk by 2 to J = 5. */
  public static final int COPIES = 9;

  /** How many raw points lie below point 0, and above the last. */
  static final int MARGIN = 29 * STEPS;

  private static final double[] FACTORS = {1, 2, 3, 4, 5, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0};
  private static final double TEXT_RATE = 44_100;
  private static final double TEXT_SPACING = 0.5;
  private static final double STEP = Math.pow(2, 1.0 / (12 * STEPS));

  private PeriodCandidates() {}

  /** Returns a point's MIDI pitch. */
  public static double pitch(double point) {
    return LOWEST_PITCH + point / STEPS;
  }

  /** Returns τ, in the text's samples. */
  public static double period(int point) {
    return TEXT_RATE / Pitches.hertz(pitch(point));
  }

  /** Returns the first raw point that a copy averages; column 0 of R is copy 0. */
  public static int copyFrom(int copy, int point) {
    return copyCentre(copy, point) - copyReach(copy, point);
  }

  /** Returns the raw point after the last one that a copy averages. */
  public static int copyTo(int copy, int point) {
    return copyCentre(copy, point) + copyReach(copy, point) + 1;
  }

  /** Returns the first bin in the vicinity of a harmonic; {@link Whitener#BINS} if it has none. */
  public static int binFrom(int point, int harmonic) {
    return bin(harmonic / (period(point) + spacing(point) / 2));
  }

  /** Returns the bin after the last one in that vicinity. */
  public static int binTo(int point, int harmonic) {
    return Math.min(Whitener.BINS, bin(harmonic / (period(point) - spacing(point) / 2)) + 1);
  }

  private static int copyCentre(int copy, int point) {
    return point + (int) Math.round(Math.log(FACTORS[copy]) / Math.log(STEP));
  }

  /** The low-pass filter before shrinking: a mean over the width of the point that it serves. */
  private static int copyReach(int copy, int point) {
    return FACTORS[copy] < 1 ? (int) (spacing(point) / period(point) / (STEP - 1) / 2) : 0;
  }

  private static double spacing(int point) {
    return Math.max(TEXT_SPACING, period(point) * (STEP - 1));
  }

  private static int bin(double cyclesPerTextSample) {
    return (int)
        Math.min(Whitener.BINS, Math.round(cyclesPerTextSample * TEXT_RATE / Whitener.BIN_HZ));
  }
}
