package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Notes that a listener hears as struck together.
 *
 * @param seconds their mean onset
 * @param notes from low to high, no pitch twice
 */
public record Attack(double seconds, List<Note> notes) {
  private static final double MAX_GAP_SECONDS = 0.04;
  private static final double MAX_SPREAD_SECONDS = 0.09;

  /** Groups notes. A pitch that two parts strike together is kept once, with the longer length. */
  public static List<Attack> group(List<Note> notes) {
    List<Attack> attacks = new ArrayList<>();
    List<Note> chord = new ArrayList<>();
    for (Note note : notes.stream().sorted(Note.BY_ONSET).toList()) {
      if (!chord.isEmpty() && !joins(note, chord)) {
        attacks.add(of(chord));
        chord.clear();
      }
      if (chord.stream()
          .noneMatch(n -> n.pitch() == note.pitch() && n.offsetSeconds() >= note.offsetSeconds())) {
        chord.removeIf(n -> n.pitch() == note.pitch());
        chord.add(note);
      }
    }
    if (!chord.isEmpty()) {
      attacks.add(of(chord));
    }
    return attacks;
  }

  private static boolean joins(Note note, List<Note> chord) {
    Note last = chord.get(chord.size() - 1);
    double gap = note.onsetSeconds() - last.onsetSeconds();
    double spread = note.onsetSeconds() - chord.get(0).onsetSeconds();
    // Slow chords are spread more widely, and their notes are held far beyond the spread.
    boolean held =
        Math.min(last.durationSeconds(), note.durationSeconds()) > 0.3
            && Math.abs(note.pitch() - last.pitch()) > 2;
    return spread <= MAX_SPREAD_SECONDS && gap <= (held ? 1.5 : 1) * MAX_GAP_SECONDS;
  }

  private static Attack of(List<Note> chord) {
    return new Attack(
        chord.stream().mapToDouble(Note::onsetSeconds).average().orElseThrow(),
        chord.stream().sorted(Comparator.comparingInt(Note::pitch)).toList());
  }

  int lowest() {
    return notes.get(0).pitch();
  }

  int highest() {
    return notes.get(notes.size() - 1).pitch();
  }
}
