package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Performance;
import dev.amt.io.NoteFiles;
import dev.amt.io.ReferenceNote;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a recording really holds. */
interface GroundTruth {
  Map<Measure, Double> measure(FoundNotes heard);

  /** One that has a file of its own. */
  interface InFile extends GroundTruth {
    Path file();
  }

  /** A piece, with all its notes as they are written, and with any parts and drums. */
  record Piece(Path file, List<ReferenceNote> notes, Performance played) implements InFile {
    private static final double PROMPT_SECONDS = 0.05;

    static Piece read(Path file) {
      return new Piece(file, NoteFiles.readReference(file), NoteFiles.readPerformance(file));
    }

    @Override
    public Map<Measure, Double> measure(FoundNotes heard) {
      Map<Measure, Double> scores = PartScores.of(played, heard);
      if (!notes.isEmpty() || played.drums().isEmpty()) {
        scores.putAll(heard.live() ? measureArrivals(heard.notes()) : measureNotes(heard));
      }
      return scores;
    }

    private Map<Measure, Double> measureNotes(FoundNotes heard) {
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
          NoteMatching.percentile(delays, 0.5),
          Measure.P95_DELAY,
          NoteMatching.percentile(delays, 0.95));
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
