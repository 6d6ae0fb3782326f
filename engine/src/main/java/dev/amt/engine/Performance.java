package dev.amt.engine;

import dev.amt.engine.internal.players.PlayerNames;
import dev.amt.engine.internal.tempo.BeatValue;
import dev.amt.engine.internal.tempo.NoteGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * All that was found in a recording, or that a file of notes holds: tracks, and the time that they
 * share. One instrument is one track, and drums are a track.
 *
 * <pre>{@code
 * Performance played = Transcriber.transcribe(Settings.defaults(), 44100, 2, samples);
 * for (Track track : played.tracks()) {
 *   System.out.println(track.name() + ": " + track.notes().size() + " notes");
 * }
 * }</pre>
 *
 * @param tracks each with a name of its own: a second "Guitar" becomes "Guitar 2"
 * @param timeline whose bars are numbered from the first note of any track
 * @param durationSeconds the length of the audio
 * @param tuningHz the frequency of A4, as found or as fixed by the settings
 * @param family the kind of instrument that was heard, in a song on the melody; empty if there are
 *     no notes or the method cannot tell
 * @param credits its title and artist
 */
public record Performance(
    List<Track> tracks,
    Timeline timeline,
    double durationSeconds,
    double tuningHz,
    Optional<InstrumentFamily> family,
    Credits credits) {
  /** Copies the tracks, and numbers the bars. */
  public Performance {
    tracks = namedApart(tracks);
    if (timeline.tempoMap().isPresent()) {
      timeline = timeline.withTempoMap(timeline.tempoMap().get().spanning(everyNote(tracks)));
    }
  }

  /** Returns tracks that last until their last note, at A = 440 Hz. */
  public static Performance of(Track... tracks) {
    return new Performance(
        List.of(tracks),
        Timeline.EMPTY,
        Arrays.stream(tracks).mapToDouble(Track::endSeconds).max().orElse(0),
        Pitches.STANDARD_TUNING_HZ,
        Optional.empty(),
        Credits.NONE);
  }

  /** Likewise returns notes, in any order, as a piano's. */
  public static Performance of(List<Note> notes) {
    return of(Track.instrument(0).withNotes(notes));
  }

  /** Returns the notes of all tracks but the drums, ordered by {@link Note#BY_ONSET}. */
  public List<Note> notes() {
    return notes(Track::isPitched);
  }

  /** Likewise returns those of the tracks with one role. */
  public List<Note> notes(Part role) {
    return notes(track -> track.role() == role);
  }

  private List<Note> notes(Predicate<Track> chosen) {
    List<List<Note>> each = tracks.stream().filter(chosen).map(Track::notes).toList();
    return each.size() == 1
        ? each.get(0)
        : each.stream().flatMap(List::stream).sorted(Note.BY_ONSET).toList();
  }

  /** Returns the hits of the drums. */
  public List<Note> drums() {
    return notes(Part.DRUMS);
  }

  /** Returns the sustain pedal of the first track that has one; see {@link Settings#pedal()}. */
  public List<PedalPress> pedal() {
    return first(Track::pedal);
  }

  /** Likewise returns the loudness curve; see {@link Settings#expression()}. */
  public List<ControlChange> expression() {
    return first(track -> track.controllers(ControlChange.EXPRESSION));
  }

  private <T> List<T> first(Function<Track, List<T>> items) {
    return tracks.stream().map(items).filter(list -> !list.isEmpty()).findFirst().orElse(List.of());
  }

  /** Returns whether no track has a note. */
  public boolean isEmpty() {
    return tracks.stream().allMatch(track -> track.notes().isEmpty());
  }

  /** Replaces the tracks. */
  public Performance withTracks(List<Track> others) {
    return new Performance(others, timeline, durationSeconds, tuningHz, family, credits);
  }

  /** Replaces each track by what a function makes of it. */
  public Performance mapTracks(UnaryOperator<Track> edit) {
    return withTracks(tracks.stream().map(edit).toList());
  }

  /**
   * Replaces the sustain pedal: of the instrument or the accompaniment, or else of the first track.
   *
   * @throws IllegalArgumentException if two presses overlap
   */
  public Performance withPedal(List<PedalPress> presses) {
    return edit(Part.ACCOMPANIMENT, track -> track.withPedal(presses));
  }

  /** Likewise replaces the loudness curve, of the instrument or the melody. */
  public Performance withExpression(List<ControlChange> points) {
    return edit(Part.MELODY, track -> track.withControllers(ControlChange.EXPRESSION, points));
  }

  private Performance edit(Part role, UnaryOperator<Track> edit) {
    List<Track> edited = new ArrayList<>(tracks);
    Track old =
        tracks.stream()
            .filter(Track::isPitched)
            .min(
                Comparator.comparing(
                    track -> track.role() != role && track.role() != Part.INSTRUMENT))
            .orElse(Track.instrument(0));
    Track changed = edit.apply(old);
    if (tracks.contains(old)) {
      edited.set(tracks.indexOf(old), changed);
    } else if (!changed.equals(old)) {
      edited.add(changed);
    }
    return withTracks(edited);
  }

  /** Returns the beats in time order; none unless they were heard in a song or stated in a file. */
  public List<Beat> beats() {
    return timeline.tempoMap().map(TempoMap::beats).orElse(List.of());
  }

  /**
   * Replaces the beats, in any order. The downbeats and the notes decide the time signatures.
   *
   * @throws IllegalArgumentException if two fall at one time
   */
  public Performance withBeats(List<Beat> others) {
    List<Beat> sorted = others.stream().sorted(Comparator.comparingDouble(Beat::seconds)).toList();
    return withTimeline(
        sorted.isEmpty()
            ? timeline.withoutTempoMap()
            : timeline.withTempoMap(BeatValue.count(sorted, everyNote(tracks))));
  }

  /** Replaces the bars, keys, chords and sections. */
  public Performance withTimeline(Timeline other) {
    return new Performance(tracks, other, durationSeconds, tuningHz, family, credits);
  }

  /** Replaces the title and the artist. */
  public Performance withCredits(Credits others) {
    return new Performance(tracks, timeline, durationSeconds, tuningHz, family, others);
  }

  /**
   * Moves the start and the end of each note to the nearest line of a grid. For music whose beats
   * are not known, {@code Score.quantize} finds them first.
   *
   * @param notesPerWhole 16 for sixteenth notes, 12 for triplets of eighths
   * @throws IllegalStateException if the timeline has no tempo map
   */
  public Performance quantized(int notesPerWhole) {
    TempoMap map =
        timeline.tempoMap().orElseThrow(() -> new IllegalStateException("the beats are not known"));
    return mapTracks(new NoteGrid(map, notesPerWhole)::snap);
  }

  /** Replaces what is known of the recording. */
  public Performance withRecording(double seconds, double hertz, Optional<InstrumentFamily> heard) {
    return new Performance(tracks, timeline, seconds, hertz, heard, credits);
  }

  /** Leaves out the tracks with other roles. An instrument counts as the accompaniment. */
  public Performance only(Set<Part> kept) {
    return withTracks(
        tracks.stream()
            .filter(
                track ->
                    kept.contains(track.role())
                        || (track.role() == Part.INSTRUMENT && kept.contains(Part.ACCOMPANIMENT)))
            .toList());
  }

  /**
   * Keeps the tracks with these names or roles, in any case; all of them for no names. "violins"
   * keeps "Violin 1" and "Violin 2", and "2nd violin" only the latter.
   *
   * @throws IllegalArgumentException with the names that there are, if one fits no track
   */
  public Performance named(List<String> names) {
    Set<String> kept = new HashSet<>();
    for (String name : names) {
      List<String> found =
          tracks.stream()
              .filter(
                  track ->
                      PlayerNames.means(name, track.name())
                          || name.strip().equalsIgnoreCase(track.role().word())
                          || (track.role() == Part.INSTRUMENT
                              && name.strip().equalsIgnoreCase(Part.ACCOMPANIMENT.word())))
              .map(Track::name)
              .toList();
      if (found.isEmpty()) {
        throw new IllegalArgumentException(
            "there is no part '"
                + name.strip()
                + "'; there are "
                + tracks.stream().map(Track::name).collect(Collectors.joining(", ")));
      }
      kept.addAll(found);
    }
    return names.isEmpty()
        ? this
        : withTracks(tracks.stream().filter(track -> kept.contains(track.name())).toList());
  }

  /** Keeps what starts from one time until before another. All keeps its time. */
  public Performance within(double fromSeconds, double toSeconds) {
    return mapTracks(track -> track.within(fromSeconds, toSeconds))
        .withTimeline(timeline.within(fromSeconds, toSeconds));
  }

  /** Returns the same with this much silence before it, as for an excerpt of a recording. */
  public Performance delayedBy(double seconds) {
    return seconds == 0
        ? this
        : mapTracks(track -> track.retimed(time -> time + seconds))
            .withTimeline(timeline.delayedBy(seconds))
            .withRecording(durationSeconds + seconds, tuningHz, family);
  }

  private static List<Track> namedApart(List<Track> tracks) {
    Set<String> names = new HashSet<>();
    List<Track> named = new ArrayList<>();
    for (Track track : tracks) {
      String name = track.name();
      for (int number = 2; !names.add(name); number++) {
        name = track.name() + " " + number;
      }
      named.add(name.equals(track.name()) ? track : track.withName(name));
    }
    return List.copyOf(named);
  }

  private static List<Note> everyNote(List<Track> tracks) {
    return tracks.stream().flatMap(track -> track.notes().stream()).toList();
  }
}
