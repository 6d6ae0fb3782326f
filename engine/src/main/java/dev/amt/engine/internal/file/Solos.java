package dev.amt.engine.internal.file;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * In a song that is sung, an instrument that takes over the tune or fills a rest is not the singer.
 * Its notes move to the accompaniment.
 */
final class Solos {

  // A song is sung if this share of its melody has these log odds of being sung.
  private static final double LEAST_SUNG = 0.55;
  private static final double SURE = 2.8;
  // A note is judged by itself, by what lies around it, and by how far it is out of the singer's
  // range. The network takes many an instrument for a voice, so the sum must be well above even.
  private static final double OWN_WEIGHT = 0.7;
  private static final double AROUND_SECONDS = 0.5;
  private static final int RANGE_SEMITONES = 7;
  private static final double SEMITONE_WEIGHT = 0.5;
  private static final double LEAST_ODDS = 2.5;

  private Solos() {}

  /** Takes a song that has all its tracks. */
  static Performance moved(Performance song, MelodyFrames frames) {
    List<Note> melody = song.notes(Part.MELODY);
    List<Note> sure =
        melody.stream()
            .filter(note -> odds(note, AROUND_SECONDS, frames) > SURE)
            .sorted(Comparator.comparingInt(Note::pitch))
            .toList();
    if (seconds(sure) <= LEAST_SUNG * seconds(melody)) {
      return song;
    }
    int usual = sure.get(sure.size() / 2).pitch();
    List<Note> sung = new ArrayList<>();
    List<Note> backing = new ArrayList<>(song.notes(Part.ACCOMPANIMENT));
    for (Note note : melody) {
      double odds =
          OWN_WEIGHT * odds(note, 0, frames)
              + odds(note, AROUND_SECONDS, frames)
              - SEMITONE_WEIGHT * Math.max(0, Math.abs(note.pitch() - usual) - RANGE_SEMITONES);
      if (odds > LEAST_ODDS) {
        sung.add(note);
      } else {
        backing.add(note.withBends(List.of()));
      }
    }
    return song.mapTracks(
        track ->
            switch (track.role()) {
              case MELODY -> track.withNotes(sung);
              case ACCOMPANIMENT -> track.withNotes(apart(backing));
              default -> track;
            });
  }

  /** Returns the log odds that the melody is sung, in a note and for so long on each side. */
  private static double odds(Note note, double seconds, MelodyFrames frames) {
    return frames.sungOdds(note.onsetSeconds() - seconds, note.offsetSeconds() + seconds);
  }

  private static double seconds(List<Note> notes) {
    return notes.stream().mapToDouble(Note::durationSeconds).sum();
  }

  /** Of notes that overlap on one pitch, keeps the first. */
  private static List<Note> apart(List<Note> notes) {
    Map<Integer, Double> ends = new HashMap<>();
    List<Note> kept = new ArrayList<>();
    for (Note note : notes.stream().sorted(Note.BY_ONSET).toList()) {
      if (note.onsetSeconds() >= ends.getOrDefault(note.pitch(), 0.0)) {
        ends.put(note.pitch(), note.offsetSeconds());
        kept.add(note);
      }
    }
    return kept;
  }
}
