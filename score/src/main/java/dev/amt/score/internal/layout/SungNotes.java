package dev.amt.score.internal.layout;

import dev.amt.engine.Note;
import dev.amt.engine.Syllable;
import dev.amt.engine.internal.search.Median;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tidies a transcribed melody by what its words tell: which notes are the singer's. */
final class SungNotes {
  /** Notes in a longer time without words may be a solo. */
  private static final double SOLO_SECONDS = 6;

  /** A solo is a run of so many notes, with no longer rests than this. */
  private static final int SOLO_NOTES = 8;

  private static final double SOLO_REST_SECONDS = 1.5;

  // A singer stays within so many semitones of the middle, and does not leap so far and back.
  private static final int VOICE_REACH = 15;
  private static final int LEAP = 10;

  private SungNotes() {}

  /** A melody without words stays as it is, and so does each note that is certain. */
  static List<Note> of(List<Note> notes) {
    return notes.stream().noneMatch(SungNotes::isSung) ? notes : inVoice(withoutFills(notes));
  }

  private static boolean isSung(Note note) {
    return !note.lyric().equals(Syllable.NONE);
  }

  /** What has no words is another instrument, and only a whole solo is worth reading. */
  private static List<Note> withoutFills(List<Note> notes) {
    NavigableSet<Double> sung =
        notes.stream()
            .filter(SungNotes::isSung)
            .map(Note::onsetSeconds)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Note> kept = new ArrayList<>();
    for (int from = 0, to = 1; from < notes.size(); from = to++) {
      Note first = notes.get(from);
      while (to < notes.size()
          && !isSung(first)
          && !isSung(notes.get(to))
          && notes.get(to).onsetSeconds() - notes.get(to - 1).offsetSeconds() < SOLO_REST_SECONDS) {
        to++;
      }
      Double before = sung.floor(first.onsetSeconds());
      Double after = sung.ceiling(first.onsetSeconds());
      boolean solo =
          to - from >= SOLO_NOTES
              && (before == null || after == null || after - before > SOLO_SECONDS);
      notes.subList(from, to).stream()
          .filter(note -> solo || isSung(note) || note.confidence() == 1)
          .forEach(kept::add);
    }
    return kept;
  }

  /**
   * A sung note far from the singer's others, or from both neighbours, was heard in the wrong
   * octave.
   */
  private static List<Note> inVoice(List<Note> notes) {
    double usual = Median.of(notes.stream().filter(SungNotes::isSung).mapToDouble(Note::pitch), 0);
    List<Note> moved = new ArrayList<>(notes);
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      double off = note.pitch() - usual;
      int up = i == 0 ? 0 : note.pitch() - moved.get(i - 1).pitch();
      int down = i + 1 == notes.size() ? 0 : note.pitch() - notes.get(i + 1).pitch();
      boolean leaps =
          up * down > 0 && up * off > 0 && Math.min(Math.abs(up), Math.abs(down)) >= LEAP;
      if (note.confidence() < 1 && isSung(note) && (leaps || Math.abs(off) > VOICE_REACH)) {
        moved.set(i, note.withPitch(note.pitch() - 12 * (int) Math.rint(off / 12)));
      }
    }
    return moved;
  }
}
