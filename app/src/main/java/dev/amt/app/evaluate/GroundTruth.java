package dev.amt.app.evaluate;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.engine.evaluation.Accuracy;
import dev.amt.engine.evaluation.Comparison;
import dev.amt.engine.evaluation.NoteMatching;
import dev.amt.engine.evaluation.Tolerance;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.NoteFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a recording really holds. */
interface GroundTruth {
  /** If {@code live}, the notes are timed as by {@link LiveArrivals}. */
  Map<Measure, Double> measure(Performance heard, boolean live);

  /** One that has a file of its own. */
  interface InFile extends GroundTruth {
    Path file();
  }

  /** A piece, with all its notes, and with any parts and drums. */
  record Piece(Path file, Performance played) implements InFile {
    private static final double PROMPT_SECONDS = 0.05;
    private static final Map<Part, Measure> PARTS =
        Map.of(
            Part.MELODY,
            Measure.MELODY_F1,
            Part.BASS,
            Measure.BASS_F1,
            Part.ACCOMPANIMENT,
            Measure.ACCOMPANIMENT_F1);

    static Piece read(Path file) {
      return new Piece(file, NoteFiles.readPerformance(file));
    }

    @Override
    public Map<Measure, Double> measure(Performance heard, boolean live) {
      Map<Measure, Double> scores = new EnumMap<>(Measure.class);
      Comparison parts = new Comparison(played, heard, live ? Tolerance.ARRIVAL : Tolerance.ONSETS);
      PARTS.forEach(
          (part, measure) -> {
            if (!played.notes(part).isEmpty()) {
              scores.put(measure, parts.notes(part).accuracy().f1());
            }
          });
      if (!played.drums().isEmpty()) {
        measureDrums(played.drums(), heard, live, scores);
        if (played.notes().isEmpty()) {
          return scores;
        }
      }
      Comparison all = live ? parts : new Comparison(played, onTicks(heard));
      NoteMatching notes = all.notes();
      scores.put(Measure.PRECISION, notes.accuracy().precision());
      scores.put(Measure.RECALL, notes.accuracy().recall());
      scores.put(Measure.F1, notes.accuracy().f1());
      if (live) {
        double prompt =
            (double) Arrays.stream(notes.delays()).filter(delay -> delay <= PROMPT_SECONDS).count();
        scores.put(Measure.PROMPT, prompt / Math.max(1, played.notes().size()));
        scores.put(Measure.MEDIAN_DELAY, delay(notes, 0.5));
        scores.put(Measure.P95_DELAY, delay(notes, 0.95));
      } else {
        Accuracy whole = new Comparison(played, all.found(), Tolerance.OFFSETS).notes().accuracy();
        scores.put(Measure.PRECISION_WITH_OFFSETS, whole.precision());
        scores.put(Measure.RECALL_WITH_OFFSETS, whole.recall());
        scores.put(Measure.F1_WITH_OFFSETS, whole.f1());
        scores.put(Measure.FRAME_F1, all.frames().f1());
      }
      return scores;
    }

    /**
     * Takes the times that a MIDI file would hold, so that scoring that file gives equal figures.
     */
    private static Performance onTicks(Performance heard) {
      return Performance.of(
          heard.notes().stream()
              .map(note -> note.retimed(MidiFileWriter::onTick))
              .filter(note -> note.durationSeconds() > 0)
              .toList());
    }
  }

  /** One note. It is right if its pitch sounds longest, and clean if it is also the only note. */
  record SingleNote(int pitch, Optional<InstrumentFamily> family) implements GroundTruth {
    @Override
    public Map<Measure, Double> measure(Performance heard, boolean live) {
      boolean right = longestPitch(heard).equals(Optional.of(pitch));
      Map<Measure, Double> scores = new EnumMap<>(Measure.class);
      scores.put(Measure.RIGHT, right ? 1.0 : 0.0);
      scores.put(Measure.CLEAN, right && heard.notes().size() == 1 ? 1.0 : 0.0);
      if (family.isPresent()) {
        scores.put(Measure.FAMILY, heard.family().equals(family) ? 1.0 : 0.0);
      }
      return scores;
    }

    /** The pitch that sounds longest in all; of equals, the first. */
    static Optional<Integer> longestPitch(Performance heard) {
      Map<Integer, Double> seconds = new LinkedHashMap<>();
      heard
          .notes()
          .forEach(note -> seconds.merge(note.pitch(), note.durationSeconds(), Double::sum));
      return seconds.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
  }

  static void measureDrums(
      List<Note> hits, Performance heard, boolean live, Map<Measure, Double> scores) {
    Performance truth = Performance.of(Track.of(Part.DRUMS).withNotes(hits));
    NoteMatching drums =
        new Comparison(truth, heard, live ? Tolerance.ARRIVAL : Tolerance.ONSETS).drums();
    scores.put(Measure.DRUMS_F1, drums.accuracy().f1());
    if (live) {
      scores.put(Measure.DRUM_DELAY, delay(drums, 0.5));
    }
  }

  /** An interpolated percentile of the delays; if no note arrived, the longest that would count. */
  private static double delay(NoteMatching notes, double share) {
    double[] sorted = notes.delays();
    if (sorted.length == 0) {
      return Tolerance.ARRIVAL.lateSeconds();
    }
    double rank = share * (sorted.length - 1);
    return sorted[(int) rank] + (rank % 1) * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]);
  }
}
