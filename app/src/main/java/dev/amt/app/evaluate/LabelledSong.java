package dev.amt.app.evaluate;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.evaluation.NoteMatching;
import dev.amt.engine.evaluation.Tolerance;
import dev.amt.io.SongLabels;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures whatever a song's labels hold. */
record LabelledSong(Path file, SongLabels labels) implements GroundTruth.InFile {
  private static final double FRAMES_PER_SECOND = 100;
  private static final Tolerance SUNG = Tolerance.within(0.1);

  /** Reads such labels, or the notes of {@code amt transcribe}; empty if the file has neither. */
  static Optional<GroundTruth> read(Path file) {
    return SongLabels.hasNotes(file)
        ? Optional.of(GroundTruth.Piece.read(file))
        : SongLabels.read(file).map(labels -> new LabelledSong(file, labels));
  }

  @Override
  public Map<Measure, Double> measure(Performance heard, boolean live) {
    Map<Measure, Double> scores = new EnumMap<>(Measure.class);
    frames(labels.melody(), heard.notes(Part.MELODY), true)
        .ifPresent(share -> scores.put(Measure.MELODY_FRAMES, share));
    frames(labels.bass(), heard.notes(Part.BASS), false)
        .ifPresent(share -> scores.put(Measure.BASS_FRAMES, share));
    labels.drums().ifPresent(hits -> GroundTruth.measureDrums(hits, heard, live, scores));
    if (!labels.sung().isEmpty()) {
      NoteMatching sung =
          new NoteMatching(
              labels.sung(),
              heard.notes(Part.MELODY),
              live ? Tolerance.ARRIVAL : SUNG,
              note -> Note.hit(note.onsetSeconds(), note.pitch() % 12, 1));
      scores.put(Measure.SUNG_F1, sung.accuracy().f1());
    }
    // Whoever taps along may stop before the music does.
    double end =
        Stream.concat(labels.beats().stream(), labels.downbeats().stream()).reduce(0.0, Math::max)
            + Tolerance.BEATS.lateSeconds();
    for (boolean down : List.of(false, true)) {
      List<Double> truth = down ? labels.downbeats() : labels.beats();
      List<Double> found =
          heard.beats().stream()
              .filter(beat -> (beat.downbeat() || !down) && beat.seconds() <= end)
              .map(Beat::seconds)
              .toList();
      if (!live && !truth.isEmpty()) {
        scores.put(
            down ? Measure.DOWNBEATS_F1 : Measure.BEATS_F1,
            NoteMatching.ofTimes(truth, found, Tolerance.BEATS).accuracy().f1());
      }
    }
    return scores;
  }

  private static OptionalDouble frames(List<Double> truth, List<Note> notes, boolean restsCount) {
    double[] found = pitches(notes, truth.size());
    return IntStream.range(0, found.length)
        .filter(frame -> restsCount || truth.get(frame) > 0)
        .mapToDouble(frame -> score(truth.get(frame), found[frame]))
        .average();
  }

  private static double score(double truth, double found) {
    return (truth > 0 ? Math.abs(found - truth) <= 0.5 : found == 0) ? 1 : 0;
  }

  /** A monophonic part's pitch in each frame, which glides from bend to bend; 0 in a rest. */
  private static double[] pitches(List<Note> notes, int frames) {
    double[] pitches = new double[frames];
    for (Note note : notes) {
      List<Bend> bends = note.bends().isEmpty() ? List.of(new Bend(0, 0)) : note.bends();
      int next = 0;
      for (int frame = (int) Math.ceil(note.onsetSeconds() * FRAMES_PER_SECOND);
          frame < Math.min(frames, note.offsetSeconds() * FRAMES_PER_SECOND);
          frame++) {
        double seconds = frame / FRAMES_PER_SECOND;
        while (next < bends.size() && bends.get(next).seconds() <= seconds) {
          next++;
        }
        Bend from = bends.get(Math.max(0, next - 1));
        Bend to = bends.get(Math.min(bends.size() - 1, next));
        double span = to.seconds() - from.seconds();
        double share = span > 0 ? (seconds - from.seconds()) / span : 0;
        pitches[frame] = note.pitch() + (from.cents() + share * (to.cents() - from.cents())) / 100;
      }
    }
    return pitches;
  }
}
