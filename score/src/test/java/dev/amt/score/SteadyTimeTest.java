package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.TimeSignature;
import dev.amt.score.Page.Printed;
import dev.amt.score.Tune.Written;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Made-up pieces in steady time, played with 20 ms of jitter, with nothing told to the scorer. */
class SteadyTimeTest {
  private static final int PIECES = Integer.getInteger("pieces", 36);
  private static final int BARS = 16;
  private static final List<String> TIMES =
      List.of("4/4", "3/4", "6/8", "4/4", "2/4", "3/4", "4/4", "9/8", "12/8");

  @Test
  void beatsAndNoteValuesAreRight() {
    double beats = 0;
    double values = 0;
    double times = 0;
    for (int seed = 0; seed < PIECES; seed++) {
      Random random = new Random(7919L * seed);
      TimeSignature time = TimeSignature.parse(TIMES.get(seed % TIMES.size()));
      double beat = Composer.beatQuarters(time);
      int tempo = time.isCompound() ? 55 + random.nextInt(50) : 70 + random.nextInt(65);
      Tune tune = Composer.compose(time, BARS, seed % 2 == 0, random.nextLong());
      DoubleUnaryOperator clock = Tune.steady(tempo * beat);
      Score score = Score.of(tune.play(clock, 0.8 + 0.2 * random.nextDouble(), 0.02, seed));
      List<Double> truth =
          IntStream.range(0, BARS * time.beatsPerBar())
              .mapToObj(k -> clock.applyAsDouble(k * beat))
              .toList();
      beats += f1(truth, score.beats()) / PIECES;
      values += rightValues(tune, new Page(score)) / PIECES;
      times += score.timeSignature().equals(time) ? 1.0 / PIECES : 0;
    }
    String figures =
        String.format(
            Locale.ROOT,
            "beat F1 %.1f, note values %.1f, time signatures %.1f",
            100 * beats,
            100 * values,
            100 * times);
    System.out.println(figures);
    assertTrue(beats >= 0.95 && values >= 0.9 && times >= 0.7, figures);
  }

  static double f1(List<Double> truth, List<Double> found) {
    long hits =
        truth.stream().filter(t -> found.stream().anyMatch(f -> Math.abs(f - t) <= 0.07)).count();
    return 2.0 * hits / (truth.size() + found.size());
  }

  /** Pairs the notes of each pitch in order. */
  private static double rightValues(Tune tune, Page page) {
    List<Written> written =
        tune.notes.stream()
            .sorted(Comparator.comparingInt(Written::pitch).thenComparingDouble(Written::start))
            .toList();
    List<Printed> printed =
        page.notes.stream()
            .sorted(Comparator.comparingInt(Printed::pitch).thenComparingDouble(Printed::start))
            .toList();
    return IntStream.range(0, Math.min(written.size(), printed.size()))
            .filter(i -> Math.abs(written.get(i).quarters() - printed.get(i).quarters()) < 1e-6)
            .count()
        / (double) written.size();
  }
}
