package dev.amt.app.evaluate;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.io.ReferenceNote;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How well each part of a band was found. A note counts only in its own part. */
final class PartScores {
  private static final List<Measure> PITCHED =
      List.of(Measure.MELODY_F1, Measure.BASS_F1, Measure.ACCOMPANIMENT_F1);

  private PartScores() {}

  /** Scores the parts that play in the reference. */
  static Map<Measure, Double> of(Performance truth, FoundNotes heard) {
    Map<Measure, Double> scores = new EnumMap<>(Measure.class);
    for (int i = 0; i < PITCHED.size(); i++) {
      Part part = Part.PITCHED.get(i);
      if (!truth.notes(part).isEmpty()) {
        NoteMatching matching =
            match(plain(truth.notes(part)), plain(heard.played().notes(part)), heard);
        scores.put(PITCHED.get(i), matching.counts().f1());
      }
    }
    if (!truth.drums().isEmpty()) {
      scores.putAll(ofDrums(truth.drums(), heard));
    }
    return scores;
  }

  /** A hit is right if it is on the right {@link DrumKind} of the five. */
  static Map<Measure, Double> ofDrums(List<Note> truth, FoundNotes heard) {
    List<ReferenceNote> wanted = byKind(truth);
    List<ReferenceNote> found = byKind(heard.played().drums());
    NoteMatching matching = match(wanted, found, heard);
    double f1 = matching.counts().f1();
    return heard.live()
        ? Map.of(
            Measure.DRUMS_F1,
            f1,
            Measure.DRUM_DELAY,
            NoteMatching.percentile(matching.delays(wanted, found), 0.5))
        : Map.of(Measure.DRUMS_F1, f1);
  }

  private static NoteMatching match(
      List<ReferenceNote> truth, List<ReferenceNote> found, FoundNotes heard) {
    return heard.live() ? NoteMatching.byArrival(truth, found) : NoteMatching.byOnset(truth, found);
  }

  private static List<ReferenceNote> plain(List<Note> notes) {
    return notes.stream().map(ReferenceNote::of).toList();
  }

  /** Gives each kind a pitch of its own. */
  @SuppressWarnings("EnumOrdinal") // Any distinct numbers would do.
  private static List<ReferenceNote> byKind(List<Note> hits) {
    return hits.stream()
        .filter(hit -> DrumKind.of(hit.pitch()) != DrumKind.OTHER)
        .map(
            hit ->
                new ReferenceNote(
                    hit.onsetSeconds(),
                    hit.onsetSeconds(),
                    DrumKind.of(hit.pitch()).ordinal(),
                    hit.velocity()))
        .toList();
  }
}
