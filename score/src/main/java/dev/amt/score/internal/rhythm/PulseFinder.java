package dev.amt.score.internal.rhythm;

import dev.amt.score.ScoreSettings;
import dev.amt.score.TimeSignature;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the metre on the opening of a performance, then follows its beat to the end. */
public final class PulseFinder {
  private static final int OPENING_ATTACKS = 800;
  private static final double DEFAULT_TEMPO = 120;

  /** A player within this share of a given tempo is taken to mean it. */
  private static final double TEMPO_TOLERANCE = 0.2;

  private PulseFinder() {}

  public static Pulse find(List<Attack> attacks, ScoreSettings settings) {
    if (attacks.size() < 2) {
      return strict(attacks, settings, settings.timeSignature().orElse(new TimeSignature(4, 4)));
    }
    MetreEvidence cues = new MetreEvidence(attacks);
    MetreEvidence opening =
        attacks.size() > OPENING_ATTACKS
            ? new MetreEvidence(attacks.subList(0, OPENING_ATTACKS))
            : cues;
    RhythmReading sketch = new MetreFinder(opening, settings).find();
    TimeSignature signature =
        settings.timeSignature().orElseGet(() -> MetreConvention.signature(sketch));
    RhythmReading reading = refine(sketch, cues);
    double ratio = reading.beatSeconds * settings.tempo().orElse(60 / reading.beatSeconds) / 60;
    if (Math.max(ratio, 1 / ratio) > 1 + TEMPO_TOLERANCE) {
      return strict(attacks, settings, signature);
    }
    return new Pulse(signature, TimeMap.of(reading, cues.seconds), attacks, settings.tempo());
  }

  /** Having heard a piece once, a listener expects its rhythms and knows how free the player is. */
  static RhythmReading refine(RhythmReading sketch, MetreEvidence cues) {
    RhythmModel model = new RhythmModel(sketch.metre, sketch.beatSeconds, cues, sketch.ticks);
    return Stream.of(Timing.STEADY, Timing.MEASURED, Timing.FREE)
        .map(timing -> BeatTracker.track(cues, model, timing))
        .max(Comparator.comparingDouble(r -> r.logProbability))
        .orElseThrow();
  }

  /** A metronome that starts with the first note. */
  private static Pulse strict(
      List<Attack> attacks, ScoreSettings settings, TimeSignature signature) {
    double start = attacks.isEmpty() ? 0 : attacks.get(0).seconds();
    double beatSeconds = 60 / settings.tempo().orElse(DEFAULT_TEMPO);
    TimeMap map = new TimeMap(new double[] {start, start + beatSeconds}, new double[] {0, 1});
    return new Pulse(signature, map, attacks, settings.tempo());
  }
}
