package dev.amt.studio.internal.document;

import dev.amt.engine.Beat;
import dev.amt.engine.Credits;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.project.PageSettings;
import dev.amt.io.project.Project;
import dev.amt.io.project.TrackEdits;
import dev.amt.score.ScoreSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A project in the form that is quick to edit.
 *
 * @param tracks with one at least for each part of a song, so that notes can be put there
 * @param rest all of the project but its tracks and its timeline
 */
public record Document(
    NoteIndex notes, NoteIndex erased, List<EditorTrack> tracks, Timeline timeline, Project rest) {
  private static final TempoMap STEADY = TempoMap.steady(120, TimeSignature.COMMON, 0);

  /** Numbers the bars from the first note, as a performance and its page do. */
  public Document {
    Optional<EditorNote> first = notes.first(0, 1, any -> true);
    if (timeline.tempoMap().isPresent()) {
      List<Note> music =
          first.map(one -> List.of(new Note(one.onset(), notes.end(), 0, 1))).orElse(List.of());
      timeline = timeline.withTempoMap(timeline.tempoMap().get().spanning(music));
    }
  }

  public static Document of(Project project) {
    Performance played = project.performance();
    List<EditorTrack> tracks = new ArrayList<>();
    List<EditorNote> notes = new ArrayList<>();
    List<EditorNote> erased = new ArrayList<>();
    for (Map.Entry<TrackId, Track> one : identify(withEveryPart(project), List.of()).entrySet()) {
      TrackId id = one.getKey();
      Track track = one.getValue();
      TrackEdits edits = project.edits(track);
      tracks.add(EditorTrack.of(id, track, edits.passages()));
      notes.addAll(edits.mark(track, (note, edited) -> EditorNote.of(note, id, edited)));
      edits.erased().forEach(note -> erased.add(EditorNote.of(note, id, false)));
    }
    Project rest =
        project.withEdits(played.withTimeline(Timeline.EMPTY).withTracks(List.of()), Map.of());
    return new Document(
        NoteIndex.of(notes), NoteIndex.of(erased), List.copyOf(tracks), played.timeline(), rest);
  }

  /** Adds an empty track for each part that has none; to music with no pitches, an instrument. */
  static List<Track> withEveryPart(Project project) {
    List<Track> all = new ArrayList<>(project.performance().tracks());
    if (all.stream().noneMatch(Track::isPitched)) {
      all.add(Track.instrument(project.heardProgram(Part.INSTRUMENT)));
    }
    for (Part part : Part.BAND) {
      if (all.stream().noneMatch(track -> TrackId.of(track.role()).part() == part)) {
        all.add(Track.of(part));
      }
    }
    return project.performance().withTimeline(Timeline.EMPTY).withTracks(all).tracks();
  }

  /** A track is the known one of its part and name, or else the first of its part that is left. */
  static Map<TrackId, Track> identify(List<Track> heard, List<EditorTrack> known) {
    Map<String, TrackId> ids = new HashMap<>();
    for (Track track : heard) {
      known.stream()
          .filter(old -> old.name().equals(track.name()) && old.role() == track.role())
          .forEach(old -> ids.put(track.name(), old.id()));
    }
    Map<TrackId, Track> all = new LinkedHashMap<>();
    for (Track track : heard) {
      for (int number = 0; !ids.containsKey(track.name()); number++) {
        TrackId id = new TrackId(TrackId.of(track.role()).part(), number);
        if (!ids.containsValue(id)) {
          ids.put(track.name(), id);
        }
      }
      all.put(ids.get(track.name()), track);
    }
    return all;
  }

  /** Leaves out the tracks that were only offered. Takes a time that grows with the piece. */
  public Project toProject() {
    Map<TrackId, List<EditorNote>> present = notes.byTrack();
    Map<TrackId, List<EditorNote>> gone = erased.byTrack();
    List<Track> kept = new ArrayList<>();
    List<TrackEdits> edits = new ArrayList<>();
    for (EditorTrack track : tracks) {
      List<EditorNote> own = present.getOrDefault(track.id(), List.of());
      TrackEdits decided =
          new TrackEdits(
              own.stream().filter(EditorNote::edited).map(EditorNote::played).toList(),
              gone.getOrDefault(track.id(), List.of()).stream().map(EditorNote::played).toList(),
              track.passages());
      Track whole = track.header().withNotes(own.stream().map(EditorNote::played).toList());
      // An offered "Bass" is numbered if the instrument has that name.
      if (!whole.equals(Track.of(track.role()).withName(track.name()))
          || track.id().number() > 0
          || track.role() == Part.INSTRUMENT
          || !decided.equals(TrackEdits.NONE)) {
        kept.add(whole);
        edits.add(decided);
      }
    }
    Performance played = rest.performance().withTracks(kept).withTimeline(timeline);
    Map<String, TrackEdits> byName = new HashMap<>();
    played.tracks().forEach(track -> byName.put(track.name(), edits.get(byName.size())));
    return rest.withEdits(played, byName);
  }

  /** A track, or the first of its part if undo has taken it away. */
  public EditorTrack track(TrackId id) {
    for (EditorTrack track : tracks) {
      if (track.id().equals(id)) {
        return track;
      }
    }
    return track(TrackId.of(id.part()));
  }

  /** As they are listed: melody, bass, the others, and drums. */
  public List<EditorTrack> listedTracks() {
    return tracks.stream().sorted(Comparator.comparing(EditorTrack::id, TrackId.IN_ORDER)).toList();
  }

  /** The track that all pitched notes are heard on, if the recording is of one instrument. */
  public Optional<TrackId> soloist() {
    List<EditorTrack> all =
        tracks.stream().filter(track -> track.role() == Part.INSTRUMENT).toList();
    return all.size() == 1 ? Optional.of(all.get(0).id()) : Optional.empty();
  }

  /** The track that another's notes were heard on: the user may have shared out a soloist's. */
  public TrackId source(TrackId track) {
    return track.isDrums() ? track : soloist().orElse(track);
  }

  /**
   * Whether two notes of a track cannot sound at once: they have one pitch, or it is monophonic.
   */
  boolean areRivals(EditorNote first, EditorNote second) {
    return first.isOn(second.track())
        && Math.abs(first.row() - second.row()) <= monophonicReach(first.track());
  }

  /** Within how many semitones a track has one note at a time; 0 if it is polyphonic. */
  int monophonicReach(TrackId track) {
    if (track(track).role() != Part.INSTRUMENT) {
      return track.part() == Part.MELODY || track.part() == Part.BASS ? 127 : 0;
    }
    // What is heard as a voice may be a choir, whose notes seldom lie closer than two semitones.
    Preset preset = settings().preset();
    boolean sung = rest.performance().family().equals(Optional.of(InstrumentFamily.VOICE));
    return preset.isMonophonic() ? 127 : preset == Preset.AUTO && sung ? 2 : 0;
  }

  /** How many notes the drum tracks have, or the pitched ones. */
  public int count(boolean drums) {
    return tracks.stream()
        .mapToInt(one -> one.id().isDrums() == drums ? notes.count(one.id()) : 0)
        .sum();
  }

  public boolean isKitAlone() {
    return count(true) > 0 && count(false) == 0;
  }

  /** To the end of the recording, or of the last note. */
  public double seconds() {
    return Math.max(rest.performance().durationSeconds(), notes.end());
  }

  /** How far the recording's tuning lies above A = 440 Hz, in semitones. */
  public double sharpBy() {
    return Pitches.detuning(rest.performance().tuningHz());
  }

  /** The bars, or while there are none, those of 120 BPM. */
  public TempoMap bars() {
    return timeline.tempoMap().orElse(STEADY);
  }

  /** The beats that can be edited. */
  public List<Beat> beats() {
    return timeline.tempoMap().map(TempoMap::beats).orElse(List.of());
  }

  Optional<Key> keyAt(double seconds) {
    return Optional.ofNullable(timeline.keys().floorEntry(seconds)).map(Map.Entry::getValue);
  }

  public Settings settings() {
    return rest.settings();
  }

  /** The settings in force in the middle of a stretch. */
  public Settings settingsOf(TrackSpan where) {
    return Stream.concat(
            where.track().stream().flatMap(id -> track(id).passages().stream()),
            rest.passages().stream())
        .filter(one -> TimeSpan.of(one).contains(where.span().middle()))
        .findFirst()
        .map(one -> one.applyTo(settings()))
        .orElse(settings());
  }

  public Document withNotes(NoteIndex others) {
    return withNotes(others, erased);
  }

  Document withNotes(NoteIndex others, NoteIndex gone) {
    return new Document(others, gone, tracks, timeline, rest);
  }

  public Document with(Timeline other) {
    return with(tracks, other, rest);
  }

  /** Replaces notes, but only for their words: nothing counts as erased. */
  Document withWords(List<EditorNote> out, List<EditorNote> in) {
    return out.isEmpty() && in.isEmpty()
        ? this
        : new Document(
            notes.change(out, in), erased, tracks, timeline, rest.withSettings(settings()));
  }

  /** How its page is written. A piece with no title takes a name. */
  public ScoreSettings page(String name) {
    return rest.page()
        .applyTo(ScoreSettings.defaults().withTitle(credits().title().isEmpty() ? name : ""));
  }

  public Credits credits() {
    return rest.performance().credits();
  }

  public Document with(Credits other) {
    return with(tracks, timeline, rest.withEdits(rest.performance().withCredits(other), Map.of()));
  }

  public Document with(PageSettings page) {
    return with(tracks, timeline, rest.withPage(page));
  }

  /** Replaces the track of an id. */
  public Document with(EditorTrack track) {
    return with(
        tracks.stream().map(old -> old.id().equals(track.id()) ? track : old).toList(),
        timeline,
        rest);
  }

  /** The same document if nothing differs, so that such an edit is no step to undo. */
  Document with(List<EditorTrack> others, Timeline time, Project changed) {
    Document revised =
        new Document(notes, erased, others, time, changed.withSettings(changed.settings()));
    return others.equals(tracks) && revised.timeline.equals(timeline) && changed.equals(rest)
        ? this
        : revised;
  }
}
