package dev.amt.engine.internal.polyphonic;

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
  // A note on the key that a string is bent to needs the level to rise so much.
  private static final double PICKED_DB = 2;
  // The network may lose a string for so long while it is being bent.
  private static final int BENDING_FRAMES = 10;

  private static final int UNANNOUNCED_FRAMES = 10;
  // How long the pedal holds a note that can no longer be heard.
  private static final int PEDALLED_FRAMES = 20;
  private static final double PEDAL_LAG = 1;

  /** The state of the note that started on one key. */
  private static final class Voice {
    final Contour contour;
    final BendWriter bends;
    final Glide glide = new Glide();
    boolean active;
    // The key on which it is heard now; another than its own once it is bent.
    int heardOn;
    double onset = Double.NEGATIVE_INFINITY;
    double fadedAt;
    int quietFrames;
    float lastSounding;
    float lastRelease;
    int unannouncedFrames;
    float unannouncedDb;

    Voice(Contour contour, BendWriter bends) {
      this.bends = bends;
      this.contour = contour;
    }
  }

  private final NoteSink out;
  private final SampleHistory audio;
  private final float[] samples = new float[2 * Clock.HOP];
  private final Voice[] voices = new Voice[Frame.KEYS];
  private final Consumer<Frame> findOnsets;
  // A dip of so many frames is bridged; live, a note-off cannot wait long for that.
  private final int bridgedFrames;
  private final PedalTracker pedal;
  private Settings settings;
  private long heardSamples;
  private final Thresholds thresholds;

  public PolyphonicTracker(
      Settings settings,
      boolean live,
      Thresholds thresholds,
      PedalTracker pedal,
      SampleHistory audio,
      NoteSink out) {
    this.pedal = pedal;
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
    Arrays.setAll(voices, key -> new Voice(new Contour(meter, audio), new BendWriter(out)));
  }

  @Override
  public void frame(Frame frame) {
    heardSamples = Math.min(frame.heardSamples, audio.end());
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
        voices[key].active = false;
        out.noteOff(
            Frame.LOWEST_PITCH + key,
            voices[key].quietFrames > 0
                ? Math.min(seconds, Clock.seconds(voices[key].fadedAt))
                : seconds);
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
        if (belief - (voices[key].active ? RESTRIKE_MARGIN : 0) > thresholds.young(age)) {
          start(key, LiveOnsets.now(frame) - age, frame.loudnessDb[key]);
        }
      }
    }
  }

  /** Returns whether an onset is only the key to which a sounding string is being bent. */
  private boolean isBend(int key, double at) {
    for (int other = 0; settings.bends() && !thresholds.hasKeys() && other < Frame.KEYS; other++) {
      Voice voice = voices[other];
      if (voice.active && other != key && voice.glide.leadsTo(key)) {
        long start = Math.round(at * Clock.HOP);
        return audio.levelDb(Math.min(start, heardSamples - samples.length), samples)
            < audio.levelDb(start - samples.length, samples) + PICKED_DB;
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
    voice.glide.start(key);
    voice.onset = at;
    voice.quietFrames = 0;
    voice.unannouncedFrames = 0;
    voice.lastSounding = 1;
    voice.lastRelease = 0;
    voice.bends.start();
    voice.contour.start();
    int pitch = Frame.LOWEST_PITCH + key;
    out.noteOn(pitch, pitch, Frame.velocity(loudnessDb), Clock.seconds(at));
  }

  private void stop(int key, double at) {
    voices[key].active = false;
    out.noteOff(Frame.LOWEST_PITCH + key, Clock.seconds(at));
  }

  private void sustain(Frame frame, int key) {
    Voice voice = voices[key];
    if (frame.index < voice.onset + SHORTEST_FRAMES) {
      return;
    }
    float sounding = frame.sounding[voice.heardOn];
    if (settings.bends()) {
      sounding += followBend(frame, key);
    } else if (sounding < thresholds.sounding() && !thresholds.hasKeys()) {
      // A wide vibrato strays onto the keys beside its own, and a bend moves on from there.
      float below = strayed(frame, voice.heardOn - 1);
      float above = strayed(frame, voice.heardOn + 1);
      sounding += below + above;
      voice.heardOn += Math.max(below, above) < 0.5f ? 0 : below > above ? -1 : 1;
    }
    float release = frame.release[voice.heardOn];
    if (voice.lastRelease > thresholds.release()
        && release < voice.lastRelease
        && voice.quietFrames == 0) {
      stop(key, frame.index - 1.0);
      return;
    }
    voice.lastRelease = release;
    float threshold = thresholds.sounding();
    if (sounding >= threshold) {
      voice.quietFrames = 0;
    } else if (voice.quietFrames++ == 0) {
      voice.fadedAt = frame.index - (threshold - sounding) / (voice.lastSounding - sounding);
    }
    voice.lastSounding = Math.max(threshold, sounding);

    if (voice.quietFrames > 0 && voice.quietFrames < PEDALLED_FRAMES && pedal.isDown()) {
      voice.fadedAt = frame.index - PEDAL_LAG;
    } else if (voice.quietFrames > bridgedFrames(voice)) {
      stop(key, voice.fadedAt);
    }
  }

  private int bridgedFrames(Voice voice) {
    return settings.bends() && voice.glide.isRecent() ? BENDING_FRAMES : bridgedFrames;
  }

  /** Sends the note's bend, and returns how much of it sounds on the key that it is moving to. */
  private float followBend(Frame frame, int key) {
    Voice voice = voices[key];
    double pitch = voice.contour.follow(frame, voice.heardOn, Contour.IN_CHORD);
    if (voice.quietFrames == 0) {
      voice.bends.add(Frame.LOWEST_PITCH + key, frame.index, pitch);
    }
    double bentTo = pitch - Contour.detuning(frame) - Frame.LOWEST_PITCH;
    voice.glide.add(bentTo);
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

  private float strayed(Frame frame, int key) {
    return key < 0 || key >= Frame.KEYS || isTaken(key) ? 0 : frame.sounding[key];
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
