package dev.amt.engine.internal.track;

import dev.amt.engine.internal.Frame;
import java.util.Arrays;

/**
 * Finds the onsets of each key. With time to spare it takes the peaks of the evidence. Live it
 * takes the first moment at which any look is sure: clear notes come at once, and faint ones late
 * rather than never.
 */
final class OnsetFinder {
  /** Takes an onset. */
  interface Sink {
    void onset(int key, double frame, float strength, float loudnessDb);
  }

  // Two strokes of one key lie at least this many frames apart.
  private static final double LEAST_GAP = 4.6;
  // An early look fires on the rise, about this many frames before the peak.
  private static final double RISE_FRAMES = 0.5;
  private static final double CROWDED_FRAMES = 4.5;
  private static final int PATIENT_FRAMES = 12;
  private static final int MOST_LOOKS = 4;
  private static final float FLANK_WEIGHT = 0.7f;
  // The height of a sharp peak's flanks.
  private static final float FLANK = 0.6f;
  private static final float SURE_BESIDE_A_NEIGHBOUR = 0.8f;

  private final float[][] previous = new float[MOST_LOOKS][Frame.KEYS];
  private final float[] beforePrevious = new float[Frame.KEYS];
  private final float[] previousLoudnessDb = new float[Frame.KEYS];
  private final double[] latest = new double[Frame.KEYS];

  OnsetFinder() {
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
  }

  /** Reports the peaks of the frame before this one. */
  void peaks(Frame frame, float threshold, Sink sink) {
    float[] middle = previous[0];
    for (int key = 0; key < Frame.KEYS; key++) {
      float peak = middle[key];
      float before = beforePrevious[key];
      float after = frame.onset[key];
      if (peak > before && peak >= after && mass(before, peak, after) > threshold) {
        double at = frame.index - 1 + 0.5 * (after - before) / (2 * peak - before - after);
        if (at - latest[key] >= LEAST_GAP && !isShadow(middle, key, at)) {
          latest[key] = at;
          sink.onset(key, at, peak, previousLoudnessDb[key]);
        }
      }
    }
    System.arraycopy(middle, 0, beforePrevious, 0, Frame.KEYS);
    System.arraycopy(frame.onset, 0, middle, 0, Frame.KEYS);
    System.arraycopy(frame.loudnessDb, 0, previousLoudnessDb, 0, Frame.KEYS);
  }

  /** Returns the strength of a peak with its flanks: a soft onset is low but wide. */
  static float mass(float before, float peak, float after) {
    return (peak + FLANK_WEIGHT * (before + after)) / (1 + 2 * FLANK_WEIGHT * FLANK);
  }

  /** Reports what the frame's looks have just become sure of. */
  void crossings(Frame frame, long now, Thresholds thresholds, Sink sink) {
    for (int i = 0; i <= frame.otherLooks.length; i++) {
      Frame look = i == 0 ? frame : frame.otherLooks[i - 1];
      float threshold = thresholds.onset(now - look.index);
      for (int key = 0; key < Frame.KEYS; key++) {
        double at = look.index + RISE_FRAMES;
        if (look.onset[key] > threshold
            && previous[i][key] <= threshold
            && at - latest[key] >= LEAST_GAP
            && (now - look.index >= PATIENT_FRAMES || !isCrowded(key, at))
            && !isShadow(look.onset, key, at)) {
          latest[key] = at;
          sink.onset(key, at, look.onset[key], look.loudnessDb[key]);
        }
      }
      System.arraycopy(look.onset, 0, previous[i], 0, Frame.KEYS);
    }
  }

  /** A scoop or a vibrato seems at first to start the key next to its own as well. */
  private boolean isCrowded(int key, double at) {
    return (key > 0 && at - latest[key - 1] < CROWDED_FRAMES)
        || (key + 1 < Frame.KEYS && at - latest[key + 1] < CROWDED_FRAMES);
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
