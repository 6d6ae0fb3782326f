package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import dev.amt.io.ReferenceNote;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a recording really holds. */
sealed interface GroundTruth {
  Map<Measure, Double> measure(FoundNotes heard);

  /** A piece, with all its notes. */
  record Piece(Path file, List<ReferenceNote> notes) implements GroundTruth {
    private static final double PROMPT_SECONDS = 0.05;

    /** What counts as the delay of a piece in which no note arrived. */
    private static final double NEVER_SECONDS = 0.3;

    @Override
    public Map<Measure, Double> measure(FoundNotes heard) {
      if (heard.live()) {
        return measureArrivals(heard.notes());
      }
      Counts onsets = NoteMatching.byOnset(notes, heard.notes()).counts();
      Counts whole = NoteMatching.withOffsets(notes, heard.notes()).counts();
      return Map.of(
          Measure.PRECISION, onsets.precision(),
          Measure.RECALL, onsets.recall(),
          Measure.F1, onsets.f1(),
          Measure.PRECISION_WITH_OFFSETS, whole.precision(),
          Measure.RECALL_WITH_OFFSETS, whole.recall(),
          Measure.F1_WITH_OFFSETS, whole.f1(),
          Measure.FRAME_F1, FrameMatching.count(notes, heard.notes()).f1());
    }

    private Map<Measure, Double> measureArrivals(List<ReferenceNote> arrived) {
      NoteMatching matching = NoteMatching.byArrival(notes, arrived);
      Counts counts = matching.counts();
      double[] delays = matching.delays(notes, arrived);
      double prompt =
          (double) Arrays.stream(delays).filter(delay -> delay <= PROMPT_SECONDS).count();
      return Map.of(
          Measure.PRECISION,
          counts.precision(),
          Measure.RECALL,
          counts.recall(),
          Measure.F1,
          counts.f1(),
          Measure.PROMPT,
          prompt / Math.max(1, notes.size()),
          Measure.MEDIAN_DELAY,
          percentile(delays, 0.5),
          Measure.P95_DELAY,
          percentile(delays, 0.95));
    }

    /** Between two ranks it is interpolated. */
    private static double percentile(double[] sorted, double share) {
      if (sorted.length == 0) {
        return NEVER_SECONDS;
      }
      double rank = share * (sorted.length - 1);
      double below = sorted[(int) rank];
      return below + (rank % 1) * (sorted[(int) Math.ceil(rank)] - below);
    }
  }

  /** One note. It is right if its key sounds longest, and clean if it is also the only note. */
  record SingleNote(int key, Optional<InstrumentFamily> family) implements GroundTruth {
    @Override
    public Map<Measure, Double> measure(FoundNotes heard) {
      boolean right = heard.longestKey().equals(Optional.of(key));
      Map<Measure, Double> scores = new EnumMap<>(Measure.class);
      scores.put(Measure.RIGHT, right ? 1.0 : 0.0);
      scores.put(Measure.CLEAN, right && heard.notes().size() == 1 ? 1.0 : 0.0);
      if (family.isPresent()) {
        scores.put(Measure.FAMILY, heard.family().equals(family) ? 1.0 : 0.0);
      }
      return scores;
    }
  }
}
