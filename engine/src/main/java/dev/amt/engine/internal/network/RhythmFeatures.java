package dev.amt.engine.internal.network;

/**
 * What the rhythm network sees of the {@link FrontEnd}'s spectra: six values for each of 40 bands,
 * which tell strokes from tones and new chords from held ones.
 *
 * <p>Training takes its features from this class, so a change here needs new weights.
 */
public final class RhythmFeatures {
  private static final int BANDS = 40;

  /** The values of one frame. Each lies between 0 and about 2. */
  public static final int COUNT = 6 * BANDS;

  private static final int BINS = FrontEnd.BINS;
  private static final int MIDDLE = BINS;
  private static final int SHORT = 2 * BINS;
  private static final int[] EDGES = edges();
  // A partial is forgotten over about a second.
  private static final float HOLD = 0.992f;
  private static final float LEAST_HELD = 1e-3f;
  private static final int HELD_LAG = 6;
  private static final float RISE_SCALE = 3;
  private static final float DB_PER_UNIT = 6;

  private final float[][] past = new float[HELD_LAG + 1][FrontEnd.FEATURES];
  private final float[] held = new float[BINS];
  private final float[] values = new float[COUNT];
  private int now;
  private float lastLevelDb = Float.POSITIVE_INFINITY;

  /** Makes the features of one stream. */
  public RhythmFeatures() {}

  /** Takes the front end's next frame, and returns values in an array that it reuses. */
  public float[] next(float[] features, float levelDb) {
    now = (now + 1) % past.length;
    System.arraycopy(features, 0, past[now], 0, FrontEnd.FEATURES);
    float[] last = past(1);
    float[] before = past(2);
    float[] earlier = past(HELD_LAG);
    for (int bin = 0; bin < BINS; bin++) {
      held[bin] = larger(earlier[bin], held[bin] > LEAST_HELD ? HOLD * held[bin] : 0);
    }
    for (int band = 0; band < BANDS; band++) {
      float sound = 0;
      float stroke = 0;
      int floor = Integer.MAX_VALUE;
      float flux = 0;
      float tone = 0;
      float novelty = 0;
      for (int bin = EDGES[band]; bin < EDGES[band + 1]; bin++) {
        sound += features[SHORT + bin];
        stroke += larger(0, features[SHORT + bin] - (last[SHORT + bin] + before[SHORT + bin]) / 2);
        floor = Math.min(floor, Float.floatToRawIntBits(features[MIDDLE + bin]));
        // A vibrato is no rise, since the neighbouring bins count too (Böck and Widmer, 2013).
        flux += larger(0, features[MIDDLE + bin] - largestAround(before, MIDDLE + bin));
        tone = larger(tone, features[bin]);
        novelty += larger(0, features[bin] - largestAround(held, bin));
      }
      float share = 1f / (EDGES[band + 1] - EDGES[band]);
      values[band] = share * sound;
      values[BANDS + band] = RISE_SCALE * share * stroke;
      values[2 * BANDS + band] = Float.intBitsToFloat(floor);
      values[3 * BANDS + band] = RISE_SCALE * share * flux;
      values[4 * BANDS + band] = tone;
      values[5 * BANDS + band] = RISE_SCALE * share * novelty;
    }
    // The lowest band has no chords. Its place tells by how much the level of reference rose.
    values[5 * BANDS] = Math.min(2, larger(0, levelDb - lastLevelDb) / DB_PER_UNIT);
    lastLevelDb = levelDb;
    return values;
  }

  private float[] past(int lag) {
    return past[(now + past.length - lag) % past.length];
  }

  private static float largestAround(float[] spectrum, int bin) {
    return larger(spectrum[bin], larger(spectrum[bin - 1], spectrum[bin + 1]));
  }

  /** Takes floats that are not both negative. They order like their bits, which need no branch. */
  private static float larger(float first, float second) {
    return Float.intBitsToFloat(
        Math.max(Float.floatToRawIntBits(first), Float.floatToRawIntBits(second)));
  }

  /** Bands of two semitones, and wider ones in the bass, which a short window cannot resolve. */
  private static int[] edges() {
    int[] edges = new int[BANDS + 1];
    edges[0] = 6;
    for (int band = 0; band < BANDS; band++) {
      edges[band + 1] = edges[band] + (band < 5 ? 12 : band < 12 ? 9 : 6);
    }
    return edges;
  }
}
