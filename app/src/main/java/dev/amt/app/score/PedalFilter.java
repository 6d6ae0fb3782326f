package dev.amt.app.score;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Decides whether a page gets the pedal that was heard in a recording, when nobody asked for it.
 */
final class PedalFilter {
  /** Where less of the pedal's time joins notes, what was heard is the echo of the room. */
  private static final double LEAST_JOINING = 0.4;

  private PedalFilter() {}

  /** Returns the performance without its pedal, unless a pianist clearly uses it. */
  static Performance ifClear(Performance played, Preset preset) {
    boolean piano =
        preset == Preset.PIANO
            || (preset == Preset.AUTO
                && played.family().equals(Optional.of(InstrumentFamily.KEYS)));
    NavigableSet<Double> onsets =
        new TreeSet<>(played.notes().stream().map(Note::onsetSeconds).toList());
    double down = 0;
    double joining = 0;
    for (PedalPress press : played.pedal()) {
      double seconds = press.upSeconds() - press.downSeconds();
      Double next = onsets.higher(press.downSeconds() + 0.05);
      down += seconds;
      joining += next != null && next < press.upSeconds() - 0.1 ? seconds : 0;
    }
    return piano && joining >= LEAST_JOINING * down ? played : played.withPedal(List.of());
  }
}
