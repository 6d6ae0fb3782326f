package dev.amt.io.project;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A note or a drum hit of a {@link Project}.
 *
 * @param note a drum hit has its General MIDI key, and no length
 * @param part {@link Part#ACCOMPANIMENT} for the notes of a single instrument
 * @param edited whether a person made, changed or confirmed it, so that no decoding may replace it
 */
public record ProjectNote(Note note, Part part, boolean edited) {
  /** No note ends later than this: 24 hours. */
  public static final double LATEST_SECONDS = 24 * 3600;

  private static final Comparator<ProjectNote> AT_ONE_PLACE =
      Comparator.comparing(ProjectNote::part)
          .thenComparingDouble(ProjectNote::offset)
          .thenComparingInt(one -> one.note().velocity())
          .thenComparing(ProjectNote::edited)
          .thenComparing(one -> one.note().bends().toString());

  /** Orders notes by onset, then from low to high. Only equal notes tie. */
  public static final Comparator<ProjectNote> BY_ONSET =
      (one, other) ->
          one.onset() != other.onset()
              ? Double.compare(one.onset(), other.onset())
              : one.pitch() != other.pitch()
                  ? Integer.compare(one.pitch(), other.pitch())
                  : AT_ONE_PLACE.compare(one, other);

  /** Checks the times, and the length of a drum hit. */
  public ProjectNote {
    if (note.offsetSeconds() > LATEST_SECONDS) {
      throw new IllegalArgumentException("a project may last up to 24 hours");
    }
    if (part == Part.DRUMS && (note.durationSeconds() > 0 || !note.bends().isEmpty())) {
      throw new IllegalArgumentException("a drum hit has no length and no bends");
    }
    for (Bend bend : note.bends()) {
      if (!Double.isFinite(bend.seconds() + bend.cents())) {
        throw new IllegalArgumentException("a bend must be finite");
      }
    }
  }

  /** Returns all the notes and drum hits of a performance, as not edited. */
  public static List<ProjectNote> allOf(Performance played) {
    List<ProjectNote> all = new ArrayList<>();
    for (Track track : played.tracks()) {
      Part part = track.role() == Part.INSTRUMENT ? Part.ACCOMPANIMENT : track.role();
      track
          .notes()
          .forEach(
              note ->
                  all.add(
                      new ProjectNote(
                          track.isPitched() ? note : note.retimed(any -> note.onsetSeconds()),
                          part,
                          false)));
    }
    return all;
  }

  /** Returns when it starts, in seconds. */
  public double onset() {
    return note.onsetSeconds();
  }

  /** Returns when it ends, in seconds. */
  public double offset() {
    return note.offsetSeconds();
  }

  /** Returns its MIDI key. */
  public int pitch() {
    return note.pitch();
  }

  /** Returns whether it is a drum hit. */
  public boolean isDrum() {
    return part == Part.DRUMS;
  }
}
