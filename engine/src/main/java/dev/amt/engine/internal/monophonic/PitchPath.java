package dev.amt.engine.internal.monophonic;

import dev.amt.engine.internal.Frame;
import java.util.Arrays;

/**
 * The likeliest way of one note at a time through the pitches and silence: Viterbi's, with a fixed
 * lag.
 */
final class PitchPath {
  /** The state in which no key sounds. */
  static final int SILENT = Frame.KEYS;

  // The costs of a move, and the least activation, in the unit of log probabilities.
  private static final float STEP = 0.3f;
  private static final float LEAP = 4f;
  // A leap costs this much less onto an onset, or a trill would be cheaper with rests in it.
  private static final float ANNOUNCED = 2f;
  private static final float EDGE = 1.8f;
  private static final float FLOOR = 0.02f;
  // Nearer to the floor, the path would go on through silence.
  private static final float LEAST_THRESHOLD = 0.05f;
  private static final float LOG_FLOOR = (float) Math.log(FLOOR);

  private final byte[][] origins;
  private float[] scores = new float[SILENT + 1];
  private float[] next = new float[SILENT + 1];
  private int best = SILENT;
  private int now;

  PitchPath(int lagFrames) {
    origins = new byte[lagFrames + 1][SILENT + 1];
  }

  /** Says that a note has started on a pitch, whatever sounded before. */
  void moveTo(int key) {
    Arrays.fill(scores, -LEAP);
    scores[key] = 0;
    best = key;
    for (byte[] origin : origins) {
      Arrays.fill(origin, (byte) key);
    }
  }

  /**
   * Takes the next frame, and returns the state of the frame that lies the lag before it.
   *
   * @param threshold the activation at which a key is as likely as silence
   */
  int step(float[] sounding, float[] onset, float threshold) {
    now = (now + 1) % origins.length;
    byte[] origin = origins[now];
    float top = scores[best];
    int leader = SILENT;
    next[SILENT] =
        Math.max(scores[SILENT], top - EDGE)
            - top
            + (float) Math.log(Math.max(LEAST_THRESHOLD, threshold));
    origin[SILENT] = (byte) (scores[SILENT] >= top - EDGE ? SILENT : best);
    int afar = scores[SILENT] - EDGE > top - LEAP || best == SILENT ? SILENT : best;
    float fromAfar = scores[afar] - (afar == SILENT ? EDGE : LEAP);
    for (int key = 0; key < SILENT; key++) {
      int below = Math.max(0, key - 1);
      int above = Math.min(SILENT - 1, key + 1);
      int near = scores[below] > scores[above] ? below : above;
      int from = scores[key] >= scores[near] - STEP ? key : near;
      float score = scores[from] - (from == key ? 0 : STEP);
      float leaping = fromAfar + (afar == SILENT ? 0 : ANNOUNCED * onset[key]);
      origin[key] = (byte) (score >= leaping ? from : afar);
      // A voice between two keys divides its activation.
      float activation =
          sounding[key] + Math.min(sounding[key], Math.max(sounding[below], sounding[above]));
      next[key] =
          Math.max(score, leaping)
              - top
              + (activation > FLOOR ? (float) Math.log(activation) : LOG_FLOOR);
      leader = next[key] > next[leader] ? key : leader;
    }
    float[] spare = scores;
    scores = next;
    next = spare;
    best = leader;
    int state = best;
    for (int back = 0; back < origins.length - 1; back++) {
      state = origins[(now + origins.length - back) % origins.length][state];
    }
    return state;
  }
}
