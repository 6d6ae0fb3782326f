package dev.amt.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/** The time signatures of a {@link TempoMap}. Beats, quarters and bars count from one bar line. */
final class BarLines {
  /** From this bar line on, one time signature holds. */
  record Run(int beat, double quarters, int bar, TimeSignature time) {}

  final TimeSignature usual;

  /** Only {@link #change} writes it, before a map takes these bar lines. */
  final List<Run> runs = new ArrayList<>();

  BarLines(TimeSignature usual) {
    this.usual = usual;
    runs.add(new Run(0, 0, 0, usual));
  }

  /** Takes time signatures by the quarter at which they start. One within a bar cuts it short. */
  static BarLines of(SortedMap<Double, TimeSignature> signatures) {
    BarLines bars = new BarLines(signatures.values().iterator().next());
    signatures.forEach(
        (quarters, time) -> {
          int beat = (int) Math.round(bars.beatOf(quarters));
          int played = bars.placeInBar(beat);
          TimeSignature old = bars.at(beat).time();
          if (played > 0 && !time.equals(old)) {
            TimeSignature cut =
                new TimeSignature(played * old.numerator() / old.beatsPerBar(), old.denominator());
            bars.change(beat - played, cut);
            beat += cut.beatsPerBar() - played;
          }
          bars.change(beat, time);
        });
    return bars;
  }

  /** Takes a bar line that is not before any that it took earlier. */
  void change(int beat, TimeSignature time) {
    Run run = new Run(beat, quartersOf(beat), barOf(beat), time);
    if (runs.get(runs.size() - 1).beat() == beat) {
      runs.remove(runs.size() - 1);
    }
    if (runs.isEmpty() || !runs.get(runs.size() - 1).time().equals(time)) {
      runs.add(run);
    }
  }

  Run at(double beat) {
    return last(Run::beat, beat);
  }

  double quartersOf(double beat) {
    Run run = at(beat);
    return run.quarters() + (beat - run.beat()) * run.time().beatQuarters();
  }

  double beatOf(double quarters) {
    Run run = last(Run::quarters, quarters);
    return run.beat() + (quarters - run.quarters()) / run.time().beatQuarters();
  }

  int barOf(int beat) {
    Run run = at(beat);
    return run.bar() + Math.floorDiv(beat - run.beat(), run.time().beatsPerBar());
  }

  int placeInBar(int beat) {
    Run run = at(beat);
    return Math.floorMod(beat - run.beat(), run.time().beatsPerBar());
  }

  /** Returns the last run that starts by a place, or else the first. */
  private Run last(ToDoubleFunction<Run> start, double place) {
    int low = 0;
    for (int high = runs.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (start.applyAsDouble(runs.get(middle)) <= place) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return runs.get(low);
  }
}
