package dev.amt.engine.internal.polyphonic;

import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.tracking.BendWriter;
import dev.amt.engine.internal.tracking.Contour;
import dev.amt.engine.internal.tracking.LiveOnsets;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.Arrays;
import java.util.function.Consumer;

/** Any number of notes at once: a note starts at an onset, and lasts while its key sounds. */
public final class PolyphonicTracker implements NoteTracker {
  private static final double SHORTEST_FRAMES = 2.5;

  // Live: two strokes of one key lie at least this many frames apart.
  private static final double LEAST_GAP = 4.2;
  private static final float RESTRIKE_MARGIN = 0.05f;
  private static final float PARTIAL_MARGIN = 0.1f;
  private static final float GONE_MARGIN = 0.2f;
  private static final int[] PARTIALS = {12, 19, 24};
  private static final double STROKE_FRAMES = 3;

  private static final int UNANNOUNCED_FRAMES = 10;

  /** The state of the note that started on one key. */
  private static final class Voice {
    final Contour contour;
    final BendWriter bends;

    final Release release = new Release();
    boolean active;
    // The key on which it is heard now; another than its own once it is bent.
    int heardOn;
    double onset = Double.NEGATIVE_INFINITY;
    double fadedAt;
    int quietFrames;
    float lastSounding;

    int unannouncedFrames;
    float unannouncedDb;

    Voice(Contour contour, BendWriter bends) {
      this.bends = bends;
      this.contour = contour;
    }
  }

  private final NoteSink out;
  private final SampleHistory audio;
  private final Glide glide;
  private final Voice[] voices = new Voice[Frame.KEYS];
  private final Consumer<Frame> findOnsets;
  // A dip of so many frames is bridged; live, a note-off cannot wait long for that.
  private final int bridgedFrames;

  private Settings settings;
  private long heardSamples;
  private double latestOnset = Double.NEGATIVE_INFINITY;
  // That of key 0, at A = 440 Hz.
  private double lowestPitch;
  private final Thresholds thresholds;

  public PolyphonicTracker(
      Settings settings, boolean live, Thresholds thresholds, SampleHistory audio, NoteSink out) {

    this.out = out;
    this.audio = audio;
    this.settings = settings;
    this.thresholds = thresholds;
    OnsetPeaks peaks = new OnsetPeaks();
    OnsetPeaks.Sink starter = this::startAtPeak;
    findOnsets =
        live ? this::startLiveNotes : frame -> peaks.peaks(frame, thresholds.onset(), starter);
    bridgedFrames = live ? 1 : 2;
    PitchMeter meter = new PitchMeter();
    glide = new Glide(meter, audio);
    Arrays.setAll(voices, key -> new Voice(new Contour(meter, audio), new BendWriter(out)));
  }

  @Override
  public void frame(Frame frame) {
    heardSamples = Math.min(frame.heardSamples, audio.end());
    lowestPitch = Frame.LOWEST_PITCH + Pitches.detuning(frame.tuningHz);
    findOnsets.accept(frame);
    for (int key = 0; key < Frame.KEYS; key++) {
      if (voices[key].active) {
        sustain(frame, key);
      } else if (frame.sounding[key] > 0.5f || voices[key].unannouncedFrames > 0) {
        watch(frame, key);
      }
    }
  }

  @Override
  public void finish(double seconds) {
    for (int key = 0; key < Frame.KEYS; key++) {
      if (voices[key].active) {
        double at = seconds / Clock.HOP_SECONDS;
        stop(key, voices[key].quietFrames > 0 ? Math.min(at, voices[key].fadedAt) : at);
      }
    }
  }

  @Override
  public void update(Settings settings) {
    this.settings = settings;
  }

  private void startAtPeak(
      int key, double peak, float strength, float swellFrames, float loudnessDb) {
    start(key, peak - thresholds.leadFrames(strength, swellFrames), loudnessDb);
  }

  private void startLiveNotes(Frame frame) {
    for (int key = 0; key < Frame.KEYS; key++) {
      double since = voices[key].onset + LEAST_GAP;
      float belief = LiveOnsets.belief(frame, key, since);
      if (belief > 0) {
        double age = LiveOnsets.age(frame, key, since);
        if (belief - doubt(frame, key, age) > thresholds.young(age)
            && LiveOnsets.isOldEnough(frame, age, latestOnset)) {
          start(key, LiveOnsets.now(frame) - age, frame.loudnessDb[key]);
        }
      }
    }
  }

  /** Returns how much more belief a new note needs: it may be a partial, or be gone already. */
  private double doubt(Frame frame, int key, double age) {
    double since = LiveOnsets.now(frame) - age - STROKE_FRAMES;
    double doubt = voices[key].active ? RESTRIKE_MARGIN : 0;
    for (int interval : PARTIALS) {
      doubt += PARTIAL_MARGIN * LiveOnsets.belief(frame, key - interval, since);
    }
    return doubt + (age > STROKE_FRAMES ? GONE_MARGIN * (1 - frame.sounding[key]) : 0);
  }

  /** Returns whether an onset is only the key to which a sounding string is being bent. */
  private boolean isBend(int key, double at) {
    int last = settings.bends() ? Math.min(Frame.KEYS - 1, key + Glide.REACH) : -1;
    for (int other = Math.max(0, key - Glide.REACH); other <= last; other++) {
      Voice voice = voices[other];
      if (voice.active
          && other != key
          && glide.leads(
              lowestPitch + other,
              lowestPitch + key,
              Math.round(voice.onset * Clock.HOP),
              Math.round(at * Clock.HOP),
              heardSamples,
              window(voice))) {
        return true;
      }
    }
    return false;
  }

  private void start(int key, double at, float loudnessDb) {
    if (isBend(key, at)) {
      return;
    }
    for (int other = 0; other < Frame.KEYS; other++) {
      Voice voice = voices[other];
      if (voice.active && (other == key || voice.heardOn == key)) {
        stop(other, voice.quietFrames > 0 ? Math.min(at, voice.fadedAt) : at);
      }
    }
    Voice voice = voices[key];
    voice.active = true;
    voice.heardOn = key;

    voice.onset = at;
    latestOnset = at;
    voice.quietFrames = 0;
    voice.unannouncedFrames = 0;
    voice.lastSounding = 1;
    voice.release.start();
    voice.bends.start();
    voice.contour.start();
    int pitch = Frame.LOWEST_PITCH + key;
    out.noteOn(pitch, pitch, Frame.velocity(loudnessDb), Clock.seconds(at));
  }

  private void stop(int key, double at) {
    voices[key].active = false;
    out.noteOff(
        Frame.LOWEST_PITCH + key, Clock.seconds(voices[key].release.end(voices[key].onset, at)));
  }

  private void sustain(Frame frame, int key) {
    Voice voice = voices[key];
    if (frame.index < voice.onset + SHORTEST_FRAMES) {
      return;
    }
    float sounding = frame.sounding[voice.heardOn];
    if (settings.bends()) {
      sounding += followBend(frame, key);
    }
    if (sounding < thresholds.sounding() && !thresholds.hasKeys()) {
      sounding += followStray(frame, voice);
    }
    // To the network, a note that is bent away from its key has been let go.
    boolean mayBend = settings.bends() && !thresholds.hasKeys();
    if (!mayBend
        && voice.release.add(frame.index, thresholds.release() * frame.release[voice.heardOn])) {
      stop(key, frame.index + 2.0);
      return;
    }
    float threshold = thresholds.sounding();
    if (sounding >= threshold) {
      voice.quietFrames = 0;
    } else if (voice.quietFrames++ == 0) {
      voice.fadedAt = frame.index - (threshold - sounding) / (voice.lastSounding - sounding);
    }
    voice.lastSounding = Math.max(threshold, sounding);

    if (voice.quietFrames > bridgedFrames) {
      stop(key, voice.fadedAt);
    }
  }

  /** Sends the note's bend, and returns how much of it sounds on the key that it is moving to. */
  private float followBend(Frame frame, int key) {
    Voice voice = voices[key];
    double pitch = voice.contour.follow(frame, voice.heardOn, window(voice));
    if (voice.quietFrames == 0) {
      voice.bends.add(Frame.LOWEST_PITCH + key, frame.index, pitch);
    }
    double bentTo = pitch - lowestPitch;

    double away = bentTo - voice.heardOn;
    int next = voice.heardOn + (away > 0 ? 1 : -1);
    if (Math.abs(away) < 0.25 || next < 0 || next >= Frame.KEYS || isTaken(next)) {
      return 0;
    }
    if (Math.abs(away) > 0.5) {
      voice.heardOn = next;
    }
    return frame.sounding[next];
  }

  /** Starts a note on a key that has clearly sounded for a while, though no onset was found. */
  private void watch(Frame frame, int key) {
    Voice voice = voices[key];
    if (frame.sounding[key] <= 0.5f || isTaken(key)) {
      voice.unannouncedFrames = 0;
      return;
    }
    if (voice.unannouncedFrames++ == 0) {
      voice.unannouncedDb = frame.loudnessDb[key];
      voice.fadedAt = frame.index - 0.5;
      voice.lastSounding = 0;
    }
    voice.lastSounding += (frame.sounding[key] - voice.lastSounding) / voice.unannouncedFrames;
    if (voice.unannouncedFrames >= UNANNOUNCED_FRAMES
        && voice.lastSounding > thresholds.unannounced()) {
      start(key, voice.fadedAt, voice.unannouncedDb);
    }
  }

  /**
   * A wide vibrato strays onto the keys beside its own, and a quick bend jumps further. Returns how
   * much of a note sounds there.
   */
  private float followStray(Frame frame, Voice voice) {
    int reach = settings.bends() ? 2 : 1;
    int best = voice.heardOn;
    float sum = 0;
    for (int key = Math.max(0, best - reach);
        key <= Math.min(Frame.KEYS - 1, voice.heardOn + reach);
        key++) {
      if (!isTaken(key)) {
        sum += frame.sounding[key];
        best = frame.sounding[key] > Math.max(0.5f, frame.sounding[best]) ? key : best;
      }
    }
    voice.heardOn = best;
    return sum;
  }

  /** Returns the window in which a note's pitch is measured: a long one tells it from others. */
  private int window(Voice one) {
    for (Voice voice : voices) {
      if (voice.active && voice != one) {
        return Contour.IN_CHORD;
      }
    }
    return Contour.ALONE;
  }

  private boolean isTaken(int key) {
    for (Voice voice : voices) {
      if (voice.active && voice.heardOn == key) {
        return true;
      }
    }
    return false;
  }
}
