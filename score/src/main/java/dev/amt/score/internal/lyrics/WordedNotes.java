package dev.amt.score.internal.lyrics;

import dev.amt.engine.Note;
import dev.amt.engine.Syllable;
import dev.amt.score.internal.lyrics.SyllablePlaces.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes syllables on a tune, splitting and adding notes where they need it, and takes them off
 * again.
 */
final class WordedNotes {
  /** The longest note that is added for a syllable. */
  private static final double ADDED_SECONDS = 0.3;

  /** A note that follows so closely holds the syllable on. */
  private static final double LEGATO_SECONDS = 0.06;

  /** After a line's last syllable, more notes than these are no longer sung on it. */
  private static final int MOST_HELD = 5;

  private WordedNotes() {}

  /**
   * Returns notes without their words, and as they were before the words split them and added to
   * them.
   */
  static List<Note> bare(List<Note> worded) {
    List<Note> notes = new ArrayList<>();
    for (Note note : worded) {
      boolean sung = !note.lyric().text().isEmpty();
      Note last = notes.isEmpty() ? note : notes.get(notes.size() - 1);
      if (sung && !notes.isEmpty() && isPiece(last, note)) {
        notes.set(
            notes.size() - 1,
            last.lasting(last.onsetSeconds(), note.offsetSeconds())
                .withBends(
                    Stream.concat(last.bends().stream(), note.bends().stream())
                        .distinct()
                        .toList()));
      } else if (!sung || note.confidence() > 0) {
        notes.add(note.withLyric(Syllable.NONE));
      }
    }
    return notes;
  }

  /** Two notes that were heard apart do not have the same confidence and velocity. */
  private static boolean isPiece(Note first, Note next) {
    return next.confidence() < 1
        && next.confidence() == first.confidence()
        && next.velocity() == first.velocity()
        && next.pitch() == first.pitch()
        && next.onsetSeconds() == first.offsetSeconds();
  }

  /**
   * Returns the notes of some places, given the syllable at each that has one.
   *
   * @param others the accompaniment, which gives its pitch to a note that the tune lacks
   */
  static List<Note> of(List<Place> places, Map<Integer, Syllable> sung, List<Note> others) {
    List<Integer> starts =
        IntStream.range(0, places.size())
            .filter(j -> places.get(j).struck() || sung.containsKey(j))
            .boxed()
            .toList();
    List<Note> notes = new ArrayList<>();
    int holds = 0;
    for (int i = 0; i < starts.size(); i++) {
      Place place = places.get(starts.get(i));
      Note heard = place.note();
      double at = place.seconds();
      Place next = places.get(starts.get(Math.min(starts.size() - 1, i + 1)));
      double until = i + 1 < starts.size() ? next.seconds() : Double.MAX_VALUE;
      Note note =
          place.struck() && (next.struck() || until >= heard.offsetSeconds())
              ? heard
              : place.struck() || SyllablePlaces.splits(at, heard)
                  ? heard.lasting(
                      at, Math.min(next.struck() ? Double.MAX_VALUE : until, heard.offsetSeconds()))
                  : new Note(
                      at,
                      Math.min(until, at + ADDED_SECONDS),
                      nearestSounding(others, at + 0.1, heard.pitch()),
                      64,
                      List.of(),
                      0);
      Syllable own = sung.get(starts.get(i));
      boolean held = holds > 0 && at - notes.get(i - 1).offsetSeconds() < LEGATO_SECONDS;
      notes.add(note.withLyric(own != null ? own : held ? Syllable.HELD : Syllable.NONE));
      holds =
          own == null
              ? (held ? holds - 1 : 0)
              : own.kind() == Syllable.Kind.ENDS_LINE ? MOST_HELD : Integer.MAX_VALUE;
    }
    return notes;
  }

  private static int nearestSounding(List<Note> notes, double seconds, int pitch) {
    return notes.stream()
        .filter(
            note ->
                note.onsetSeconds() <= seconds
                    && seconds < note.offsetSeconds()
                    && Math.abs(note.pitch() - pitch) <= 5)
        .map(Note::pitch)
        .min(Comparator.comparingInt(other -> Math.abs(other - pitch)))
        .orElse(pitch);
  }
}
