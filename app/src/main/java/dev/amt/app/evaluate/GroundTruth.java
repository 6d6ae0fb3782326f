package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import dev.amt.io.ReferenceNote;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a recording really holds. */
sealed interface GroundTruth {
  Map<Measure, Double> measure(FoundNotes heard);

  /** A piece, with all its notes. */
  record Piece(Path file, List<ReferenceNote> notes) implements GroundTruth {
    @Override
    public Map<Measure, Double> measure(FoundNotes heard) {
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
