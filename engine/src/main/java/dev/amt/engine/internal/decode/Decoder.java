package dev.amt.engine.internal.decode;

import dev.amt.engine.BendMode;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.Scene;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.rhythm.DrumTracker;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tail of the stream: activations in, the events of each track out. Under {@code auto}, each
 * {@link Scene} is decoded with the preset that suits it.
 */
public final class Decoder implements Consumer<ActivationFrame> {
  // No tracker finds a note on this pitch, so it is the range of a part that is left out.
  private static final int NO_PITCH = 0;
  // A shorter note of an accompaniment is mostly a drum or a consonant. Live, it cannot be awaited.
  private static final double SHORTEST_SECONDS = 0.06;
  private static final double PRICE_OF_CHANGE = 60;
  private static final float CLEAR = 0.6f;

  private final ModelOutputs outputs;
  private final PerformanceListener out;
  private final List<TrackDecoder> tracks;
  private final @Nullable DrumTracker drums;
  private final SceneFinder finder = new SceneFinder(false, PRICE_OF_CHANGE, 1);
  // Those of each scene are made in advance, since a live stream allocates nothing.
  private final Map<Scene, List<Settings>> suited = new EnumMap<>(Scene.class);
  private Settings settings;
  private Scene scene = Scene.POLYPHONIC;
  private double tuningHz;
  private double seconds;

  /** Makes a decoder for the frames that a model makes of {@code audio}. */
  public Decoder(
      Settings settings, ModelOutputs outputs, SampleHistory audio, PerformanceListener out) {
    this.settings = settings;
    this.outputs = outputs;
    this.out = out;
    List<Part> parts =
        ModelOutputs.partsFor(settings).stream().filter(outputs.parts()::contains).toList();
    tracks =
        parts.stream()
            .map(part -> new TrackDecoder(part, of(part, scene), outputs.live(), audio, out))
            .toList();
    drums =
        parts.contains(Part.MELODY) ? new DrumTracker(settings, outputs.live(), audio, out) : null;
    tuningHz = settings.tuningHz().orElse(Pitches.STANDARD_TUNING_HZ);
    suit();
  }

  /** Decodes a frame by what has been heard until now. */
  @Override
  public void accept(ActivationFrame frame) {
    Scene likeliest = followsScenes() ? finder.add(frame.scenes) : scene;
    int sounding = 0;
    for (int i = 0; likeliest != scene && i < frame.count; i++) {
      sounding += frame.of(tracks.get(0).part).sounding[frame.keys[i]] > CLEAR ? 1 : 0;
    }
    foresee(frame, likeliest);
    // The scene changes between notes, unless chords are being lost.
    decode(frame, sounding == 1 ? scene : likeliest);
  }

  /** Hears which instruments play in a frame, at any time before that is decoded. */
  public void foresee(ActivationFrame frame, Scene likely) {
    for (int i = 0; i < tracks.size(); i++) { // An iterator would be allocated.
      if (plays(tracks.get(i), likely)) {
        tracks.get(i).foresee(frame);
      }
    }
  }

  /** Decodes a frame of a known scene. */
  public void decode(ActivationFrame frame, Scene next) {
    seconds = Clock.seconds((double) frame.first().index);
    tuningHz = frame.first().tuningHz;
    if (preset(next) != preset(scene)) {
      scene = next;
      apply();
    }

    for (int i = 0; i < tracks.size(); i++) {
      TrackDecoder track = tracks.get(i);
      if (plays(track, scene)) {
        track.accept(frame);
      } else {
        track.rest(seconds);
      }
    }
    if (drums != null && preset(scene).hasParts()) {
      drums.frame(frame);
    }
  }

  /** Has a function name the notes of a singer alone, by their exact pitches. */
  public void followSinger(DoubleToIntFunction meant) {
    tracks.get(0).followSinger(meant);
  }

  /** Takes new settings while running. */
  public void update(Settings next) {
    settings = next;
    out.settingsChanged(settings, seconds);
    suit();
    apply();
  }

  /** Says that the audio ends here; the frames that follow describe padding. */
  public void endAt(double endSeconds) {
    tracks.forEach(track -> track.endAt(endSeconds));
    if (drums != null) {
      drums.endAt(endSeconds);
    }
  }

  /** After the padding, ends every note and lifts the pedal. */
  public void finish() {
    tracks.forEach(track -> track.rest(Double.POSITIVE_INFINITY));
    if (drums != null) {
      drums.finish();
    }
  }

  /** Returns how many frames its decisions lag at most; in a recording, those on beats. */
  public int delayFrames() {
    return Math.max(noteDelayFrames(), outputs.live() ? 0 : ActivationFrame.BEAT_DELAY);
  }

  /** Returns how many frames its decisions on notes lag. */
  public int noteDelayFrames() {
    return tracks.get(0).delayFrames();
  }

  /** Returns the latest frequency of A4. */
  public double tuningHz() {
    return tuningHz;
  }

  /** Returns the family heard most so far: on a song's melody, or else on the instrument. */
  public Optional<InstrumentFamily> family() {
    return tracks.stream()
        .filter(track -> track.part == Part.INSTRUMENT || track.part == Part.MELODY)
        .flatMap(track -> track.family().stream())
        .reduce((instrument, melody) -> melody);
  }

  private void suit() {
    for (Scene each : Scene.values()) {
      suited.put(each, tracks.stream().map(track -> of(track.part, each)).toList());
    }
  }

  private void apply() {
    List<Settings> own = Objects.requireNonNull(suited.get(scene));
    for (int i = 0; i < tracks.size(); i++) {
      tracks.get(i).update(own.get(i), seconds);
    }
    if (drums != null) {
      drums.update(settings.withPreset(preset(scene)));
    }
  }

  private boolean plays(TrackDecoder track, Scene heard) {
    return track.part == Part.INSTRUMENT ? !preset(heard).hasParts() : preset(heard) == Preset.BAND;
  }

  /** Returns the preset with which a scene is decoded. */
  public Preset preset(Scene heard) {
    return followsScenes() ? heard.preset : settings.preset();
  }

  /** Any preset but {@code auto} overrules what is heard, and so do named players. */
  private boolean followsScenes() {
    return settings.preset() == Preset.AUTO && settings.players().isEmpty();
  }

  /** Returns the settings of one part. In a song only the melody bends, and nobody has a pedal. */
  private Settings of(Part part, Scene heard) {
    if (part == Part.INSTRUMENT) {
      Settings own = preset(heard).hasParts() ? settings : settings.withPreset(preset(heard));
      // Unasked, only the singer of a recording gets bends.
      return settings.bends() || (preset(heard) == Preset.VOICE && !outputs.live())
          ? own
          : own.withBendMode(BendMode.OFF);
    }
    Settings own = settings.withPreset(Preset.BAND).withPedal(false);
    own = part == Part.MELODY ? own : own.withBendMode(BendMode.OFF);
    if (part == Part.ACCOMPANIMENT && !outputs.live()) {
      own = own.withMinDurationSeconds(Math.max(SHORTEST_SECONDS, own.minDurationSeconds()));
    }
    return settings.parts().contains(part) ? own : own.withRange(NO_PITCH, NO_PITCH);
  }
}
