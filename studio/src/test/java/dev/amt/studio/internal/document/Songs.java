package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Made-up music, and decodings that give more of it as the sensitivity rises. */
public final class Songs {
  static final TrackId MELODY = TrackId.of(Part.MELODY);
  static final TrackId BASS = TrackId.of(Part.BASS);
  static final TrackId ACCOMPANIMENT = TrackId.of(Part.ACCOMPANIMENT);
  public static final TrackId DRUMS = TrackId.of(Part.DRUMS);

  private Songs() {}

  /** From a source, and from the activations of some notes, each as strong as it is loud. */
  static Suggestions suggestions(
      Document document, Redecoding.Source source, List<EditorNote> notes) {
    Activations activations =
        new Activations() {
          @Override
          public double salience(Part part, double seconds, int pitch) {
            return strength(
                part, pitch, note -> seconds >= note.onset() && seconds < note.offset());
          }

          @Override
          public double attack(Part part, double seconds, int pitch) {
            return strength(
                part, pitch, note -> Math.abs(seconds - note.onset()) <= STEP_SECONDS / 2);
          }

          @Override
          public Performance decode(Settings settings, TimeSpan span, DoubleConsumer progress) {
            return source.decode(settings, span);
          }

          private double strength(Part part, int pitch, Predicate<EditorNote> when) {
            return notes.stream()
                .filter(
                    note -> note.track().part() == part && note.pitch() == pitch && when.test(note))
                .mapToDouble(note -> note.velocity() / 127.0)
                .max()
                .orElse(0);
          }
        };
    return Suggestions.of(document, activations, done -> {});
  }

  /** A band of these notes. */
  static Performance of(List<EditorNote> notes) {
    return of().toProject()
        .performance()
        .withTracks(
            Part.BAND.stream()
                .map(
                    part ->
                        Track.of(part)
                            .withNotes(
                                notes.stream()
                                    .filter(note -> note.track().part() == part)
                                    .map(EditorNote::played)
                                    .toList()))
                .toList());
  }

  /** A band at 120 BPM, with 14 notes and hits a second. */
  public static Performance band(long seed, int seconds) {
    Random random = new Random(seed);
    Map<Part, List<Note>> parts = new EnumMap<>(Part.class);
    List<Note> drums = new ArrayList<>();
    List<Beat> beats = new ArrayList<>();
    for (int beat = 0; beat < 2 * seconds; beat++) {
      double at = beat / 2.0;
      beats.add(new Beat(at, beat % 4 == 0));
      for (int voice = 0; voice < 5; voice++) {
        Part part = Part.PITCHED.get(Math.min(2, voice));
        double onset = at + 0.04 * random.nextDouble();
        parts
            .computeIfAbsent(part, none -> new ArrayList<>())
            .add(
                new Note(
                    onset,
                    onset + 0.1 + 0.3 * random.nextDouble(),
                    new int[] {72, 36, 48, 56, 64}[voice] + random.nextInt(8),
                    1 + random.nextInt(127),
                    voice == 0
                        ? List.of(new Bend(onset, -30), new Bend(onset + 0.08, 4))
                        : List.of()));
      }
      drums.add(Note.hit(at, beat % 2 == 0 ? 36 : 38, 1 + random.nextInt(127)));
      drums.add(Note.hit(at + 0.25, 42, 1 + random.nextInt(127)));
    }
    return Performance.of(List.of())
        .withRecording(seconds, 441, Optional.empty())
        .withTracks(
            Part.BAND.stream()
                .map(part -> Track.of(part).withNotes(parts.getOrDefault(part, drums)))
                .toList())
        .withBeats(beats)
        .withPedal(List.of(new PedalPress(1, 2)));
  }

  /** Finds the notes of a performance that are in range, and loud enough for the sensitivity. */
  public static Redecoding.Source source(Performance all) {
    return (settings, span) ->
        all.mapTracks(
            track ->
                track.withNotes(
                    track.notes().stream()
                        .filter(one -> one.velocity() > 100 * (1 - settings.sensitivity()))
                        .filter(
                            one ->
                                !track.isPitched()
                                    || (one.pitch() >= settings.lowestPitch()
                                        && one.pitch() <= settings.highestPitch()))
                        .toList()));
  }

  /** A document of one instrument's notes, with a beat every half second. */
  public static Document of(Note... notes) {
    return Document.of(
        Project.of(
            Performance.of(List.of(notes))
                .withRecording(8, 440, Optional.empty())
                .withBeats(
                    IntStream.range(0, 16)
                        .mapToObj(at -> new Beat(at / 2.0, at % 4 == 0))
                        .toList()),
            Settings.defaults()));
  }
}
