package dev.amt.score.internal.rhythm;

import java.util.Arrays;

/**
 * A rising, piecewise linear map between seconds and beats, which goes on straight at both ends.
 */
final class TimeMap {
  private final double[] seconds;
  private final double[] beats;

  /** Needs two points or more. */
  TimeMap(double[] seconds, double[] beats) {
    this.seconds = seconds;
    this.beats = beats;
  }

  /** Maps every attack that has a place in a reading to that place. */
  static TimeMap of(RhythmReading reading, double[] times) {
    double[] seconds = new double[times.length + 2];
    double[] beats = new double[seconds.length];
    int n = 1;
    for (int i = 0; i < times.length; i++) {
      if (!reading.ornament[i]) {
        seconds[n] = times[i];
        beats[n++] = (double) reading.ticks[i] / reading.metre.beatTicks();
      }
    }
    seconds[0] = seconds[1] - reading.periods[Math.min(4, times.length - 1)];
    beats[0] = beats[1] - 1;
    seconds[n] = seconds[n - 1] + reading.periods[times.length - 1];
    beats[n] = beats[n - 1] + 1;
    return new TimeMap(Arrays.copyOf(seconds, n + 1), Arrays.copyOf(beats, n + 1));
  }

  double secondsAt(double beat) {
    return interpolate(beats, seconds, beat);
  }

  double beatAt(double time) {
    return interpolate(seconds, beats, time);
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int right = Math.max(1, Math.min(xs.length - 1, -found - 1));
    return ys[right - 1]
        + (x - xs[right - 1]) * (ys[right] - ys[right - 1]) / (xs[right] - xs[right - 1]);
  }
}
