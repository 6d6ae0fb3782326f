package dev.amt.score.internal.rhythm;

import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import java.util.Arrays;
import java.util.OptionalInt;

/** One way to hear a performance: a place in the bars for every attack. */
final class RhythmReading {
  final Metre metre;

  /** Each attack's distance from the first bar line. An ornament repeats a neighbour's tick. */
  final int[] ticks;

  /** Which attacks are ornaments or stray notes, with no place of their own. */
  final boolean[] ornament;

  /** The length of the beat at each attack, in seconds. */
  final double[] periods;

  /** The median of the periods. */
  final double beatSeconds;

  /** Without the reward for parallel figures, which would favour slow beats in a comparison. */
  final double logProbability;

  RhythmReading(
      Metre metre, int[] ticks, boolean[] ornament, double[] periods, double logProbability) {
    this.metre = metre;
    this.ticks = ticks;
    this.ornament = ornament;
    this.periods = periods;
    this.logProbability = logProbability;
    beatSeconds = Arrays.stream(periods).sorted().toArray()[periods.length / 2];
  }

  /** Returns the attack that has its place on a tick. */
  OptionalInt attackAt(int tick) {
    int i = Arrays.binarySearch(ticks, tick);
    while (i > 0 && ticks[i - 1] == tick) {
      i--;
    }
    for (; i >= 0 && i < ticks.length && ticks[i] == tick; i++) {
      if (!ornament[i]) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns how densely the beats are filled; a long rest counts as four beats. */
  double attacksPerBeat() {
    int length = 0;
    for (int i = 1; i < ticks.length; i++) {
      length += Math.min(ticks[i] - ticks[i - 1], 4 * metre.beatTicks());
    }
    return (ticks.length - 1.0) * metre.beatTicks() / Math.max(1, length);
  }

  /** Maps the time of every attack that has a place to that place. */
  TempoMap map(double[] times, TimeSignature time) {
    double[] seconds = new double[times.length + 2];
    double[] beats = new double[seconds.length];
    int n = 1;
    for (int i = 0; i < times.length; i++) {
      if (!ornament[i]) {
        seconds[n] = times[i];
        beats[n++] = (double) ticks[i] / metre.beatTicks();
      }
    }
    seconds[0] = seconds[1] - periods[Math.min(4, times.length - 1)];
    beats[0] = beats[1] - 1;
    seconds[n] = seconds[n - 1] + periods[times.length - 1];
    beats[n] = beats[n - 1] + 1;
    return TempoMap.through(Arrays.copyOf(seconds, n + 1), Arrays.copyOf(beats, n + 1), time);
  }
}
