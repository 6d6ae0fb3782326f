package dev.amt.score.internal.rhythm;

import dev.amt.score.ScoreSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the beat and the bar. It tracks bare beats at every tempo, then tracks the best few in
 * bars of two, three and four. Evidence from the notes is weighed against convention.
 */
final class MetreFinder {
  private static final double SHORTEST_BEAT_SECONDS = 0.2;
  private static final double LONGEST_BEAT_SECONDS = 3.6;
  private static final double TEMPO_STEP = 1.3;
  private static final int FINALISTS = 6;

  /** Convention counts for less in choosing the finalists, before the bars are known. */
  private static final double HEAT_CONVENTION = 0.7;

  /** Music repeats itself, so a whole piece counts as only so many independent attacks. */
  private static final double INDEPENDENT_ATTACKS = 6;

  /** How much the network's verdict on a reading counts. */
  private static final double LEARNED = 0.4;

  private final MetreCues cues;
  private final Optional<Metre> metre;
  private final OptionalDouble tempo;

  private record Rated(RhythmReading reading, double score) {}

  MetreFinder(MetreCues cues, ScoreSettings settings) {
    this.cues = cues;
    metre = settings.timeSignature().map(Metre::of);
    tempo = settings.tempo();
  }

  RhythmReading find() {
    Timing usual = cues.popular ? Timing.GROOVE : Timing.MEASURED;
    List<RhythmReading> beats = new ArrayList<>();
    for (boolean compound : metre.map(m -> List.of(m.compound())).orElse(List.of(false, true))) {
      for (double beatSeconds : beatLengths()) {
        beats.add(track(new Metre(1, compound), beatSeconds, usual));
      }
    }
    MetreConvention convention =
        new MetreConvention(cues, rank(beats, this::evidence).get(0).reading());
    MetreFit grouping = new MetreFit(cues);
    List<RhythmReading> bars = new ArrayList<>();
    for (RhythmReading beat :
        finalists(rank(beats, r -> evidence(r) + HEAT_CONVENTION * convention.beat(r)))) {
      double beatSeconds = tempo.isPresent() ? 60 / tempo.getAsDouble() : beat.beatSeconds;
      for (int count : metre.map(m -> List.of(m.beats())).orElse(List.of(4, 2, 3))) {
        bars.add(
            track(
                new Metre(count, beat.metre.compound()),
                beatSeconds,
                convention.metronomic ? Timing.STEADY : usual));
      }
    }
    return rank(
            bars,
            r ->
                evidence(r)
                    + grouping.support(r)
                    + convention.beat(r)
                    + convention.bar(r)
                    + LEARNED * cues.learned.verdict(r))
        .get(0)
        .reading();
  }

  private List<Double> beatLengths() {
    if (tempo.isPresent()) {
      return List.of(60 / tempo.getAsDouble());
    }
    List<Double> lengths = new ArrayList<>();
    for (double seconds = SHORTEST_BEAT_SECONDS;
        seconds < LONGEST_BEAT_SECONDS;
        seconds *= TEMPO_STEP) {
      double attacks = seconds / cues.typicalGapSeconds;
      if (attacks <= 9 && (attacks >= 0.8 || seconds > 0.4)) {
        lengths.add(seconds);
      }
    }
    return lengths;
  }

  private RhythmReading track(Metre candidate, double beatSeconds, Timing timing) {
    return BeatTracker.track(cues, new RhythmModel(candidate, beatSeconds, cues), timing);
  }

  private double evidence(RhythmReading reading) {
    return reading.logProbability * INDEPENDENT_ATTACKS / (cues.size() + INDEPENDENT_ATTACKS);
  }

  private static List<Rated> rank(
      List<RhythmReading> readings, ToDoubleFunction<RhythmReading> score) {
    return readings.stream()
        .map(reading -> new Rated(reading, score.applyAsDouble(reading)))
        .sorted(Comparator.comparingDouble(Rated::score).reversed())
        .toList();
  }

  /** Neighbouring tempi often settle on the same beat, which needs only one place in the final. */
  private static List<RhythmReading> finalists(List<Rated> ranked) {
    List<RhythmReading> finalists = new ArrayList<>();
    for (Rated rated : ranked) {
      RhythmReading reading = rated.reading();
      boolean known =
          finalists.stream()
              .anyMatch(
                  other ->
                      other.metre.equals(reading.metre)
                          && Math.abs(Math.log(other.beatSeconds / reading.beatSeconds)) < 0.15);
      if (!known && finalists.size() < FINALISTS && rated.score() > ranked.get(0).score() - 3) {
        finalists.add(reading);
      }
    }
    return finalists;
  }
}
