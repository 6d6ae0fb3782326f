package dev.amt.engine.internal.tracking;

import dev.amt.engine.internal.Frame;
import java.util.Arrays;

/** Finds the onsets of each key in a recording, as the peaks of the activation. */
public final class OnsetPeaks {
  /** Takes an onset. */
  public interface Sink {
    void onset(int key, double frame, float strength, float swellFrames, float loudnessDb);
  }

  // Two strokes of one key lie at least this many frames apart.
  private static final double LEAST_GAP = 4.6;
  private static final float FLANK_WEIGHT = 0.7f;
  // The height of a sharp peak's flanks.
  private static final float FLANK = 0.6f;
  private static final float FIRST_GAIN = 1.5f;
  private static final float SURE_BESIDE_A_NEIGHBOUR = 0.8f;

  private final Frame previous = new Frame();
  private final float[] beforePrevious = new float[Frame.KEYS];
  private final double[] latest = new double[Frame.KEYS];

  public OnsetPeaks() {
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
  }

  /** Reports the peaks of the frame before this one. */
  public void peaks(Frame frame, float threshold, Sink sink) {
    for (int key = 0; key < Frame.KEYS; key++) {
      float peak = previous.onset[key];
      float before = beforePrevious[key];
      float after = frame.onset[key];
      if (peak > before && peak >= after && mass(frame, before, peak, after) > threshold) {
        double at = top(frame, before, peak, after);
        if (at - latest[key] >= LEAST_GAP && !isShadow(previous.onset, key, at)) {
          latest[key] = at;
          sink.onset(key, at, peak, previous.swellFrames[key], previous.loudnessDb[key]);
        }
      }
    }
    System.arraycopy(previous.onset, 0, beforePrevious, 0, Frame.KEYS);
    frame.copyTo(previous);
  }

  /**
   * Returns the strength of the peak before a frame, with its flanks: a soft one is low but wide.
   */
  public static float mass(Frame frame, float before, float peak, float after) {
    // The audio's start cuts off the rise of a note that is there at once.
    return frame.index == 2 ? FIRST_GAIN * peak : mass(before, peak, after);
  }

  /** The same, away from the audio's start. */
  public static float mass(float before, float peak, float after) {
    return (peak + FLANK_WEIGHT * (before + after)) / (1 + 2 * FLANK_WEIGHT * FLANK);
  }

  /** Returns the fractional frame at the top of the peak before a frame, by a parabola. */
  public static double top(Frame frame, float before, float peak, float after) {
    return frame.index - 1 + 0.5 * (after - before) / (2 * peak - before - after);
  }

  /** A note between two keys excites both. The weaker counts only if it is sure by itself. */
  private boolean isShadow(float[] onsets, int key, double at) {
    for (int other = Math.max(0, key - 1); other <= Math.min(Frame.KEYS - 1, key + 1); other++) {
      if (other != key && (onsets[other] > onsets[key] || Math.abs(at - latest[other]) < 2)) {
        return onsets[key] < SURE_BESIDE_A_NEIGHBOUR;
      }
    }
    return false;
  }
}
