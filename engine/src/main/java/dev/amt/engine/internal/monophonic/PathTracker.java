package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Latency;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.tracking.Contour;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * The melody or the bass of a band. Unlike {@link MonophonicTracker} it cannot ask the waveform,
 * where the others play too. It follows a {@link PitchPath}, and cuts it into notes at the onsets.
 */
public final class PathTracker implements NoteTracker {
  private static final Map<Latency, Integer> LAG_FRAMES =
      Map.of(Latency.LOW, 1, Latency.BALANCED, 2, Latency.BEST, 24);
  private static final int NEVER = Integer.MAX_VALUE;

  /**
   * How the melody and the bass differ.
   *
   * @param sounding the evidence that a key needs, and {@code onset} that of a new note
   * @param onsetReach an onset may lie so many keys away
   * @param leap a move of more keys than this is another note
   * @param stray so is a pitch that stays so many semitones from where its note began
   * @param leadInFrames what is shorter, and comes before an onset, is no note
   * @param namingFrames a note is named at this age, since a voice has to arrive at its pitch
   * @param settling 1 if a note's centre moves to the mean of its first pitches, or 0
   */
  private record Rules(
      float sounding,
      float onset,
      int onsetReach,
      int leap,
      double stray,
      int shortestFrames,
      int leadInFrames,
      int namingFrames,
      int unannouncedNamingFrames,
      int settling) {}

  // From a file, a note is named by its median pitch. Live, one that is over before it has a name
  // would start and end at once.
  private static final Rules MELODY = new Rules(0.36f, 0.36f, 3, 3, 1.8, 4, 6, NEVER, NEVER, 1);
  private static final Rules LIVE_MELODY =
      new Rules(0.36f, 0.36f, 3, 3, 1.8, NEVER, NEVER, 3, 6, 0);
  private static final Rules BASS = new Rules(0.05f, 0.4f, 1, 1, 0.5, 3, 3, NEVER, NEVER, 1);
  private static final Rules LIVE_BASS = new Rules(0.05f, 0.4f, 1, 1, 0.5, NEVER, NEVER, 2, 3, 0);

  // A bass whose fundamental is weak is also heard an octave up. That adds at most so many times
  // the lower key's own evidence to it.
  private static final float LOWER_OCTAVE = 5;
  private static final int OCTAVE = 12;

  private static final int STRAY_FRAMES = 4;
  private static final int LEAST_GAP_FRAMES = 6;
  private static final int SETTLED_FRAMES = 12;
  private static final int ANNOUNCING_FRAMES = 5;

  /** What is kept of a frame until its state is decided. */
  private static final class Kept {
    final Frame frame = new Frame();
    final float[] bends = new float[Frame.KEYS];
  }

  private final boolean melody;
  private final Rules rules;
  private final PitchPath path;
  private final MonophonicNote note;
  private final Thresholds thresholds;
  private final Kept[] past;
  private final SingerPreference singer = new SingerPreference();
  private final MelodyNamer namer = new MelodyNamer();
  private final float[] preferred = new float[Frame.KEYS];
  private Settings settings;
  private long frames;
  private boolean announced;
  private int heardOn;
  private double centre;
  private int age;
  private int strayFrames;

  public PathTracker(Part part, Settings settings, boolean live, NoteSink out) {
    this.settings = settings;
    melody = part == Part.MELODY;
    rules = melody ? (live ? LIVE_MELODY : MELODY) : (live ? LIVE_BASS : BASS);
    int lag = Objects.requireNonNull(LAG_FRAMES.get(settings.latency()));
    path = new PitchPath(lag);
    past = new Kept[lag + 2];
    Arrays.setAll(past, i -> new Kept());
    note =
        new MonophonicNote(out, pitch -> melody ? namer.name(pitch, age) : (int) Math.round(pitch));
    thresholds = new Thresholds(settings);
  }

  @Override
  public void context(ActivationFrame band) {
    float[] bass = band.of(Part.BASS).sounding;
    if (melody) {
      System.arraycopy(band.bends, 0, past(-1).bends, 0, Frame.KEYS);
      singer.weigh(band, preferred);
      namer.hear(band.of(Part.ACCOMPANIMENT).sounding, bass);
    } else {

      for (int key = 0; key < Frame.KEYS; key++) {
        float octave = key + OCTAVE < Frame.KEYS ? bass[key + OCTAVE] : 0;
        preferred[key] = bass[key] + Math.min(octave, LOWER_OCTAVE * bass[key]);
      }
    }
    for (int key = 0; key < Frame.KEYS; key++) {
      int pitch = Frame.LOWEST_PITCH + key;
      preferred[key] *= pitch < settings.lowestPitch() || pitch > settings.highestPitch() ? 0 : 1;
    }
  }

  @Override
  public void frame(Frame frame) {
    frames++;
    frame.copyTo(past(0).frame);
    int key = path.step(preferred, thresholds.shifted(rules.sounding()));
    int lag = past.length - 2;
    if (frames <= lag) {
      return;
    }
    Frame decided = past(lag).frame;
    if (key == PitchPath.SILENT) {
      note.stop(decided.index - 0.5, rules.shortestFrames());
      return;
    }
    double pitch = Frame.LOWEST_PITCH + key + past(lag).bends[key];
    float onset = onset(lag, key);
    boolean struck =
        onset > thresholds.shifted(rules.onset())
            && onset > onset(lag + 1, key)
            && onset >= onset(lag - 1, key)
            && (decided.index - note.onset() > LEAST_GAP_FRAMES || !announced);
    boolean away = age > STRAY_FRAMES && Math.abs(pitch - centre) > rules.stray();
    strayFrames = away ? strayFrames + 1 : 0;
    if (!note.isActive()
        || struck
        || Math.abs(key - heardOn) > rules.leap()
        || strayFrames > STRAY_FRAMES) {
      double at = decided.index - 0.5;
      float loudnessDb = past(Math.max(0, lag - 1)).frame.loudnessDb[key];
      // What sounds just before a note's onset is its consonant, or the way up to it.
      start(
          at,
          pitch,
          loudnessDb,
          struck && !announced ? rules.leadInFrames() : rules.shortestFrames());
      announced = struck;
      namer.announce(past(lag + 1).frame.onset);
    }
    namer.add(pitch);
    if (++age <= ANNOUNCING_FRAMES) {
      namer.announce(decided.onset);
    }
    heardOn = key;
    centre += away ? 0 : rules.settling() * (pitch - centre) / Math.min(SETTLED_FRAMES, age);
    if (note.needsPitch()) {
      note.add(decided, pitch + Contour.detuning(decided), 0);
    }
    if (age == (announced ? rules.namingFrames() : rules.unannouncedNamingFrames())) {
      centre = pitch;
      note.name(pitch);
    }
  }

  @Override
  public void finish(double seconds) {
    note.stop(seconds / Clock.HOP_SECONDS, rules.shortestFrames());
  }

  @Override
  public void update(Settings settings) {
    this.settings = settings;
    thresholds.update(settings);
  }

  @Override
  public int delayFrames() {
    return past.length;
  }

  private void start(double at, double pitch, float loudnessDb, int leastFrames) {
    note.stop(at, leastFrames);
    note.start(at, loudnessDb, settings.bends(), melody && singer.isSung());
    centre = pitch;
    age = 0;
    namer.start();
    strayFrames = 0;
  }

  private float onset(int lag, int key) {
    float[] onsets = past(lag).frame.onset;
    float sum = 0;
    // A singer's note is announced on its own key, while the voice is still on its way there.
    for (int other = Math.max(0, key - rules.onsetReach());
        other <= Math.min(Frame.KEYS - 1, key + rules.onsetReach());
        other++) {
      sum += onsets[other];
    }
    return sum;
  }

  private Kept past(int lag) {
    return past[Math.floorMod(frames - lag, past.length)];
  }
}
