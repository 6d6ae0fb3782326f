package dev.amt.io.internal.notes;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Track;
import java.util.Comparator;
import java.util.List;

/** A note with its track, for the formats that list the notes of all tracks together. */
record NoteRow(Track track, Note note) {
  /** Returns the pitched notes and then the drums' hits, each ordered by {@link Note#BY_ONSET}. */
  static List<NoteRow> of(Performance played) {
    return played.tracks().stream()
        .flatMap(track -> track.notes().stream().map(note -> new NoteRow(track, note)))
        .sorted(Comparator.comparing(NoteRow::isHit).thenComparing(NoteRow::note, Note.BY_ONSET))
        .toList();
  }

  boolean isHit() {
    return !track.isPitched();
  }

  /** Such as "C#4" or "kick". */
  String name() {
    return isHit() ? DrumKind.of(note.pitch()).word() : Pitches.name(note.pitch());
  }

  /** Its part of a song; empty for an instrument. */
  String part() {
    return track.role() == Part.INSTRUMENT ? "" : track.role().word();
  }
}
