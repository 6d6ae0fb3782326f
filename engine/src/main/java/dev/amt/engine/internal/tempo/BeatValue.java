package dev.amt.engine.internal.tempo;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import java.util.List;

/** Tells whether beats are quarter notes, dotted quarters or eighths. */
public final class BeatValue {
  /** Notes that follow each other so closely are one chord. */
  private static final double TOGETHER_SECONDS = 0.04;

  /** Seven beats to the bar that come quicker than this are eighths. */
  private static final double EIGHTHS_BPM = 150;

  private BeatValue() {}

  /** Beats are dotted if notes fall on both of their thirds. On the second alone, they swing. */
  public static TempoMap count(List<Beat> beats, List<Note> notes) {
    TempoMap map = TempoMap.of(beats);
    if (map.timeSignature().beatsPerBar() == 7 && map.bpm() > EIGHTHS_BPM) {
      return TempoMap.of(beats, new TimeSignature(7, 8));
    }
    double[] onsets = notes.stream().mapToDouble(Note::onsetSeconds).sorted().toArray();
    int[] twelfths = new int[12];
    for (int i = 1, first = 0; i <= onsets.length; i++) {
      if (i == onsets.length || onsets[i] - onsets[i - 1] > TOGETHER_SECONDS) {
        twelfths[Math.floorMod(Math.round(12 * map.beatAt(onsets[(first + i) / 2])), 12)]++;
        first = i;
      }
    }
    int count = map.timeSignature().beatsPerBar();
    int late = twelfths[7] + twelfths[8];
    boolean dotted =
        count >= 2
            && count <= 4
            && twelfths[4] + late > 4 + twelfths[3] + twelfths[6] + twelfths[9]
            && (twelfths[4] > 0.4 * late || (count == 2 && twelfths[4] > 0.15 * late));
    return dotted ? TempoMap.of(beats, new TimeSignature(3 * count, 8)) : map;
  }
}
