package dev.amt.engine.internal.network;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.network.HopReader.Hop;
import org.jspecify.annotations.Nullable;

/**
 * Reads the note network's outputs as a frame. Files take the late outputs, which have had
 * hindsight. Live takes those about the present, and with them the age of each key's latest note.
 */
final class NoteOutputs {
  private static final int FAMILIES = InstrumentFamily.values().length;

  // The outputs, as training's notes.py lists them. The ages come first, and one for no note.
  static final int SOUNDING = Frame.AGES + 1;
  private static final int LOUDNESS = SOUNDING + 1;
  private static final int FAMILY = LOUDNESS + 1;
  private static final int LATE_ONSET = FAMILY + FAMILIES;
  private static final int LATE_SOUNDING = LATE_ONSET + 1;
  private static final int LATE_RELEASE = LATE_SOUNDING + 1;
  private static final int LATE_LOUDNESS = LATE_RELEASE + 1;
  private static final int LATE_PEDAL = LATE_LOUDNESS + 1;

  /** The outputs of one instrument or part. */
  static final int COUNT = LATE_PEDAL + 1;

  private static final int LATE_FRAMES = 12;
  private static final int LIVE_FRAMES = 2;
  private static final float LEAST_LOGIT = -7;
  // The same force makes most sound in the tenor, and less with each key above or below.
  private static final float DB_PER_KEY = 0.22f;
  private static final float DB_PER_BASS_KEY = 0.08f;
  private static final int TENOR = 52 - Frame.LOWEST_PITCH;
  private static final int MIDDLE_C = 60 - Frame.LOWEST_PITCH;

  private static final float LEAST_ONSET = 0.1f;
  // The network's loudness leans toward the recent level, so the energy of its partials caps a note
  // that sounds alone. There is more slack toward both ends of the keyboard, which are weak.
  private static final float SLACK_DB = 7;
  private static final float SLACK_DB_PER_KEY = 0.6f;
  private static final int RISEN_FRAMES = 3;

  /** Reads one pitch's row into the frame, and returns its loudness in dB. */
  private interface Head {
    float read(int key, float[] row, float levelDb);
  }

  private final Head head;
  private final int delayFrames;
  private final int first;
  private final Frame frame;
  private final @Nullable PartialEnergy partials;
  private final float[] odds = new float[Frame.AGES + 1];

  private boolean alone;

  /** Reads the outputs of the network's part with this number into a frame. */
  NoteOutputs(ModelOutputs outputs, int part, Frame frame) {
    this.frame = frame;
    first = part * COUNT;
    delayFrames = outputs.delayFrames();
    head = outputs.live() ? this::readPresent : this::readLate;
    // The energy of partials tells nothing in a mix, and comes too late for a live note.
    partials = outputs.live() || part > 0 ? null : new PartialEnergy();
  }

  /** Returns how many hops a frame lies behind the audio. */
  static int delayFrames(boolean live) {
    return live ? LIVE_FRAMES : LATE_FRAMES;
  }

  /** Takes a row of outputs for each of so many pitches. The frame must be clear. */
  void read(Hop hop, int[] keys, int count, float[][] rows) {
    if (partials != null) {
      partials.add(hop.features, hop.levelDb);
      alone = isAlone(rows, count);
    }

    frame.index = hop.number - delayFrames;
    frame.tuningHz = hop.tuningHz;
    frame.heardSamples = hop.number * Clock.HOP;

    float pedal = 0;
    for (int i = 0; i < count; i++) {
      int key = keys[i];
      float[] row = rows[i];
      frame.loudnessDb[key] =
          head.read(key, row, hop.levelDb)
              + DB_PER_KEY * (Math.max(key, TENOR) - MIDDLE_C)
              + DB_PER_BASS_KEY * Math.max(0, TENOR - key);
      if (row[first + SOUNDING] > 0) {
        softmax(row, first + FAMILY, FAMILIES, odds);
        for (int family = 0; family < FAMILIES; family++) {
          frame.family[family] += odds[family];
        }
      }
      pedal += row[first + LATE_PEDAL];
    }
    frame.pedal = count == 0 ? 0 : probability(pedal / count);
  }

  private float readPresent(int key, float[] row, float levelDb) {
    softmax(row, first, Frame.AGES + 1, odds);
    System.arraycopy(odds, 0, frame.ages, key * Frame.AGES, Frame.AGES);
    frame.onset[key] = odds[LIVE_FRAMES - 1] + odds[LIVE_FRAMES] + odds[LIVE_FRAMES + 1];
    frame.sounding[key] = probability(row[first + SOUNDING]);
    return levelDb + 10 * row[first + LOUDNESS];
  }

  private float readLate(int key, float[] row, float levelDb) {
    if (frame.index > 0) { // The network is not trained on what precedes the audio.
      frame.onset[key] = probability(row[first + LATE_ONSET]);
      frame.sounding[key] = probability(row[first + LATE_SOUNDING]);
      frame.release[key] = probability(row[first + LATE_RELEASE]);
    }
    float loudnessDb = levelDb + 10 * row[first + LATE_LOUDNESS];
    if (partials != null && frame.onset[key] > LEAST_ONSET) {
      frame.swellFrames[key] = partials.swellFrames(key, LATE_FRAMES);
      if (alone) {
        float slackDb = SLACK_DB + SLACK_DB_PER_KEY * Math.abs(key - MIDDLE_C);
        return Math.min(loudnessDb, partials.decibels(key, LATE_FRAMES - RISEN_FRAMES) + slackDb);
      }
    }
    return loudnessDb;
  }

  private static boolean isAlone(float[][] rows, int count) {
    int sounding = 0;
    for (int i = 0; i < count; i++) {
      sounding += rows[i][SOUNDING] > 0 ? 1 : 0;
    }
    return sounding < 2;
  }

  static void softmax(float[] row, int from, int length, float[] odds) {
    float most = row[from];
    for (int i = 1; i < length; i++) {
      most = Math.max(most, row[from + i]);
    }
    float total = 0;
    for (int i = 0; i < length; i++) {
      float logit = row[from + i] - most;
      odds[i] = logit < LEAST_LOGIT ? 0 : (float) Math.exp(logit);
      total += odds[i];
    }
    for (int i = 0; i < length; i++) {
      odds[i] /= total;
    }
  }

  static float probability(float logit) {
    return logit < LEAST_LOGIT ? 0 : (float) (1 / (1 + Math.exp(-logit)));
  }
}
