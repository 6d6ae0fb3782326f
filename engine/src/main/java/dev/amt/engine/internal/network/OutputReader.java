package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.Scene;
import dev.amt.engine.internal.network.HopReader.Hop;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the outputs of the note network, and of the rhythm network if there is one, as one frame.
 */
final class OutputReader {
  // After the outputs of these parts come the melody's bend and whether it is sung, each now and
  // late, and then the scenes.
  private static final List<Part> ORDER =
      List.of(Part.INSTRUMENT, Part.ACCOMPANIMENT, Part.MELODY, Part.BASS);
  private static final int BEND = ORDER.size() * NoteOutputs.COUNT;
  private static final int SUNG = BEND + 2;
  private static final int SCENE = SUNG + 2;
  private static final int KIT = Scene.KIT.index;

  private final ActivationFrame frame;
  private final NoteOutputs[] parts;
  private final boolean rhythm;
  private final int late;

  OutputReader(ModelOutputs outputs) {
    frame = new ActivationFrame(outputs);
    parts =
        outputs.parts().stream()
            .map(part -> new NoteOutputs(outputs, ORDER.indexOf(part), frame.of(part)))
            .toArray(NoteOutputs[]::new);
    rhythm = outputs.song();
    late = outputs.live() ? 0 : 1;
  }

  /** Takes a row of outputs for each of so many pitches, and returns a frame that it reuses. */
  ActivationFrame read(Hop hop, int[] keys, int count, float[][] rows) {
    frame.clear();
    frame.count = count;
    System.arraycopy(keys, 0, frame.keys, 0, count);
    readScenes(count, rows);
    for (NoteOutputs part : parts) {
      part.read(hop, keys, count, rows);
    }
    if (rhythm) {

      for (int i = 0; i < count; i++) {
        frame.bends[keys[i]] = rows[i][BEND + late];
        frame.sung[keys[i]] = NoteOutputs.probability(rows[i][SUNG + late]);
      }
      readRhythm(hop.rhythm, hop.levelDb);
    }
    return frame;
  }

  /** The candidates vote with their log odds. Their verdict counts as far as any note sounds. */
  private void readScenes(int count, float[][] rows) {
    Arrays.fill(frame.scenes, 0);
    float sounding = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      for (int scene = 0; scene < KIT; scene++) {
        frame.scenes[scene] += rows[i][SCENE + scene] / count;
      }
      for (int part = 0; part < ORDER.size(); part++) {
        sounding = Math.max(sounding, rows[i][part * NoteOutputs.COUNT + NoteOutputs.SOUNDING]);
      }
    }
    NoteOutputs.softmax(frame.scenes, 0, KIT, frame.scenes);
    float sure = NoteOutputs.probability(sounding);
    for (int scene = 0; scene < KIT; scene++) {
      frame.scenes[scene] *= sure;
    }
  }

  private void readRhythm(float[] row, float levelDb) {
    frame.scenes[KIT] = NoteOutputs.probability(row[RhythmNetwork.KIT]);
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
