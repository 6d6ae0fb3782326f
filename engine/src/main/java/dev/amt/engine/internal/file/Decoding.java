package dev.amt.engine.internal.file;

import dev.amt.engine.Beat;
import dev.amt.engine.BendMode;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Scale;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.Scene;
import dev.amt.engine.internal.decode.Decoder;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.VelocityMapper;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.engine.internal.players.PlayerTracks;
import dev.amt.engine.internal.rhythm.BeatDecoder;
import dev.amt.engine.internal.rhythm.DrumDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The second half of the file driver: a recording's activations in, its performance out. The notes
 * are decoded as the frames come. The passes that need the whole recording follow at the end.
 */
public final class Decoding implements FrameSink {
  private final Settings settings;
  private final boolean live;
  private final NoteCollector events = new NoteCollector();
  private final Decoder decoder;
  private final @Nullable Foresight foresight;
  private final @Nullable BeatDecoder beats;
  private final DrumDecoder drums;
  private final MelodyFrames melody = new MelodyFrames();
  private final PlayerTracks players;
  private double end;

  /** The arguments are those of a {@link FrameSink.Factory}. */
  public Decoding(Settings settings, ModelOutputs outputs, SampleHistory audio) {
    this.settings = settings;
    drums = new DrumDecoder(settings, audio);
    live = outputs.live();
    boolean songs = !live && ModelOutputs.partsFor(settings).contains(Part.MELODY);
    // The bars, keys and chords of a part are those of the whole song.
    Settings all =
        songs ? settings.withParts(Set.copyOf(Part.BAND)) : PlayerTracks.decoding(settings);
    players = new PlayerTracks(settings, audio);
    // A sung note is named by its bends, wanted or not.
    boolean named = !live && settings.bendMode() == BendMode.OFF && !settings.mpe();
    decoder = new Decoder(named ? all.withBendMode(BendMode.AUTO) : all, outputs, audio, events);
    foresight =
        songs || (!live && (settings.preset() == Preset.AUTO || settings.pedal()))
            ? new Foresight(songs, outputs, decoder)
            : null;
    beats = songs ? new BeatDecoder() : null;
  }

  @Override
  public void accept(ActivationFrame frame) {
    if (foresight != null) {
      foresight.accept(frame);
    } else {
      decoder.accept(frame);
    }
    players.add(frame.first());
    if (beats != null) {
      drums.add(frame);
      beats.add(frame);
      melody.add(frame);
    }
  }

  @Override
  public int endAt(double seconds) {
    end = seconds;
    decoder.endAt(seconds);
    return decoder.delayFrames();
  }

  /** Returns all that was found. At a live latency, that is what a live stream would have given. */
  public Performance finish() {
    return decoded().mapTracks(track -> VelocityMapper.mapped(track, settings));
  }

  private Performance decoded() {
    Passages passages =
        foresight != null
            ? foresight.finish()
            : new Passages(new TreeMap<>(Map.of(0.0, decoder.preset(Scene.POLYPHONIC))));
    decoder.finish();
    Performance played =
        events.performance().withRecording(end, decoder.tuningHz(), decoder.family());
    played = live ? played : played.mapTracks(track -> named(track, passages));
    if (beats == null || !(passages.has(Preset.BAND) || passages.has(Preset.DRUMS))) {
      return players
          .split(TimelineFinder.heard(withWantedBends(played), List.of()))
          .named(settings.tracks());
    }
    played = drums.revised(played);
    played =
        passages.has(Preset.BAND)
            ? StrayParts.removed(Solos.moved(passages.asSong(played), melody))
            : played;
    List<Beat> heard = beats.find(played);
    played =
        settings.scale().equals(Scale.OFF)
            ? MelodyRepeats.mended(played, heard, melody, this::isInRange)
            : played;
    return TimelineFinder.heard(withWantedBends(played), heard).only(settings.parts());
  }

  /** Names the notes of a singer alone. A scale that the user gives has done so already. */
  private Track named(Track track, Passages passages) {
    if (track.role() != Part.INSTRUMENT || !settings.scale().equals(Scale.OFF)) {
      return track;
    }
    Predicate<Note> sung = note -> passages.of(note) == Preset.VOICE;
    List<Note> notes = new ArrayList<>(track.notes().stream().filter(sung.negate()).toList());
    notes.addAll(
        SingerTuning.renamed(
            track.notes().stream().filter(sung).toList(), decoder.tuningHz(), this::isInRange));
    return track.withNotes(notes);
  }

  private boolean isInRange(int pitch) {
    return pitch >= Math.max(0, settings.lowestPitch() + settings.transpose())
        && pitch <= Math.min(127, settings.highestPitch() + settings.transpose());
  }

  private Performance withWantedBends(Performance played) {
    return live || settings.bendMode() != BendMode.OFF
        ? played
        : played.mapTracks(
            track ->
                track.withNotes(
                    track.notes().stream().map(note -> note.withBends(List.of())).toList()));
  }
}
