package dev.amt.engine.internal.tracking;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Latency;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;

/**
 * How sure the network must be, for the settings and the instrument. The values were chosen on the
 * evaluation corpus, so that they hold on both halves of each folder, and on the held-out sounds.
 */
public final class Thresholds {
  // How far the ends of the sensitivity scale move an onset threshold, in log odds.
  private static final double SENSITIVITY_REACH = 2.2;

  // Live, the belief that a note needs at each of these ages in frames: at low, then at balanced.
  private static final double[] AGES = {1.5, 3.5, 6.5, 12.5};
  private static final float[][] LIVE_KEYS = {
    {0.45f, 0.68f, 0.88f, 0.68f}, {0.72f, 0.88f, 0.9f, 0.68f}
  };
  private static final float[][] LIVE_PLUCKED = {
    {0.68f, 0.68f, 0.8f, 0.56f}, {0.75f, 0.7f, 0.85f, 0.62f}
  };
  private static final float[][] LIVE_HELD = {{.5f, .6f, .6f, .5f}, {0.8f, 0.75f, 0.77f, .6f}};
  private static final float[][] LIVE_SOLO = {{0.7f, 0.7f, 0.8f, 0.5f}, {1, 0.9f, 0.9f, 0.5f}};
  private static final float[][] LIVE_SUNG = {
    {0.68f, 0.48f, 0.58f, 0.3f}, {0.7f, 0.52f, 0.6f, 0.3f}
  };

  // From files, for keys, for plucked strings and for held tones.
  private static final float[] ONSET = {0.83f, 0.82f, 0.7f};
  private static final float[] SOUNDING = {0.15f, 0.25f, 0.35f};
  private static final float[] LEAD_FRAMES = {1.1f, 0, -0.8f};
  private static final float[] SOFT_LEAD_FRAMES = {3, 0, -1};
  private static final float[] SWELL_SHARE = {0, 0, 0.2f};
  private static final float[] RELEASE = {2, 0, 0.7f};
  private static final float[] UNANNOUNCED = {1, 1, 0.9f};

  private Latency latency = Latency.BEST;
  private Preset preset = Preset.AUTO;
  private double odds;
  // How far the sound is that of keys, and of any struck or plucked string: 0 to 1.
  private float keys;
  private float struck;

  public Thresholds(Settings settings) {
    update(settings);
  }

  public void update(Settings settings) {
    latency = settings.latency();
    preset = settings.preset();
    odds = Math.exp(SENSITIVITY_REACH * (1 - 2 * settings.sensitivity()));
  }

  /** Suits the thresholds to the preset's instrument, or under {@code auto} to the one heard. */
  public void follow(FamilyVote vote) {
    boolean automatic = preset == Preset.AUTO;
    double keysShare = vote.share(InstrumentFamily.KEYS);
    double struckShare = keysShare + vote.share(InstrumentFamily.PLUCKED);
    keys = automatic ? degree(keysShare) : preset == Preset.PIANO ? 1 : 0;
    struck = automatic ? degree(struckShare) : preset.isMonophonic() || preset.hasParts() ? 0 : 1;
  }

  /** For the peak of an onset in a chord. */
  public float onset() {
    return shifted(blend(ONSET));
  }

  /** For the belief in a young note of a chord. */
  public float young(double age) {
    return shifted(blend(at(LIVE_KEYS, age), at(LIVE_PLUCKED, age), at(LIVE_HELD, age)));
  }

  /** For the belief in a soloist's young note. */
  public float monophonicYoung(double age) {
    return shifted(at(isSung() ? LIVE_SUNG : LIVE_SOLO, age));
  }

  /** For a note to go on. */
  public float sounding() {
    return blend(SOUNDING);
  }

  /** Returns the factor from the activation of a release to its probability in a frame. */
  public float release() {
    // In a mix, a note that is masked seems to have been let go.
    return preset.hasParts() ? 0 : blend(RELEASE);
  }

  /** For a key that sounds without an onset to count as a note; a struck string never does. */
  public float unannounced() {
    return shifted(blend(UNANNOUNCED));
  }

  /**
   * Returns by how many frames a note starts before its sound. A key goes down before its string is
   * heard, and a soft one is slow; a blown or bowed note is heard to start once it has built up.
   */
  public double leadFrames(float strength, float swellFrames) {
    return blend(LEAD_FRAMES)
        - blend(SWELL_SHARE) * swellFrames
        + blend(SOFT_LEAD_FRAMES) * (1 - strength);
  }

  /** Returns whether a soloist sings. */
  public boolean isSung() {
    return preset == Preset.VOICE;
  }

  /** Returns whether the instrument has keys, and so may have a pedal and cannot bend. */
  public boolean hasKeys() {
    return keys > 0.5f;
  }

  private float blend(float[] byInstrument) {
    return blend(byInstrument[0], byInstrument[1], byInstrument[2]);
  }

  private float blend(float ofKeys, float ofPlucked, float ofHeld) {
    return keys * ofKeys + (struck - keys) * ofPlucked + (1 - struck) * ofHeld;
  }

  private float at(float[][] table, double age) {
    float[] row = table[latency == Latency.LOW ? 0 : 1];
    int next = 1;
    while (next < AGES.length - 1 && AGES[next] < age) {
      next++;
    }
    double share = Math.max(0, Math.min(1, (age - AGES[next - 1]) / (AGES[next] - AGES[next - 1])));
    return (float) (row[next - 1] + share * (row[next] - row[next - 1]));
  }

  private static float degree(double share) {
    return (float) Math.max(0, Math.min(1, (share - 0.35) / 0.3));
  }

  /** Moves a threshold by the sensitivity. */
  public float shifted(double probability) {
    return (float) (odds * probability / (1 - probability + odds * probability));
  }
}
