package dev.amt.synth.jsyn.internal;

import com.jsyn.data.Function;
import dev.amt.engine.Pitches;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Band-limited wave tables, made when a note first needs them. */
final class WaveTables {
  /** The lasting tone, and the upper partials that a hard attack adds to it. */
  record Pair(Function body, Function edge) {}

  private record Key(Timbre timbre, int partials) {}

  private static final int SIZE = 2048;
  private static final int MOST_PARTIALS = 24;

  /** Leaves room to bend a note up by three semitones before it aliases. */
  private static final double HIGHEST_SHARE_OF_RATE = 0.42;

  private final Map<Key, Pair> made = new HashMap<>();
  private final int sampleRate;

  WaveTables(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  Pair of(Timbre timbre, int pitch) {
    int partials =
        (int) Math.min(MOST_PARTIALS, HIGHEST_SHARE_OF_RATE * sampleRate / Pitches.hertz(pitch));
    return made.computeIfAbsent(
        new Key(timbre, partials),
        key ->
            new Pair(
                table(partials, timbre::partial),
                table(partials, number -> timbre.partial(number) * Math.log(number))));
  }

  private static Function table(int partials, IntToDoubleFunction amplitude) {
    // The last point repeats the first, for the interpolation.
    double[] points = new double[SIZE + 1];
    for (int number = 1; number <= partials; number++) {
      double size = amplitude.applyAsDouble(number);
      // Scattered phases keep the peaks low.
      double phase = Math.PI * number * number / MOST_PARTIALS;
      for (int i = 0; i <= SIZE; i++) {
        points[i] += size * Math.sin(2 * Math.PI * number * i / SIZE + phase);
      }
    }
    // JSyn's own table reads past its end when the phase rounds up to 1.
    return phase -> {
      double position = (phase + 1) * SIZE / 2;
      int index = Math.min((int) position, SIZE - 1);
      return points[index] + (position - index) * (points[index + 1] - points[index]);
    };
  }
}
