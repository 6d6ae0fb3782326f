package dev.amt.engine.internal.network;

import dev.amt.engine.Latency;
import dev.amt.engine.internal.BandFrame;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.network.HopReader.Hop;
import java.util.Arrays;

/** Reads the outputs of a band's note network, and of the rhythm network, as one frame. */
final class BandOutputs {
  // After those of the three parts come the melody's bend and whether it is sung, now and late.
  private static final int BEND = 3 * NoteOutputs.COUNT;
  private static final int SUNG = BEND + 2;

  private final Latency latency;
  private final NoteOutputs accompaniment;
  private final NoteOutputs melody;
  private final NoteOutputs bass;
  private final BandFrame band = new BandFrame();

  BandOutputs(Latency latency) {
    this.latency = latency;
    accompaniment = NoteOutputs.ofPart(latency, 0, band);
    melody = NoteOutputs.ofPart(latency, 1, band.melody);
    bass = NoteOutputs.ofPart(latency, 2, band.bass);
  }

  /** Takes a row of outputs for each of so many keys, and returns a frame that it reuses. */
  Frame read(Hop hop, int[] keys, int count, float[][] rows) {
    melody.read(hop, keys, count, rows);
    bass.read(hop, keys, count, rows);
    Arrays.fill(band.bends, 0);
    Arrays.fill(band.sung, 0);
    int late = latency == Latency.BEST ? 1 : 0;
    for (int i = 0; i < count; i++) {
      band.bends[keys[i]] = rows[i][BEND + late];
      band.sung[keys[i]] = NoteOutputs.probability(rows[i][SUNG + late]);
    }
    readRhythm(hop.rhythm, hop.levelDb);
    return accompaniment.read(hop, keys, count, rows);
  }

  private void readRhythm(float[] row, float levelDb) {
    int first = latency == Latency.BEST ? RhythmNetwork.LATE : 0;
    for (int drum = 0; drum < BandFrame.DRUMS; drum++) {
      band.hits[drum] = NoteOutputs.probability(row[first + drum]);
      band.hitsDb[drum] = levelDb + 10 * row[first + BandFrame.DRUMS + drum];
      band.kinds[drum] = NoteOutputs.probability(row[first + 2 * BandFrame.DRUMS + drum]);
    }
    band.beat = row[RhythmNetwork.BEAT];
    band.downbeat = row[RhythmNetwork.DOWNBEAT];
  }
}
