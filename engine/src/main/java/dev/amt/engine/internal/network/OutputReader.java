package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.network.HopReader.Hop;
import java.util.Arrays;
import java.util.List;

/** Reads the outputs of a note network, and of the rhythm network if there is one, as one frame. */
final class OutputReader {
  // After the outputs of three parts come the melody's bend and whether it is sung, now and late.
  private static final List<Part> ORDER = List.of(Part.ACCOMPANIMENT, Part.MELODY, Part.BASS);
  private static final int BEND = 3 * NoteOutputs.COUNT;
  private static final int SUNG = BEND + 2;

  private final ActivationFrame frame;
  private final NoteOutputs[] parts;
  private final boolean rhythm;
  private final int late;

  OutputReader(ModelOutputs outputs) {
    frame = new ActivationFrame(outputs);
    parts =
        outputs.parts().stream()
            .map(part -> new NoteOutputs(outputs, Math.max(0, ORDER.indexOf(part)), frame.of(part)))
            .toArray(NoteOutputs[]::new);
    rhythm = outputs.rhythm();
    late = outputs.live() ? 0 : 1;
  }

  /** Takes a row of outputs for each of so many pitches, and returns a frame that it reuses. */
  ActivationFrame read(Hop hop, int[] keys, int count, float[][] rows) {
    for (NoteOutputs part : parts) {
      part.read(hop, keys, count, rows);
    }
    if (rhythm) {
      Arrays.fill(frame.bends, 0);
      Arrays.fill(frame.sung, 0);
      for (int i = 0; i < count; i++) {
        frame.bends[keys[i]] = rows[i][BEND + late];
        frame.sung[keys[i]] = NoteOutputs.probability(rows[i][SUNG + late]);
      }
      readRhythm(hop.rhythm, hop.levelDb);
    }
    return frame;
  }

  private void readRhythm(float[] row, float levelDb) {
    int first = late * RhythmNetwork.LATE;
    for (int drum = 0; drum < ActivationFrame.DRUMS; drum++) {
      frame.hits[drum] = NoteOutputs.probability(row[first + drum]);
      frame.hitsDb[drum] = levelDb + 10 * row[first + ActivationFrame.DRUMS + drum];
      frame.kinds[drum] = NoteOutputs.probability(row[first + 2 * ActivationFrame.DRUMS + drum]);
    }
    frame.beats[0] = row[RhythmNetwork.BEAT];
    frame.beats[1] = row[RhythmNetwork.DOWNBEAT];
  }
}
