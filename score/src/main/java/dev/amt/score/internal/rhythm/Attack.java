package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.Comparator;
import java.util.List;

/**
 * Notes that a listener hears as struck together.
 *
 * @param seconds their mean onset
 * @param notes from low to high, no pitch twice
 */
public record Attack(double seconds, List<Note> notes) {

  static Attack of(List<Note> chord) {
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

  int loudest() {
    return notes.stream().mapToInt(Note::velocity).max().orElseThrow();
  }
}
