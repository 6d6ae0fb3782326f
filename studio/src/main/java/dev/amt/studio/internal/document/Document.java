package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.project.Project;
import java.util.List;
import java.util.stream.Stream;

/**
 * A project in the form that is quick to edit.
 *
 * @param rest all of the project but its notes and its erased notes
 */
public record Document(NoteIndex notes, NoteIndex erased, Project rest) {
  public static Document of(Project project) {
    return new Document(
        NoteIndex.of(project.notes()),
        NoteIndex.of(project.erased()),
        project.withNotes(List.of()).withErased(List.of()));
  }

  /** Takes a time that grows with the piece. */
  public Project toProject() {
    return rest.withNotes(notes.all()).withErased(erased.all());
  }

  /** Whether it is a band: as it was heard, or since the user has given it a melody or a bass. */
  public boolean hasParts() {
    return rest.hasParts() || notes.count(Part.MELODY) + notes.count(Part.BASS) > 0;
  }

  /** Whether it has drum hits and no notes. */
  public boolean isKitAlone() {
    return notes.count(Part.DRUMS) > 0
        && Part.PITCHED.stream().allMatch(part -> notes.count(part) == 0);
  }

  /** To the end of the recording, or of the last note. */
  public double seconds() {
    return Math.max(rest.backing().durationSeconds(), notes.end());
  }

  /** The same document if nothing differs, so that such an edit is no step to undo. */
  public Document with(Project changed) {
    return changed.equals(rest) ? this : new Document(notes, erased, changed);
  }

  /** The settings in force in the middle of a stretch. */
  public Settings settingsOf(PartSpan where) {
    return Stream.concat(
            where.part().map(rest::passages).orElse(List.of()).stream(), rest.passages().stream())
        .filter(
            one -> new TimeSpan(one.fromSeconds(), one.toSeconds()).contains(where.span().middle()))
        .findFirst()
        .map(one -> one.applyTo(rest.settings()))
        .orElse(rest.settings());
  }
}
