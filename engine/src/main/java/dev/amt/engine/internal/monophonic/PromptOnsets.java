package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.LiveOnsets;
import dev.amt.engine.internal.tracking.Thresholds;

/**
 * Live, announces a soloist's note as soon as the network believes in it, before any path has
 * reached it. A clear note goes out at once, and a doubtful one late rather than never.
 */
final class PromptOnsets {
  /** Takes a note that is to be named at once. */
  interface Sink {
    void start(int key, double frame, float loudnessDb);
  }

  // The least frames between two onsets.
  private static final double GAP_FRAMES = 3.6;
  private static final double SUNG_GAP_FRAMES = 6;
  // A held note takes so much longer than a struck one to show how loud it is.
  private static final double SWELLING_FRAMES = 1;

  // By this age, waiting no longer tells on which of two pitches a note lies.
  private static final double UNDECIDED_FRAMES = 12;

  // The belief at which a note that went out on the wrong pitch is put right.
  private static final float CORRECTION = 0.8f;

  // A click or a lost buffer in a sung note is like a new syllable.
  private static final float RESTRIKE_MARGIN = 0.2f;

  private final Thresholds thresholds;
  private final WaveformChecks checks;
  private final MonophonicNote note;
  private final Sink sink;

  PromptOnsets(Thresholds thresholds, SampleHistory audio, MonophonicNote note, Sink sink) {
    this.thresholds = thresholds;
    this.note = note;
    this.sink = sink;
    checks = new WaveformChecks(audio);
  }

  /** Takes the next frame, and the pitch on which the latest note is heard now. */
  void frame(Frame frame, int heardOn, Settings settings) {
    boolean sounds = note.isActive() && note.name() >= 0;
    double gap = thresholds.isSung() ? SUNG_GAP_FRAMES : GAP_FRAMES;
    double since = note.namedOnset() + gap;
    int key = likeliest(frame, since, settings);
    double age = LiveOnsets.age(frame, key, since);
    float beside =
        LiveOnsets.belief(frame, key - 1, since) + LiveOnsets.belief(frame, key + 1, since);
    float belief =
        LiveOnsets.belief(frame, key, since)
            + beside * (float) Math.pow(Math.min(1, age / UNDECIDED_FRAMES), 3);
    int named = note.name() - Frame.LOWEST_PITCH;
    float doubt = sounds && key == named && thresholds.isSung() ? RESTRIKE_MARGIN : 0;
    if (belief - doubt <= thresholds.monophonicYoung(age)) {
      since = note.namedOnset() - gap;
      key = likeliest(frame, since, settings);
      age = LiveOnsets.age(frame, key, since);
      if (!sounds
          || key == named
          || LiveOnsets.belief(frame, key, since) <= CORRECTION
          || LiveOnsets.belief(frame, named, since) > 1 - CORRECTION) {
        return;
      }
    }
    if (LiveOnsets.isOldEnough(frame, age - SWELLING_FRAMES, note.namedOnset())
        && !(sounds && checks.isBackground(frame, heardOn, key))
        && !(thresholds.isSung() && checks.isPassing(frame, key, age))) {
      sink.start(
          key, Math.max(LiveOnsets.now(frame) - age, note.namedOnset() + 1), frame.loudnessDb[key]);
    }
  }

  private static int likeliest(Frame frame, double since, Settings settings) {
    int best = settings.lowestPitch() - Frame.LOWEST_PITCH;
    float most = 0;
    for (int key = best; key <= settings.highestPitch() - Frame.LOWEST_PITCH; key++) {
      float belief = LiveOnsets.belief(frame, key, since);
      best = belief > most ? key : best;
      most = Math.max(most, belief);
    }
    return Math.max(0, Math.min(Frame.KEYS - 1, best));
  }
}
