package dev.amt.engine.internal.track;

import dev.amt.engine.Latency;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.PitchMeter;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;

/** Any number of notes at once: a note starts at an onset, and lasts while its key sounds. */
final class ChordTracker implements NoteTracker {
  private static final double SHORTEST_FRAMES = 2.5;

  private static final int BRIDGED_FRAMES = 2;
  private static final int UNANNOUNCED_FRAMES = 10;

  /** The state of the note that started on one key. */
  private static final class Voice {
    final Contour contour;
    final BendWriter bends;
    boolean active;
    // The key on which it is heard now; another than its own once it is bent.
    int heardOn;
    double onset;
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
  private final Voice[] voices = new Voice[Frame.KEYS];
  private final OnsetFinder onsets = new OnsetFinder();
  private final OnsetFinder.Sink starter =
      (key, frame, strength, loudnessDb) -> start(key, frame - lead(strength), loudnessDb);
  private Settings settings;
  private final Thresholds thresholds;

  ChordTracker(Settings settings, Thresholds thresholds, SampleHistory audio, NoteSink out) {
    this.out = out;
    this.settings = settings;
    this.thresholds = thresholds;
    PitchMeter meter = new PitchMeter();
    Arrays.setAll(voices, key -> new Voice(new Contour(meter, audio), new BendWriter(out)));
  }

  @Override
  public void frame(Frame frame) {
    if (settings.latency() == Latency.BEST) {
      onsets.peaks(frame, thresholds.onset(Long.MAX_VALUE), starter);
    } else {
      onsets.crossings(frame, frame.heardSamples / Clock.HOP, thresholds, starter);
    }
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

  private void start(int key, double at, float loudnessDb) {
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
    voice.quietFrames = 0;
    voice.unannouncedFrames = 0;
    voice.lastSounding = 1;
    voice.lastRelease = 0;
    voice.bends.start();
    voice.contour.start();
    int pitch = Frame.LOWEST_PITCH + key;
    out.noteOn(pitch, pitch, Frame.velocity(loudnessDb), Clock.seconds(at));
  }

  private double lead(float strength) {
    return settings.latency() == Latency.BEST ? thresholds.leadFrames(strength) : 0;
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
    } else if (sounding < thresholds.sounding()) {
      // A wide vibrato strays onto the keys beside its own.
      sounding += strayed(frame, key - 1) + strayed(frame, key + 1);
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
    // A dip is bridged; live, a note-off cannot wait long for that.
    if (voice.quietFrames > (settings.latency() == Latency.BEST ? BRIDGED_FRAMES : 1)) {
      stop(key, voice.fadedAt);
    }
  }

  /** Sends the note's bend, and returns how much of it sounds on the key that it is moving to. */
  private float followBend(Frame frame, int key) {
    Voice voice = voices[key];
    double pitch = voice.contour.follow(frame, voice.heardOn, Contour.IN_CHORD);
    if (voice.quietFrames == 0) {
      voice.bends.add(Frame.LOWEST_PITCH + key, frame.index, pitch);
    }
    double away = pitch - Contour.detuning(frame) - Frame.LOWEST_PITCH - voice.heardOn;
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
