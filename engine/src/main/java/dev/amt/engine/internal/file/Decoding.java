package dev.amt.engine.internal.file;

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
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
  private final Solos solos = new Solos();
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
        !live && (settings.preset() == Preset.AUTO || settings.pedal())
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
      solos.add(frame);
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
    Passages heard = foresight != null ? foresight.finish() : null;
    Passages passages =
        heard != null && settings.preset() == Preset.AUTO ? heard : Passages.of(settings.preset());
    decoder.finish();
    Performance played =
        events.performance().withRecording(end, decoder.tuningHz(), decoder.family());
    played = live ? played : played.mapTracks(track -> named(track, passages));
    if (beats == null || !(passages.has(Scene.SONG) || passages.has(Scene.KIT))) {
      return players.split(TimelineFinder.heard(played, List.of())).named(settings.tracks());
    }
    played = drums.revised(played);
    played =
        passages.has(Scene.SONG)
            ? StrayParts.removed(solos.moved(passages.asSong(played)))
            : played;

    return TimelineFinder.heard(played, beats.find(played)).only(settings.parts());
  }

  /** A scale that the user gives has named the notes already. */
  private Track named(Track track, Passages passages) {
    List<Note> notes = track.notes();
    if (track.role() == Part.INSTRUMENT
        && settings.players().isEmpty()
        && settings.scale().equals(Scale.OFF)) {
      int lowest = Math.max(0, settings.lowestPitch() + settings.transpose());
      int highest = Math.min(127, settings.highestPitch() + settings.transpose());
      Map<Boolean, List<Note>> sung =
          notes.stream()
              .collect(Collectors.partitioningBy(note -> passages.of(note) == Scene.VOICE));
      notes = new ArrayList<>(Objects.requireNonNull(sung.get(false)));
      notes.addAll(
          SingerTuning.renamed(
              Objects.requireNonNull(sung.get(true)),
              decoder.tuningHz(),
              pitch -> pitch >= lowest && pitch <= highest));
    }
    return track.withNotes(
        settings.bendMode() == BendMode.OFF
            ? notes.stream().map(note -> note.withBends(List.of())).toList()
            : notes);
  }
}
