package dev.amt.engine.internal.track;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Latency;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;

/**
 * How sure the network must be, for the settings and the instrument. The values were chosen on the
 * evaluation corpus.
 */
final class Thresholds {
  // How far the ends of the sensitivity scale move an onset threshold, in log odds.
  private static final double SENSITIVITY_REACH = 2.2;
  private static final float LOW_FIRST = 0.68f;
  private static final float LOW_SECOND = 0.9f;
  private static final float BALANCED_FIRST = 0.9f;
  private static final float BALANCED_SECOND = 0.82f;
  private static final float BALANCED_LATE = 0.7f;
  private static final float BEST = 0.8f;
  private static final float LINE_ONSET = 0.5f;
  private static final float SUNG_ONSET = 0.55f;
  private static final float SOUNDING = 0.35f;

  private static final float UNANNOUNCED = 0.8f;
  private static final float KEYS_RELEASE = 0.15f;
  private static final double KEYS_LEAD_FRAMES = 0.8;
  private static final double SOFT_LEAD_FRAMES = 1.5;

  private static final double LINE_LEAD_FRAMES = 0.6;

  private Latency latency = Latency.BEST;
  private Preset preset = Preset.AUTO;
  private double odds;
  // How far the sound is that of keys, of any struck or plucked string, and of a voice: 0 to 1.
  private float keys;
  private float struck;
  private float sung;

  Thresholds(Settings settings) {
    update(settings);
  }

  void update(Settings settings) {
    latency = settings.latency();
    preset = settings.preset();
    odds = Math.exp(SENSITIVITY_REACH * (1 - 2 * settings.sensitivity()));
  }

  /** Suits the thresholds to the preset's instrument, or under {@code auto} to the one heard. */
  void follow(FamilyVote vote) {
    boolean automatic = preset == Preset.AUTO;
    double keysShare = vote.share(InstrumentFamily.KEYS);
    double struckShare = keysShare + vote.share(InstrumentFamily.PLUCKED);
    keys = automatic ? degree(keysShare) : preset == Preset.PIANO ? 1 : 0;
    struck = automatic ? degree(struckShare) : preset.isSingleLine() ? 0 : 1;
    sung = automatic || preset == Preset.VOICE ? 1 : 0;
  }

  /** For an onset in a chord, seen with this many frames of hindsight. */
  float onset(long hindsight) {
    return shifted(
        switch (latency) {
          case LOW -> hindsight <= 1 ? LOW_FIRST : hindsight <= 3 ? LOW_SECOND : 1;
          case BALANCED ->
              hindsight <= 1 ? BALANCED_FIRST : hindsight <= 3 ? BALANCED_SECOND : BALANCED_LATE;
          case BEST -> BEST;
        });
  }

  /** For an onset in a single line, where the evidence of neighbouring keys adds up. */
  float lineOnset() {
    return shifted(LINE_ONSET + sung * (SUNG_ONSET - LINE_ONSET));
  }

  /** For a note to go on. */
  float sounding() {
    return SOUNDING;
  }

  /** For a note to have been let go, though it still rings. */
  float release() {
    return 1 + keys * (KEYS_RELEASE - 1);
  }

  /** For a key that sounds without an onset to count as a note; a struck string never does. */
  float unannounced() {
    float threshold = shifted(UNANNOUNCED);
    return threshold + struck * (1 - threshold);
  }

  /** Returns by how many frames a key goes down before its string is heard; a soft one is slow. */
  double leadFrames(float strength) {
    return keys * (KEYS_LEAD_FRAMES + SOFT_LEAD_FRAMES * (1 - strength));
  }

  /** Returns by how many frames an instrument's note starts before the network hears it speak. */
  double lineLeadFrames() {
    return (1 - sung) * LINE_LEAD_FRAMES;
  }

  /** Returns whether a single line is sung. */
  boolean isSung() {
    return sung > 0;
  }

  private static float degree(double share) {
    return (float) Math.max(0, Math.min(1, (share - 0.35) / 0.3));
  }

  private float shifted(double probability) {
    return (float) (odds * probability / (1 - probability + odds * probability));
  }
}
