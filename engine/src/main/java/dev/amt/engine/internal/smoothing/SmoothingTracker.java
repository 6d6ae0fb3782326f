package dev.amt.engine.internal.smoothing;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import java.util.Arrays;

/**
 * Makes notes of the spells that a {@link Smoother} finds. A note starts at the strongest onset
 * near its spell's start, and a strong onset within a spell strikes it again. A spell with no onset
 * is mostly an old note or an overtone coming back, so it counts only if it lasts.
 */
public final class SmoothingTracker implements NoteTracker {
  private static final int RING = 64;
  private static final long NEVER = Long.MIN_VALUE / 2;
  // How far around a spell's start its onset is looked for.
  private static final int LOOK_BACK = 7;
  private static final int LINE_LOOK_BACK = 3;
  private static final int LATE = 1;
  // The fewest frames between two onsets of a key.
  private static final int SHORTEST_REPEAT = 5;
  // A spell with no onset must last this long, and come this long after the key's last note.
  private static final int SWELL_FRAMES = 40;
  private static final int REST_FRAMES = 15;
  // The least onset activation at the default sensitivity.
  private static final double START = 0.5;
  private static final double LINE_START = 0.65;
  private static final double RESTRIKE = 0.55;

  private final Smoother smoother;
  private final boolean monophonic;
  private final NoteSink out;
  private final float[][] onsets = new float[RING][Frame.KEYS];
  private final float[][] loudness = new float[RING][Frame.KEYS];
  private final boolean[] inSpell = new boolean[Frame.KEYS];
  private final boolean[] playing = new boolean[Frame.KEYS];
  private final long[] spellStart = new long[Frame.KEYS];
  private final long[] lastOnset = new long[Frame.KEYS];
  private final long[] lastOffset = new long[Frame.KEYS];
  private long now;
  private boolean singleLine;
  private int lowestKey;
  private int highestKey;
  private float threshold;
  private float onsetScale;

  /** {@code monophonic} says that the method finds one note at a time, whatever the preset. */
  public SmoothingTracker(Settings settings, Smoother smoother, boolean monophonic, NoteSink out) {
    this.smoother = smoother;
    this.monophonic = monophonic;
    this.out = out;
    Arrays.fill(lastOnset, NEVER);
    Arrays.fill(lastOffset, NEVER);
    update(settings);
  }

  @Override
  public void update(Settings settings) {
    singleLine = monophonic || settings.preset().isMonophonic();
    threshold = (float) (0.9 - 0.8 * settings.sensitivity());
    onsetScale = (float) (1.3 - 0.6 * settings.sensitivity());
    lowestKey = Math.max(0, settings.lowestPitch() - Frame.LOWEST_PITCH);
    highestKey = Math.min(Frame.KEYS - 1, settings.highestPitch() - Frame.LOWEST_PITCH);
  }

  @Override
  public void frame(Frame frame) {
    now = frame.index;
    System.arraycopy(frame.onset, 0, onsets[slot(now)], 0, Frame.KEYS);
    System.arraycopy(frame.loudnessDb, 0, loudness[slot(now)], 0, Frame.KEYS);
    int only = singleLine ? strongest(frame) : -1;
    for (int key = 0; key < Frame.KEYS; key++) {
      float activation = singleLine && key != only ? 0 : frame.sounding[key];
      boolean on = smoother.step(key, activation, threshold);
      if (on && !inSpell[key]) {
        spellStart[key] = now - smoother.onLag();
      }
      inSpell[key] = on;
      if (!on) {
        stop(key, now - smoother.offLag());
      } else if (!playing[key]) {
        tryStart(key, activation);
      } else if (activation >= threshold) {
        tryRestrike(key);
      }
    }
  }

  @Override
  public void finish(double seconds) {
    for (int key = 0; key < Frame.KEYS; key++) {
      if (playing[key]) {
        playing[key] = false;
        out.noteOff(key + Frame.LOWEST_PITCH, seconds);
      }
    }
  }

  @Override
  public int delayFrames() {
    return Math.max(smoother.onLag(), smoother.offLag());
  }

  private int strongest(Frame frame) {
    int best = -1;
    for (int key = lowestKey; key <= highestKey; key++) {
      best = best < 0 || frame.sounding[key] > frame.sounding[best] ? key : best;
    }
    return best;
  }

  private void tryStart(int key, float activation) {
    if (singleLine && lastOffset[key] >= spellStart[key] && activation < threshold) {
      return; // The next note has cut this one off, and its spell has not run out yet.
    }
    long decided = now - smoother.onLag();
    long from =
        Math.max(
            decided - (singleLine ? LINE_LOOK_BACK : LOOK_BACK), lastOnset[key] + SHORTEST_REPEAT);
    long peak = strongestOnset(key, from, Math.min(now, decided + LATE));
    boolean climbing = onset(key, peak) < onset(key, Math.min(now, peak + 1));
    if (from <= now
        && !climbing
        && onset(key, peak) >= (singleLine ? LINE_START : START) * onsetScale) {
      start(key, peak);
    } else if (now - spellStart[key] == swellFrames()
        && spellStart[key] - lastOffset[key] > REST_FRAMES) {
      start(key, spellStart[key]);
    }
  }

  /** In monophonic music a change of pitch tells enough, so the wait is shorter. */
  private int swellFrames() {
    return singleLine ? 2 * smoother.onLag() + 4 : SWELL_FRAMES;
  }

  private void tryRestrike(int key) {
    long at = now - Math.min(smoother.onLag(), SHORTEST_REPEAT - 1);
    if (at - lastOnset[key] >= SHORTEST_REPEAT
        && onset(key, at) >= RESTRIKE * onsetScale
        && strongestOnset(key, at - 2, now) == at) {
      stop(key, at);
      start(key, at);
    }
  }

  private void start(int key, long onset) {
    long at = Math.max(onset, lastOffset[key]);
    if (singleLine) {
      for (int other = 0; other < Frame.KEYS; other++) {
        stop(other, at);
      }
    }
    playing[key] = true;
    lastOnset[key] = at;
    int pitch = key + Frame.LOWEST_PITCH;
    out.noteOn(pitch, pitch, Frame.velocity(loudness[slot(at)][key]), Clock.seconds((double) at));
  }

  private void stop(int key, long at) {
    if (playing[key]) {
      playing[key] = false;
      lastOffset[key] = Math.max(at, lastOnset[key] + 1);
      out.noteOff(key + Frame.LOWEST_PITCH, Clock.seconds((double) lastOffset[key]));
    }
  }

  private long strongestOnset(int key, long from, long to) {
    long best = from;
    for (long at = from + 1; at <= to; at++) {
      best = onset(key, at) > onset(key, best) ? at : best;
    }
    return best;
  }

  private float onset(int key, long at) {
    return onsets[slot(at)][key];
  }

  private static int slot(long index) {
    return (int) (index & (RING - 1));
  }
}
