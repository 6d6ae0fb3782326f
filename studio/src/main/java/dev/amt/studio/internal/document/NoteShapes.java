package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.List;

/** One note in another shape, marked as edited. Its bends go along. */
final class NoteShapes {
  /** No edit makes a note shorter. */
  static final double SHORTEST_SECONDS = 0.02;

  private static final double FORMER_HIT_SECONDS = 0.25;

  private NoteShapes() {}

  /** Moved in time, as far as the start and the end of time allow. */
  static ProjectNote delayed(ProjectNote one, double seconds) {
    return moved(one, seconds, one.pitch());
  }

  /** Delayed, and on another key. */
  static ProjectNote moved(ProjectNote one, double seconds, int pitch) {
    Note note = one.note();
    double by =
        Math.max(-one.onset(), Math.min(ProjectNote.LATEST_SECONDS - 1 - one.offset(), seconds));
    List<Bend> bends = note.bends();
    if (by != 0 && !bends.isEmpty()) {
      bends = shifted(bends, by, 0);
    }
    return new ProjectNote(
        new Note(one.onset() + by, one.offset() + by, pitch, note.velocity(), bends),
        one.part(),
        true);
  }

  /** On another key, with the contour still at the pitch that was heard. */
  static ProjectNote renamed(ProjectNote one, int pitch) {
    List<Bend> bends = shifted(one.note().bends(), 0, 100 * (one.pitch() - pitch));
    return new ProjectNote(
        new Note(one.onset(), one.offset(), pitch, one.note().velocity(), bends), one.part(), true);
  }

  private static List<Bend> shifted(List<Bend> bends, double seconds, double cents) {
    Bend[] shifted = new Bend[bends.size()];
    for (int at = 0; at < shifted.length; at++) {
      shifted[at] = new Bend(bends.get(at).seconds() + seconds, bends.get(at).cents() + cents);
    }
    return List.of(shifted);
  }

  static ProjectNote struck(ProjectNote one, int velocity) {
    return new ProjectNote(
        new Note(
            one.onset(),
            one.offset(),
            one.pitch(),
            Math.max(1, Math.min(127, velocity)),
            one.note().bends()),
        one.part(),
        true);
  }

  /** With other ends. The contour stays where it is in time, and is cut to them. */
  static ProjectNote lasting(ProjectNote one, double onset, double offset) {
    List<Bend> bends = new ArrayList<>();
    for (Bend bend : one.note().bends()) {
      if (bend.seconds() <= onset) {
        bends.clear();
        bends.add(new Bend(onset, bend.cents()));
      } else if (bend.seconds() <= offset) {
        bends.add(bend);
      }
    }
    return new ProjectNote(
        new Note(onset, offset, one.pitch(), one.note().velocity(), bends), one.part(), true);
  }

  /** A note that becomes a hit takes a drum that is about as high. */
  static ProjectNote inPart(ProjectNote one, Part part) {
    if ((part == Part.DRUMS) == one.isDrum()) {
      return new ProjectNote(one.note(), part, true);
    }
    Note note =
        one.isDrum()
            ? new Note(
                one.onset(),
                Math.min(ProjectNote.LATEST_SECONDS, one.onset() + FORMER_HIT_SECONDS),
                one.pitch(),
                one.note().velocity())
            : new Note(
                one.onset(), one.onset(), DrumRows.keyLike(one.pitch()), one.note().velocity());
    return new ProjectNote(note, part, true);
  }

  /** Not marked, since it only stands for where a note was. */
  static ProjectNote withoutBends(ProjectNote one) {
    return one.note().bends().isEmpty()
        ? one
        : new ProjectNote(
            new Note(one.onset(), one.offset(), one.pitch(), one.note().velocity()),
            one.part(),
            one.edited());
  }
}
