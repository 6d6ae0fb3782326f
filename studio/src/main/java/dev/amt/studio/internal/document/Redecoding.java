package dev.amt.studio.internal.document;

import dev.amt.engine.Performance;
import dev.amt.engine.Player;
import dev.amt.engine.Settings;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Takes a new decoding of the kept activations into a document, and keeps every edit. */
public final class Redecoding {
  /** Decodes at least the notes that start in a span. */
  public interface Source {
    Performance decode(Settings settings, TimeSpan span);
  }

  private Redecoding() {}

  /** Decodes everything with other settings. A passage keeps its own sensitivity and range. */
  public static EditState whole(EditState state, Settings settings, Source source) {
    Performance heard = source.decode(settings, TimeSpan.ALL);
    Document old = state.document();
    Performance facts =
        heard.withTimeline(Timeline.EMPTY).withTracks(List.of()).withCredits(old.credits());
    Project rest = old.rest().withEdits(facts, Map.of());
    Optional<TempoMap> bars = old.timeline().tempoMap().or(heard.timeline()::tempoMap);
    Timeline timeline = bars.map(old.timeline()::withTempoMap).orElse(old.timeline());
    Project set = settings.equals(old.settings()) ? rest : rest.withSettings(settings);
    Document next = old.with(tracksAfter(old, Project.of(heard, settings)), timeline, set);
    List<EditorNote> notes = notesOf(heard, next);
    rest.passages().forEach(one -> replace(notes, next, source, one, Optional.empty()));
    for (EditorTrack track : next.tracks()) {
      track.passages().forEach(one -> replace(notes, next, source, one, Optional.of(track.id())));
    }
    return merge(state, new TrackSpan(TimeSpan.ALL, Optional.empty()), notes, next);
  }

  /**
   * Each track becomes what was heard, but keeps its passages, its fader and a program that was
   * chosen.
   */
  private static List<EditorTrack> tracksAfter(Document old, Project heard) {
    Map<TrackId, Track> fresh = Document.identify(Document.withEveryPart(heard), old.tracks());
    List<EditorTrack> tracks = new ArrayList<>();
    for (EditorTrack before : old.tracks()) {
      Track now = Objects.requireNonNullElse(fresh.remove(before.id()), before.header());
      EditorTrack after =
          EditorTrack.of(before.id(), now, before.passages()).withVolume(before.volume());
      int program = before.header().program();
      boolean otherPlayer =
          !now.name().equals(before.name())
              && before.header().player().filter(Player::monophonic).isPresent();
      tracks.add(
          otherPlayer || program == old.rest().heardProgram(before.role())
              ? after
              : after.withProgram(program));
    }
    fresh.forEach((id, track) -> tracks.add(EditorTrack.of(id, track, List.of())));
    return List.copyOf(tracks);
  }

  /** The notes of a decoding, on the tracks of a document. */
  static List<EditorNote> notesOf(Performance heard, Document document) {
    List<EditorNote> notes = new ArrayList<>();
    Map<TrackId, Track> tracks = Document.identify(heard.tracks(), document.tracks());
    for (TrackId id : tracks.keySet()) {
      TrackId known = document.track(id).id();
      Objects.requireNonNull(tracks.get(id))
          .notes()
          .forEach(note -> notes.add(EditorNote.of(note, known, false)));
    }
    return notes;
  }

  /** Decodes a stretch with the sensitivity and the range of some settings. */
  public static EditState passage(EditState state, TrackSpan where, Settings own, Source source) {
    Document old = state.document();
    TimeSpan span = where.span();
    Passage fresh =
        new Passage(
            span.from(), span.to(), own.sensitivity(), own.lowestPitch(), own.highestPitch());
    boolean ofAll = where.track().isEmpty();
    List<EditorTrack> tracks = new ArrayList<>();
    for (EditorTrack one : old.tracks()) {
      boolean touched = where.track().map(one.id()::equals).orElse(true);
      tracks.add(touched ? one.withPassages(beside(fresh, one.passages(), !ofAll)) : one);
    }
    Project rest =
        ofAll ? old.rest().withPassages(beside(fresh, old.rest().passages(), true)) : old.rest();
    List<EditorNote> notes = new ArrayList<>();
    replace(notes, old, source, fresh, where.track());
    return merge(state, where, notes, old.with(tracks, old.timeline(), rest));
  }

  /** What a new passage leaves of others, before it and after it; with itself, if it joins them. */
  private static List<Passage> beside(Passage fresh, List<Passage> others, boolean joins) {
    List<Passage> left = new ArrayList<>(joins ? List.of(fresh) : List.of());
    for (Passage old : others) {
      piece(old, old.fromSeconds(), Math.min(old.toSeconds(), fresh.fromSeconds()), left);
      piece(old, Math.max(old.fromSeconds(), fresh.toSeconds()), old.toSeconds(), left);
    }
    return left;
  }

  private static void piece(Passage of, double from, double to, List<Passage> into) {
    if (to > from) {
      into.add(new Passage(from, to, of.sensitivity(), of.lowestPitch(), of.highestPitch()));
    }
  }

  /** Puts the notes of a passage in the place of those that a list has there. */
  private static void replace(
      List<EditorNote> notes, Document in, Source source, Passage passage, Optional<TrackId> on) {
    TrackSpan where = new TrackSpan(TimeSpan.of(passage), on);
    notes.removeIf(where::holds);
    Performance heard = source.decode(passage.applyTo(in.settings()), where.span());
    notesOf(heard, in).stream().filter(where::holds).forEach(notes::add);
  }

  /** The next document has the new tracks and settings, and still the old notes. */
  private static EditState merge(
      EditState state, TrackSpan where, List<EditorNote> heard, Document next) {
    // Another preset may give a stroke to another track, but within a band one may double another.
    boolean apart = next.soloist().isEmpty() && state.document().soloist().isEmpty();
    Set<EditorNote> in = new LinkedHashSet<>();
    heard.forEach(note -> aroundEdits(next, note, apart).ifPresent(in::add));
    List<EditorNote> out = new ArrayList<>();
    List<EditorNote> sung = new ArrayList<>();
    for (EditorNote note : next.notes().startingIn(where.span())) {
      // A note that is found again stays the object that it was: selected, and shared with undo.
      if (where.holds(note) && !note.edited() && !in.remove(note.singing(Syllable.NONE))) {
        (note.lyric().equals(Syllable.NONE) ? out : sung).add(note);
      }
    }
    NoteIndex fresh = NoteIndex.of(List.copyOf(in));
    for (EditorNote old : sung) {
      Optional<EditorNote> heir =
          fresh.near(old).stream()
              .filter(note -> note.startsWith(old) && note.lyric().equals(Syllable.NONE))
              .filter(note -> next.areRivals(old, note) || (!apart && note.row() == old.row()))
              .findFirst();
      if (heir.isPresent()) {
        fresh = fresh.change(List.of(heir.get()), List.of(heir.get().singing(old.lyric())));
      }
      // A note that has a word was sung, so it stays until another takes its place.
      if (heir.isPresent() || !old.hasWord()) {
        out.add(old);
      } else {
        fresh = endedBefore(old, fresh, next);
      }
    }
    Document merged =
        out.isEmpty() && in.isEmpty()
            ? next
            : next.withNotes(next.notes().change(out, fresh.all()));
    return new EditState(merged, state.selection().survivingIn(merged));
  }

  /**
   * Drops a new note that starts where the user has decided, and ends one that runs into an edit.
   */
  private static Optional<EditorNote> aroundEdits(
      Document document, EditorNote note, boolean apart) {
    List<EditorNote> present = document.notes().near(note);
    if (present.stream().anyMatch(old -> old.singing(Syllable.NONE).equals(note))) {
      return Optional.of(note);
    }
    List<EditorNote> edits = present.stream().filter(EditorNote::edited).toList();
    List<EditorNote> rivals =
        edits.stream().filter(edit -> document.areRivals(edit, note)).toList();
    boolean isNew = document.notes().twin(note).filter(old -> !old.edited()).isEmpty();
    Predicate<EditorNote> decides =
        old ->
            old.row() == note.row()
                && ((apart && !old.isOn(note.track())) ? old.startsWith(note) : old.covers(note));
    if (isNew
        && (rivals.stream().anyMatch(edit -> edit.covers(note))
            || edits.stream().anyMatch(decides)
            || document.erased().near(note).stream().anyMatch(decides))) {
      return Optional.empty();
    }
    return rivals.stream()
        .map(EditorNote::onset)
        .filter(end -> end > note.onset() + EditorNote.SHORTEST_SECONDS && end < note.offset())
        .findFirst()
        .map(end -> note.lasting(note.onset(), end).note().withConfidence(note.note().confidence()))
        .map(cut -> new EditorNote(cut, note.track(), false))
        .or(() -> Optional.of(note));
  }

  /** Ends the new notes that would sound into one that stays. */
  private static NoteIndex endedBefore(EditorNote kept, NoteIndex fresh, Document document) {
    List<EditorNote> over = fresh.near(kept);
    over.removeIf(
        note -> !document.areRivals(note, kept) || note.startsWith(kept) || !note.covers(kept));
    return fresh.change(
        over,
        over.stream()
            .map(
                note ->
                    new EditorNote(
                        note.note().lasting(note.onset(), kept.onset()), note.track(), false))
            .toList());
  }
}
