package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.Contour;
import dev.amt.engine.internal.tracking.LiveOnsets;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * One note at a time. A voice often lies between two keys, so the evidence of neighbouring keys is
 * added up, and the note is followed as it moves from key to key.
 */
public final class MonophonicTracker implements NoteTracker {
  private static final int LEAST_GAP_FRAMES = 5;
  // Repeating a note that still sounds takes more evidence than moving to another.
  private static final float REPEAT_MARGIN = 0.1f;
  private static final int SHORTEST_FRAMES = 4;
  private static final int SHORTEST_SURE_FRAMES = 1;
  // A singer slides into a note and off it. So short a note needs an onset that is sure.
  private static final int SHORTEST_SUNG_FRAMES = 7;

  private static final float SURE = 0.9f;
  private static final float SOUNDING = 0.4f;
  private static final int BRIDGED_FRAMES = 3;
  private static final int RIVAL_FRAMES = 6;
  private static final int LIVE_RIVAL_FRAMES = 12;
  // Live: the least frames between two onsets of an instrument, and of a voice.
  private static final double[] LIVE_GAP_FRAMES = {3.6, 6};
  // By this age, waiting no longer tells on which of two keys a note lies.
  private static final double UNDECIDED_FRAMES = 12;
  // After a long rest nothing tells how loud a note will get, so it waits until it is this old.
  private static final double FIRST_AGE = 3.2;
  private static final int LONG_REST_FRAMES = 300;
  // The belief at which a note that went out on the wrong key is put right.
  private static final float CORRECTION = 0.8f;

  private final Consumer<Frame> findOnset;
  // What becomes of a new note: live it is named at once, and else by its median pitch.
  private final IntConsumer name;
  // While a note has no name, it may turn out to lie so many semitones from where it started.
  private final int youngReach;
  private final int leastRivalFrames;
  private final SampleHistory audio;
  private final float[] samples = new float[2 * Clock.HOP];
  private final MonophonicNote note;
  private final Contour contour;
  private final WaveformChecks checks;
  private final SungSteps steps = new SungSteps();
  // For each key, the latest frame in which it did not sound.
  private final long[] silentAt = new long[Frame.KEYS];
  private Settings settings;
  private final Thresholds thresholds;
  private final float[] beliefs = new float[Frame.KEYS];
  private int heardOn;
  private int namedKey;
  private int quietFrames;
  private double fadedAt;
  private float strength;
  // The strongest onset evidence of the two frames before this one.
  private float earlier;
  private float previous;
  private int previousKey;
  private float previousDb;
  // A key that sounds away from the note, and since when.
  private int rival;
  private int rivalFrames;
  private float rivalDb;

  public MonophonicTracker(
      Settings settings, boolean live, Thresholds thresholds, SampleHistory audio, NoteSink out) {
    this.settings = settings;
    this.thresholds = thresholds;
    this.audio = audio;
    note = new MonophonicNote(out, pitch -> (int) Math.round(pitch));
    findOnset = live ? this::findLiveOnset : this::findPeak;
    name = live ? key -> note.name(Frame.LOWEST_PITCH + key) : key -> {};
    youngReach = live ? 1 : 2;
    leastRivalFrames = live ? LIVE_RIVAL_FRAMES : RIVAL_FRAMES;
    checks = new WaveformChecks(audio);
    contour = new Contour(new PitchMeter(), audio);
  }

  @Override
  public void frame(Frame frame) {
    findOnset.accept(frame);
    watchRival(frame);
    if (note.isActive() && frame.index > note.onset()) {
      sustain(frame);
    }
  }

  @Override
  public void finish(double seconds) {
    stop(seconds / Clock.HOP_SECONDS);
  }

  @Override
  public void update(Settings settings) {
    this.settings = settings;
  }

  private void findPeak(Frame frame) {
    int key = strongest(frame.onset, 0, Frame.KEYS - 1);
    float now = pooled(frame.onset, key);
    float mass = OnsetPeaks.mass(frame, earlier, previous, now);
    if (mass > thresholds.lineOnset() && previous > earlier && previous >= now) {
      double at = OnsetPeaks.top(frame, earlier, previous, now);
      boolean crowded = note.isActive() && at - note.onset() < LEAST_GAP_FRAMES;
      boolean again = note.isActive() && quietFrames == 0 && Math.abs(previousKey - heardOn) < 1;
      if ((!crowded || previous > strength)
          && (!again || mass > thresholds.lineOnset() + REPEAT_MARGIN)
          && !isBackground(frame, previousKey)) {
        if (crowded) {
          note.stop(at, Integer.MAX_VALUE);
        }
        start(previousKey, at - thresholds.lineLeadFrames(), previous, previousDb);
      }
    }
    earlier = previous;
    previous = now;
    previousKey = key;
    previousDb = frame.loudnessDb[key];
  }

  private void findLiveOnset(Frame frame) {
    double gap = LIVE_GAP_FRAMES[thresholds.isSung() ? 1 : 0];
    double since = note.onset() + gap;
    int key = youngest(frame, since);
    double age = LiveOnsets.age(frame, key, since);
    float beside =
        LiveOnsets.belief(frame, key - 1, since) + LiveOnsets.belief(frame, key + 1, since);
    float belief =
        LiveOnsets.belief(frame, key, since)
            + beside * (float) Math.pow(Math.min(1, age / UNDECIDED_FRAMES), 3);
    if (belief <= thresholds.lineYoung(age)) {
      since = note.onset() - gap;
      key = youngest(frame, since);
      age = LiveOnsets.age(frame, key, since);
      belief = LiveOnsets.belief(frame, key, since);
      if (!note.isActive()
          || belief <= CORRECTION
          || key == namedKey
          || LiveOnsets.belief(frame, namedKey, since) > 1 - CORRECTION) {
        return;
      }
    }
    if (inRange(key)
        && (age >= FIRST_AGE || frame.index < note.onset() + LONG_REST_FRAMES)
        && !isBackground(frame, key)
        && !(thresholds.isSung() && checks.isPassing(frame, key, age))) {
      start(
          key,
          Math.max(LiveOnsets.now(frame) - age, note.onset() + 1),
          belief,
          frame.loudnessDb[key]);
    }
  }

  private int youngest(Frame frame, double since) {
    for (int key = 0; key < Frame.KEYS; key++) {
      beliefs[key] = LiveOnsets.belief(frame, key, since);
    }
    return strongest(beliefs, 0, Frame.KEYS - 1);
  }

  private boolean isBackground(Frame frame, int key) {
    return note.isActive()
        && Math.abs(key - heardOn) > 1
        && pooled(frame.sounding, heardOn) > SOUNDING
        && checks.drownsOut(frame, heardOn, key);
  }

  private void start(int key, double at, float evidence, float loudnessDb) {
    stop(at);
    note.start(at, loudnessDb, Contour.isKept(settings), thresholds.isSung());
    contour.start();
    heardOn = key;
    namedKey = key;
    strength = evidence;
    quietFrames = 0;
    rivalFrames = 0;
    name.accept(key);
  }

  private void stop(double at) {
    int leastFrames =
        strength >= SURE
            ? SHORTEST_SURE_FRAMES
            : thresholds.isSung() ? SHORTEST_SUNG_FRAMES : SHORTEST_FRAMES;
    note.stop(quietFrames > 0 ? Math.min(at, fadedAt) : at, leastFrames);
  }

  private void sustain(Frame frame) {
    boolean young = frame.index < note.onset() + 3;
    int reach = young ? youngReach : 1;
    int key = strongest(frame.sounding, heardOn - reach, heardOn + reach);
    if (pooled(frame.sounding, key) >= SOUNDING) {
      quietFrames = 0;
      heardOn = key;
      double step = steps.frame(frame, key);
      if (thresholds.isSung() && step > note.onset() + SHORTEST_SUNG_FRAMES) {
        start(key, step, 0, frame.loudnessDb[key]);
      }
      if (note.needsPitch()) {
        double levelDb = audio.levelDb((frame.index - 1) * Clock.HOP, samples);
        note.add(frame, contour.follow(frame, key, Contour.ALONE), levelDb);
      }
    } else if (!young) {
      if (quietFrames++ == 0) {
        fadedAt = frame.index - 0.5;
      }
      if (quietFrames > BRIDGED_FRAMES) {
        stop(fadedAt);
      }
    }
  }

  /** Starts a note where a key has clearly sounded for a while, though no onset was found. */
  private void watchRival(Frame frame) {
    int key = strongest(frame.sounding, 0, Frame.KEYS - 1);
    for (int other = 0; other < Frame.KEYS; other++) {
      silentAt[other] = frame.sounding[other] < 0.2f ? frame.index : silentAt[other];
    }
    boolean apart = !note.isActive() || Math.abs(key - heardOn) > 1;
    // What has been ringing since before the latest note is no new note.
    if (!apart
        || isBackground(frame, key)
        || silentAt[key] < note.onset() - RIVAL_FRAMES
        || pooled(frame.sounding, key) < thresholds.lineUnannounced()) {
      rivalFrames = 0;
      return;
    }
    if (rivalFrames == 0 || Math.abs(key - rival) > 1) {
      rivalFrames = 0;
      rivalDb = frame.loudnessDb[key];
    }
    rival = key;
    if (++rivalFrames >= leastRivalFrames) {
      double at = frame.index - rivalFrames + 0.5;
      if (note.isActive() && at - note.onset() < 4) {
        at = note.onset(); // The onset was right, and its key was not.
        note.stop(at, Integer.MAX_VALUE);
      }
      start(key, at, 0, rivalDb);
    }
  }

  /** Returns the key between the bounds with the most evidence, within the range if any is. */
  private int strongest(float[] evidence, int lowest, int highest) {
    int best = Math.max(0, lowest);
    for (int key = best + 1; key <= Math.min(Frame.KEYS - 1, highest); key++) {
      if (inRange(key) && (evidence[key] > evidence[best] || !inRange(best))) {
        best = key;
      }
    }
    return best;
  }

  private boolean inRange(int key) {
    return Frame.LOWEST_PITCH + key >= settings.lowestPitch()
        && Frame.LOWEST_PITCH + key <= settings.highestPitch();
  }

  private static float pooled(float[] evidence, int key) {
    return evidence[key]
        + Math.max(key > 0 ? evidence[key - 1] : 0, key + 1 < Frame.KEYS ? evidence[key + 1] : 0);
  }
}
