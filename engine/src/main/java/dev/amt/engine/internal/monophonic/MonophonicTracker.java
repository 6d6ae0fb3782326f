package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.FamilyVote;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One note at a time: of a soloist, or a song's melody or bass. It follows a {@link PitchPath}
 * through the activations, and cuts that into notes at the onsets and the leaps.
 */
public final class MonophonicTracker implements NoteTracker {
  private static final int STRAY_FRAMES = 4;
  private static final int LEAST_GAP_FRAMES = 6;
  // A note on another pitch may follow sooner.
  private static final int TRILL_FRAMES = 3;
  private static final float ON_OWN_PITCH = 0.1f;
  private static final int SETTLED_FRAMES = 12;
  private static final int ANNOUNCING_FRAMES = 5;

  // A faint tail of so many frames is the room, and no part of the note.
  private static final int FADING_FRAMES = 2;

  // A note that was announced promptly may be silent for so long before it sounds.
  private static final int SWELLING_FRAMES = 3;

  private final Part part;
  private final Thresholds thresholds;
  private final Lead lead;
  private final PitchPath path;
  private final MonophonicNote note;
  private final Consumer<Frame> prompt;

  private final Frame[] past;
  private final Frame silence = new Frame();
  private final float[] sounding = new float[Frame.KEYS];
  private Settings settings;
  private Segmentation rules;
  private long frames;
  private boolean announced;
  private double heldUntil = Double.NEGATIVE_INFINITY;
  // The end of the latest frame in which the note was clear.
  private double clearUntil = Double.POSITIVE_INFINITY;
  private int heardOn;
  private double centre;
  private int age;
  private int strayFrames;

  /** It keeps the thresholds up to date with the settings. */
  public MonophonicTracker(
      Part part,
      Settings settings,
      boolean live,
      Thresholds thresholds,
      FamilyVote vote,
      SampleHistory audio,
      NoteSink out) {
    this.part = part;
    this.settings = settings;
    this.thresholds = thresholds;
    lead =
        switch (part) {
          case MELODY -> new SongMelody(vote);
          case BASS -> Lead.bass();
          default -> new Soloist(thresholds, audio);
        };
    rules = Segmentation.of(part, settings.latency(), thresholds.isSung());
    path = new PitchPath(rules.lagFrames());
    past = Stream.generate(Frame::new).limit(rules.lagFrames() + 2L).toArray(Frame[]::new);
    note = new MonophonicNote(out, pitch -> lead.name(pitch, age));
    PromptOnsets onsets = new PromptOnsets(thresholds, audio, note, this::startPromptly);
    prompt =
        live && part == Part.INSTRUMENT
            ? frame -> onsets.frame(frame, heardOn, this.settings)
            : frame -> {};
  }

  @Override
  public void foresee(Frame frame) {
    lead.foresee(frame);
  }

  @Override
  public void context(ActivationFrame all) {
    lead.weigh(all, sounding);
    for (int key = 0; key < Frame.KEYS; key++) {
      int pitch = Frame.LOWEST_PITCH + key;
      sounding[key] *= pitch < settings.lowestPitch() || pitch > settings.highestPitch() ? 0 : 1;
    }
  }

  @Override
  public void frame(Frame frame) {
    prompt.accept(frame);
    follow(frame);
  }

  /** Decides the frames that the path still holds, as if silence followed. */
  @Override
  public void finish(double seconds) {
    Arrays.fill(sounding, 0);
    long last = past(0).index;
    for (silence.index = last + 1;
        silence.index <= last + rules.lagFrames() && frames > 0;
        silence.index++) {
      follow(silence);
    }
    stop(seconds / Clock.HOP_SECONDS);
    path.moveTo(PitchPath.SILENT);
    frames = 0;
  }

  @Override
  public void update(Settings settings) {
    this.settings = settings;
    thresholds.update(settings);
    rules = Segmentation.of(part, settings.latency(), thresholds.isSung());
  }

  @Override
  public int delayFrames() {
    return past.length;
  }

  private void follow(Frame frame) {
    frames++;
    frame.copyTo(past(0));
    int key = path.step(sounding, frame.onset, thresholds.shifted(rules.sounding()));
    int lag = rules.lagFrames();
    Frame decided = past(lag);
    if (frames <= lag || decided.index <= heldUntil - SWELLING_FRAMES) {
      return;
    }
    if (key == PitchPath.SILENT) {
      if (decided.index >= heldUntil) {
        stop(decided.index - 0.5);
      }
      return;
    }
    double pitch = lead.pitch(decided, key);
    float before = onset(lag + 1, key);
    float onset = onset(lag, key);
    float after = onset(lag - 1, key);
    float strength = OnsetPeaks.mass(past(lag - 1), before, onset, after);
    // The onset of a trill's note comes before the path has left the last one.
    boolean trills =
        decided
                .onset[
                Math.max(
                    0, Math.min(Frame.KEYS - 1, (int) Math.round(centre) - Frame.LOWEST_PITCH))]
            < ON_OWN_PITCH * onset;
    boolean struck =
        strength > thresholds.shifted(rules.onset())
            && onset > before
            && onset >= after
            && (decided.index - note.onset() > (trills ? TRILL_FRAMES : LEAST_GAP_FRAMES)
                || !announced);
    boolean away = age > STRAY_FRAMES && Math.abs(pitch - centre) > rules.stray();
    strayFrames = away ? strayFrames + 1 : 0;
    float loudnessDb = past(lag - 1).loudnessDb[key];
    double step = lead.step(decided, key);
    if (struck) {

      double top = OnsetPeaks.top(past(lag - 1), before, onset, after);
      start(top + rules.onsetFrames(), pitch, loudnessDb, true);
    } else if (!note.isActive()
        || Math.abs(key - heardOn) > rules.leap()
        || strayFrames > STRAY_FRAMES) {
      start(decided.index - 0.5, pitch, loudnessDb, false);
    } else if (step > note.onset() + LEAST_GAP_FRAMES + 1) {
      start(step, pitch, loudnessDb, false);
      if (rules.namesEarly()) {
        note.name(Frame.LOWEST_PITCH + key);
      }
    }
    sustain(decided, key, pitch, away);
  }

  private void sustain(Frame frame, int key, double pitch, boolean away) {
    lead.add(pitch);

    if (++age <= ANNOUNCING_FRAMES) {
      lead.announce(frame);
    }
    heardOn = key;
    clearUntil = lead.isFading(frame, key) ? clearUntil : frame.index + 0.5;
    centre += away || rules.namesEarly() ? 0 : (pitch - centre) / Math.min(SETTLED_FRAMES, age);
    note.add(frame, pitch + Pitches.detuning(frame.tuningHz), lead.levelDb(frame));
    if (note.name() < 0
        && age >= (announced ? rules.namingFrames() : rules.unannouncedNamingFrames())) {
      centre = pitch;
      note.name(pitch);
    }
  }

  private void startPromptly(int key, double at, float loudnessDb) {
    start(at, Frame.LOWEST_PITCH + key, loudnessDb, true);
    note.name(centre);
    heardOn = key;
    heldUntil = at + SWELLING_FRAMES;
    path.moveTo(key);
  }

  /** A short sound with no onset is a consonant, or the way up to a note or off it. */
  private void stop(double at) {
    note.stop(
        rules.namesEarly() || at < clearUntil + FADING_FRAMES ? at : clearUntil,
        announced ? rules.shortestFrames() : rules.shortestUnannouncedFrames());
  }

  private void start(double at, double pitch, float loudnessDb, boolean atOnset) {
    stop(at);
    note.start(at, loudnessDb, settings.bends(), lead.isSung());
    lead.start();
    lead.announce(past(rules.lagFrames() + 1));
    announced = atOnset;
    clearUntil = Double.POSITIVE_INFINITY;
    centre = pitch;
    age = 0;
    strayFrames = 0;
  }

  private float onset(int lag, int key) {
    return past(lag).onsetNear(key, rules.onsetReach());
  }

  private Frame past(int lag) {
    return past[Math.floorMod(frames - lag, past.length)];
  }
}
