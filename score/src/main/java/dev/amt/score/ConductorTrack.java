package dev.amt.score;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The tempi, time signatures and keys that a MIDI file states, each by the quarter note at which it
 * starts. Until the first of its kind, MIDI's defaults hold: 120 and 4/4.
 *
 * @param tempi in quarters a minute
 */
public record ConductorTrack(
    Map<Double, Double> tempi, Map<Double, TimeSignature> timeSignatures, Map<Double, Key> keys) {
  /** Copies the maps, and checks that places are not negative and tempi are positive. */
  public ConductorTrack {
    tempi = Map.copyOf(tempi);
    timeSignatures = Map.copyOf(timeSignatures);
    keys = Map.copyOf(keys);
    if (!tempi.values().stream().allMatch(tempo -> tempo > 0 && Double.isFinite(tempo))
        || !Stream.of(tempi, timeSignatures, keys)
            .flatMap(map -> map.keySet().stream())
            .allMatch(at -> at >= 0 && Double.isFinite(at))) {
      throw new IllegalArgumentException("places must be from 0 on, and tempi above 0");
    }
  }
}
