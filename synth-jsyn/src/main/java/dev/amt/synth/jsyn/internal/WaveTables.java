package dev.amt.synth.jsyn.internal;

import com.jsyn.data.Function;
import dev.amt.engine.Pitches;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Band-limited wave tables, made when a note first needs them. */
final class WaveTables {
  /** The lasting tone, and the upper partials that a hard attack adds to it. */
  record Pair(Function body, Function edge) {}

  private record Key(Timbre timbre, int partials) {}

  private static final int SIZE = 2048;
  private static final int MOST_PARTIALS = 24;

  /** Leaves room to bend a note up by three semitones before it aliases. */
  private static final double HIGHEST_SHARE_OF_RATE = 0.42;

  private static final double[] SINE =
      IntStream.range(0, SIZE).mapToDouble(i -> Math.sin(2 * Math.PI * i / SIZE)).toArray();
  private static final Map<Key, Pair> MADE = new ConcurrentHashMap<>();

  private WaveTables() {}

  static Pair of(Timbre timbre, int pitch, int sampleRate) {
    int partials =
        (int) Math.min(MOST_PARTIALS, HIGHEST_SHARE_OF_RATE * sampleRate / Pitches.hertz(pitch));
    return MADE.computeIfAbsent(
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
      double sines = size * Math.cos(phase);
      double cosines = size * Math.sin(phase);
      // By a table, since this may run on a host's audio thread.
      for (int i = 0; i <= SIZE; i++) {
        points[i] +=
            sines * SINE[number * i % SIZE] + cosines * SINE[(number * i + SIZE / 4) % SIZE];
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
